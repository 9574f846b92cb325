package org.theorylisp.compiler.source;

/** The hints that hold only in some cases of a {@link Problem}. One that always holds is in the problem's row. */
public enum Hint {
    NEAR_NAME("did you mean `{name}`?"),

    // For a name that is not bound
    ARGUMENT_OUTSIDE_PN("only a PN expression, in braces, has `{name}`"),
    MACRO_AS_VALUE("`{name}` is a macro, and so can stand only after `(`"),
    NO_QUOTE("Theory Lisp has no symbols and no quote; use strings and `list`"),
    NO_VECTOR_LITERAL("a vector is written (vector 1 2)"),
    FOREIGN_NAME("Theory Lisp has no `{name}`; use {counterpart}"),
    CURLY_QUOTE_IN_NAME("it holds a curly quote, as word processors type them; strings take straight ones: \""),
    STRAY_COMMA("a comma belongs inside a backquote"),
    SYMBOL_AS_NAME("the symbol is written {name} in an M-expression, and '{name} in an S-expression"),
    OPERATOR_AS_VALUE("it is no function, so it can only start a form"),
    ACTION_AS_VALUE("it is an action, which (>> {name} ...) performs"),
    NOT_REQUIRED("`ns` has to list it, as in (require {module} alias [{name}])"),
    NOT_YET_DEFINED("macros run before the program does; `define-constexpr` makes `{name}` known to them"),

    // For syntax
    CLOSER_EXPECTED("a `{closer}` was expected at {place}"),
    WOULD_CLOSE("it would close the `{bracket}` at {place}"),
    STILL_OPEN("the bracket on line {line} is still open"),
    FORM_SHAPE("the form is {shape}"),
    CURLY_CLOSER("a curly quote does not end a string; it takes a straight one: \""),
    NO_ESCAPES("a plain string has no escapes; one that starts with # has, as in #\"say \\\"yes\\\"\\n\""),
    NAMED_LET("there is no named `let`; a lambda that `let` binds can call itself"),
    NO_CHARACTERS("a character is a string of length 1, such as \"a\""),
    REST_PARAMETER("with the parameters (a ...), any further arguments are the list `va_args`"),
    ONE_AFTER_DOT("only one datum can follow a dot"),
    M_EXPRESSION_ESCAPE("write #,(m-expr \"...\")"),
    M_EXPRESSION_FILE("M-expressions go in a .mx file, or after a line that says `#!m-expr`"),
    S_EXPRESSION_COMMENT("comments start with `;` here, and truth values are 'T and 'F"),
    M_EXPRESSION_COMMENT("comments start with `#`; `;` starts one only before a line that says `#!m-expr`"),
    LOAD_FIRST("`load` and `use` go before a line that says `#!m-expr`"),
    DATA_ONLY("a list holds only data, whose symbols are in capitals; a call is f[x;y]"),
    NEEDLESS_QUOTE("symbols and lists need no quote in an M-expression"),
    SEPARATORS("arguments have `;` between them, and the items of a list only spaces"),
    WORD_CHARACTERS("a word has only letters and digits"),

    // For machines
    NEEDS_QUOTES("{text} means nothing unless it is in quotes"),
    MACHINE_CHOICES("--machine takes one of: {names}"),
    AUTOMATON_FORM("a diagram is drawn from an (automaton\\N ...) form"),
    WORDS_FROM_FILE("`simulate` runs one machine at a time, and `--words FILE` takes words from a file"),

    // For warnings
    STATE_NAME_HALTS("as a target, `{name}` ends the run; give the state another name"),
    WEIGHTS_FALL_SHORT("a draw that no transition takes is an error; a last condition {#t} takes the rest"),
    HIDES_LIBRARY("the variable hides the library's `{name}`; give it another name"),
    COMMAND_GAVE_ZERO("it is taken to have given 0, and to have done nothing");

    /** A hint with its facts filled in. */
    public static final class Advice {
        private final String text;

        private Advice(String text) {
            this.text = text;
        }

        public String text() {
            return text;
        }
    }

    private final String wording;

    Hint(String wording) {
        this.wording = wording;
    }

    public String wording() {
        return wording;
    }

    public Advice of(Object... facts) {
        return new Advice(Problem.fill(facts, wording).get(0));
    }
}
