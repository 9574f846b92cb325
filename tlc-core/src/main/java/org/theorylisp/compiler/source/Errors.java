package org.theorylisp.compiler.source;

/** The errors in programs, for all languages. A row that starts with another is a further wording under that one's code. */
@SuppressWarnings("ImmutableEnumChecker") // A row is a record of strings.
public enum Errors implements Problem {
    // Files and modules
    UNREADABLE_FILE("cannot read {file}: {reason}"),
    NO_SUCH_FILE(UNREADABLE_FILE, "cannot read {file}: there is no such file"),
    PERMISSION_DENIED(UNREADABLE_FILE, "cannot read {file}: permission denied"),
    FOLDER(UNREADABLE_FILE, "cannot read {file}: it is a folder"),
    NOT_A_FILE_NAME(UNREADABLE_FILE, "cannot read {file}: it is not a file's name"),
    BINARY_FILE(UNREADABLE_FILE, "cannot read {file}: it is a binary file, not text"),
    FILE_TOO_LARGE(
            UNREADABLE_FILE,
            "cannot read {file}: it is over the limit of " + (Bounds.SOURCE_BYTES >> 20) + " MB for a source file"),
    FORM_TOO_LARGE(
            UNREADABLE_FILE,
            "cannot read the input: a form is over the limit of " + (Bounds.SOURCE_BYTES >> 20) + " MB"),
    BAD_CLASS_NAME(UNREADABLE_FILE, "cannot read {file}: `{name}` cannot be the name of its class"),
    MIXED_LANGUAGES(UNREADABLE_FILE, "cannot read {file}: it is in another language than the files before it"),
    NOT_LISP_1_5(UNREADABLE_FILE, "cannot read {file}: it is not in LISP 1.5"),
    OTHER_SESSION(UNREADABLE_FILE, "cannot read {file}: it needs `tlc repl --lang {language}`"),
    FILE_NOT_FOUND(
            "cannot find the file \"{name}\"",
            "tlc looks beside the including file, in the current folder, and in each folder given with -I"),
    LOADED_FILE_NOT_FOUND(
            FILE_NOT_FOUND,
            "cannot find the file \"{name}\"",
            "it is looked for from the current folder, beside this file, and in each -I folder"),
    MODULE_NOT_FOUND(FILE_NOT_FOUND, "cannot find the module `{name}`", "it would be {path}, beside the program"),
    FILES_FORBIDDEN("the host does not allow reading files such as \"{name}\""),
    LOAD_FORBIDDEN(FILES_FORBIDDEN, "cannot load \"{name}\": the host does not allow files"),
    MODULE_FORBIDDEN(FILES_FORBIDDEN, "the host does not allow files, so `{name}` cannot be loaded"),
    CIRCULAR_LOAD("\"{name}\" is already being loaded, so this would never end"),
    MALFORMED_LOAD("`load` takes one file name, as a string"),
    BAD_MODULE_NAME("no file can have the name of the module `{name}`"),
    MISPLACED_NS("`ns` has to be the first form of its file"),
    MALFORMED_NS("`ns` needs a name", Errors.NS_USAGE),
    MALFORMED_NS_CLAUSE(
            MALFORMED_NS, "`ns` takes only `require` and `use`, with a module and an alias", Errors.NS_USAGE),
    MALFORMED_NS_LIST(MALFORMED_NS, "only names can be listed here", Errors.NS_USAGE),
    UNKNOWN_ALIAS("unknown alias `{alias}`", "an alias is made by (ns name (require module {alias}))"),

    // Characters and tokens
    COLOUR_CODE("this is a terminal's colour code", "the text may have been copied from a terminal; remove such codes"),
    CURLY_QUOTE("{quote} is a curly quote, as word processors type them", "use a straight {straight} instead"),
    CURLY_STRING(CURLY_QUOTE, "this is a curly quote", "strings take straight ones: \""),
    CONTROL_CHARACTER("a control character can stand only in a string"),
    UNCLOSED_STRING("this string has no closing quote"),
    STRING_NEVER_CLOSED(UNCLOSED_STRING, "this string is never closed"),
    BAD_ESCAPE("a string has no such escape", "a backslash itself is written \\\\"),
    UNKNOWN_ESCAPE(BAD_ESCAPE, "the only escapes in a string are \\\" and \\\\"),
    NOT_AN_ESCAPE(BAD_ESCAPE, "`{escape}` is no escape", "there are \\n \\t \\r \\\" \\\\, and codes such as \\x3bb;"),
    BAD_NUMBER("this starts like a number, but is no 64-bit integer or float"),
    INTEGER_TOO_LARGE(BAD_NUMBER, "this integer does not fit in 64 bits"),
    BAD_EXPONENT(BAD_NUMBER, "the exponent of this number is out of range"),
    ZERO_DENOMINATOR(BAD_NUMBER, "a rational's denominator cannot be zero"),
    BAD_WORD(
            "`{word}` is not a name, a symbol or a number",
            "a name is in lower case and a symbol in capitals, and both start with a letter"),
    RESERVED_WORD("`{word}` is reserved, and cannot be a name"),
    BAD_LOGIC_VARIABLE("a logic variable needs a name after its colon"),
    PREFIXED_LOGIC_VARIABLE(BAD_LOGIC_VARIABLE, "a logic variable cannot have a prefix"),
    FOREIGN_SYNTAX("no form of Muon starts with {character}"),
    NO_COLLECTIONS(FOREIGN_SYNTAX, "Muon has no {collections}", "use a list or a vector"),
    NO_CHARACTERS(FOREIGN_SYNTAX, "Muon has no characters", "use a string"),
    NO_STRINGS(
            FOREIGN_SYNTAX, "LISP 1.5 has no strings", "one can stand only in (load \"...\") and #,(m-expr \"...\")"),

    // Brackets and lists
    UNCLOSED_BRACKET("this `{bracket}` is never closed"),
    MISSING_CLOSER(UNCLOSED_BRACKET, "this bracket is never closed by a `{closer}`"),
    UNOPENED_BRACKET("this `{bracket}` closes nothing"),
    UNEXPECTED_TOKEN("expected {wanted}, but found {found}"),
    WRONG_CLOSER(UNEXPECTED_TOKEN, "expected `{wanted}`, not `{found}`", "the bracket that is open is on line {line}"),
    NO_EXPRESSION(UNEXPECTED_TOKEN, "an expression cannot start with {token}"),
    MISPLACED_DOT("a dot can stand only before the last datum of a list"),
    FORMS_AFTER_DOT(MISPLACED_DOT, "only one form may follow a dot"),
    MISPLACED_TAIL("`...` has to end a list, after at least one item and the tail", "as in (:first :rest ...)"),
    MISSING_FORM("a form must follow this"),
    NO_FORM_BEFORE_CLOSER(MISSING_FORM, "a form is missing before this `)`"),
    NOT_ONE_M_EXPRESSION("the string has to hold exactly one M-expression"),

    // Forms
    MALFORMED_FORM("this form should look like {shape}"),
    MISUSED_FORM(MALFORMED_FORM, "`{keyword}` is written {shape}"),
    NOT_A_LIST(MALFORMED_FORM, "expected a list", "write {shape}"),
    DOTTED_LIST(MALFORMED_FORM, "expected a list without a dot", "write {shape}"),
    WRONG_LENGTH(MALFORMED_FORM, "expected a list of {wanted} items, but found {found}", "write {shape}"),
    MALFORMED_TEST(MALFORMED_FORM, "a test is written ({keyword} name expression expected model)"),
    MALFORMED_RULE(MALFORMED_FORM, "a rule is written (<- head goal ...)"),
    MALFORMED_WITH(MALFORMED_FORM, "a clause of `with` is (let pattern expression) or (where goal)"),
    MALFORMED_DEFACTION(MALFORMED_FORM, "`defaction` is written (t/defaction action result)"),
    DOTTED_FORM("a form cannot end in a dotted pair"),
    DOTTED_CALL(DOTTED_FORM, "the tail of a call has to be a list or a logic variable"),
    NOT_A_NAME("expected a name"),
    NOT_A_SYMBOL(NOT_A_NAME, "only a symbol can be bound, not {found}"),
    FORM_NEEDS_NAME(NOT_A_NAME, "`{keyword}` needs a name here, not {found}", "it is written {shape}"),
    BAD_PARAMETER(NOT_A_NAME, "a parameter has to be a name in lower case"),
    DEFINE_NEEDS_NAME(
            NOT_A_NAME,
            "expected a name to define, but found `(`",
            "(defun (name parameter ...) body) defines a procedure"),
    DUPLICATE_PARAMETER("there is already a parameter `{name}`"),
    DUPLICATE_FIELD(DUPLICATE_PARAMETER, "there is already a field `{name}`"),
    UNKNOWN_FIELD("this record type has no field `{name}`"),
    MALFORMED_REGEX("this regular expression is malformed: {fault}"),
    REGEX_NEEDS_STRING(MALFORMED_REGEX, "`regex` needs a string, not {value}"),
    UNSUPPORTED_REGEX(
            "`regex` has no {feature}",
            "it gives an automaton, which takes the longest match; a sign that stands for itself needs a `\\` before it"),
    REGEX_TOO_LARGE(
            "this regular expression is too large: {reason}",
            "lower its counts, or make several machines of it and join them in a Lexer"),
    MISSING_ELSE("this `if` has no else branch", "(when test body) needs none"),
    MISSING_VALUE("this needs a value after it"),
    MISPLACED_SPLICE("`%` can stand only before an argument of a call"),
    MISPLACED_DEFINITION("a definition has to stand at the top level of a file"),
    MISPLACED_DEFINE(MISPLACED_DEFINITION, "`DEFINE` can stand only at top level"),
    MALFORMED_DEFINITION("a definition is a name and a `LAMBDA` form", "write {shape}"),
    QUOTED_DEFINITIONS(MALFORMED_DEFINITION, "`DEFINE` takes its list unquoted", "write {shape}"),
    NOT_A_FUNCTION(MALFORMED_DEFINITION, "only a function can be defined", "write name[x;y] = form"),
    MALFORMED_LABEL("`LABEL` needs a function here", "write {shape}"),
    CIRCULAR_LABEL("`{name}` is the label of nothing but itself"),

    // PN expressions and automata
    EMPTY_PN("a PN expression needs at least one item"),
    PREFIX_ARITY("the prefix arity must be {wanted}, the number of parameters, not {found}"),
    MISSING_TAPE_COUNT("an automaton needs its number of tapes as its arity", "the form is (automaton\\1 state ...)"),
    MISSING_TARGET("a transition must end with the name of its target", "the form is (condition operation ... target)"),
    OPERATION_COUNT("a transition needs one head operation for each tape: {wanted}, not {found}"),
    UNKNOWN_STATE("there is no state `{name}`"),
    AMBIGUOUS_STATE("{count} states are called `{name}`"),

    // Macros and other compile-time code
    MALFORMED_MACRO("a macro must be a procedure of one argument, the token stream"),
    MISSING_LITERALS(
            MALFORMED_MACRO,
            "`syntax-rules` needs a list of literals first",
            "the form is (syntax-rules (literal ...) (pattern template) ...)"),
    MALFORMED_MACRO_RULE(MALFORMED_MACRO, "a rule needs a pattern such as (name argument ...), then one template"),
    MALFORMED_PATTERN(MALFORMED_MACRO, "the pattern of a `defexpr` has to be a name or a list"),
    NO_MATCHING_RULE("no rule of the macro `{macro}` matches this call"),
    PATTERN_MISMATCH(NO_MATCHING_RULE, "this call does not match the pattern of the macro `{macro}`"),
    ELLIPSIS_DEPTH("insufficient ellipsis depth for `{name}` in the template at {place}"),
    STRAY_ELLIPSIS("the ellipsis in the template at {place} follows no pattern variable that repeats"),
    UNEQUAL_REPEATS("`{first}` and `{second}` repeat together but differ in length: {length} and {other}"),
    BAD_MACRO_RESULT("the macro `{macro}` must give a string, not {found}"),
    SEVERAL_MACRO_RESULTS(BAD_MACRO_RESULT, "the macro `{macro}` must give one form, not {count}"),
    COMPILE_TIME_FAILURE("{code} failed: {error}"),
    COMPILE_TIME_FAILURE_AT(COMPILE_TIME_FAILURE, "{code} failed at {place}: {error}"),
    COMPILE_TIME_EXIT("code that ran at compile time called `exit`"),
    COMPILE_TIME_STOP("{reason} at compile time"),

    // Limits
    OVER_BUDGET(
            "compile-time code went past its budget of {limit}",
            "it may never end; if it does, `--budget SECONDS` gives it more time and memory"),
    COMPILER_OUT_OF_MEMORY("the compiler ran out of memory"),
    CODE_OUT_OF_MEMORY(COMPILER_OUT_OF_MEMORY, "compile-time code ran out of memory"),
    NESTED_TOO_DEEP("this is nested deeper than the limit of " + Bounds.NESTING + " levels"),
    TOO_MANY_CLAUSES(NESTED_TOO_DEEP, "this has more clauses than the limit of " + (Bounds.NESTING - 1)),
    MACROS_TOO_DEEP(
            "`{macro}` goes past the limit of " + Bounds.MACRO_DEPTH + " macro calls inside one another",
            "the macro may be expanding for ever"),
    EXPANSION_TOO_LARGE("`{macro}` goes past the limit of " + Bounds.EXPANSION + " items of macro output for one form"),
    ONE_EXPANSION_TOO_LARGE(
            EXPANSION_TOO_LARGE,
            "`{macro}` goes past the limit of " + Bounds.ONE_EXPANSION + " items of output for one call"),
    TOO_MANY_FORMS(
            EXPANSION_TOO_LARGE,
            "the output of macros goes past the limit of " + Bounds.EXPANDED_FORMS + " forms for one top-level form"),
    FORM_GROWS(EXPANSION_TOO_LARGE, "this form grows past the limit of {limit} items when it is expanded"),
    DEFEXPR_GROWS(
            EXPANSION_TOO_LARGE,
            "this `defexpr` has grown past the limit of its expansion; a `defun` can recurse any deeper"),
    EXPANSION_FILLS_HEAP(
            EXPANSION_TOO_LARGE,
            "`{macro}` goes past the limit on macro output for a heap of {size} MB",
            "the macro may be expanding for ever; if not, the JVM's -Xmx gives it more memory"),
    LOADS_TOO_LARGE("the loaded files go past the limit of " + (Bounds.SOURCE_BYTES >> 20) + " MB in all"),
    CLASS_TOO_LARGE(
            "this is too large for a JVM class", "the constants of one procedure can take some hundreds of megabytes"),
    COMPILER_BUG("{description}");

    private static final String NS_USAGE = "it is written (ns name (require module alias [name ...]) ...)";

    private final Row row;

    Errors(String wording) {
        this(wording, "");
    }

    Errors(String wording, String hint) {
        row = Row.of(this, wording, hint);
    }

    Errors(Errors same, String wording) {
        this(same, wording, "");
    }

    Errors(Errors same, String wording, String hint) {
        row = new Row(same.code(), wording, hint);
    }

    @Override
    public Row row() {
        return row;
    }
}
