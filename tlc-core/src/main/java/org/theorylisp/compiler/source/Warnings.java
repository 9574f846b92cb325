package org.theorylisp.compiler.source;

/** The likely mistakes in programs, for all languages. A row that starts with another is a further wording under that one's code. */
@SuppressWarnings("ImmutableEnumChecker") // A row is a record of strings.
public enum Warnings implements Problem {
    UNBOUND_NAME("`{name}` is not defined"),
    BOUND_NOWHERE(UNBOUND_NAME, "`{name}` is bound nowhere"),
    NOT_BOUND_HERE(UNBOUND_NAME, "`{name}` is not bound here"),
    UNBOUND_LOGIC_VARIABLE(UNBOUND_NAME, "the logic variable `{name}` is not bound"),
    MISSING_CAPTURE(
            "this {procedure} outlives `{name}`, and does not capture it",
            "give the {procedure} at {place} the capture list {captures}"),
    ARGUMENT_COUNT("{procedure} takes {wanted}, but is given {found}"),
    NO_SUCH_ARITY(ARGUMENT_COUNT, "`{name}` takes {wanted}, but was given {found}"),
    NO_MATCHING_DEFEXPR(ARGUMENT_COUNT, "no `defexpr` of `{name}` matches {form}"),
    HIDDEN_DEFINITION("a call of `{name}` means the builtin, and never this definition", "give it another name"),
    HIDDEN_FUNCTION(
            HIDDEN_DEFINITION,
            "a call of `{name}` means the special form, and not this function",
            "give it another name"),
    MISSHAPEN_MACRO(
            "this `{name}` does not fit the macro, and so needs a procedure of that name from `load` or `eval`: {fault}"),
    MISPLACED_FUNCTION("a `{keyword}` form has no value, so this will fail", "define the function, and pass its name"),
    NO_VALUE("{form} is no expression: data needs `quote` around it"),
    UNMENTIONED_FACT("`{name}` is no function, so this is a fact, but no goal mentions it"),
    NAMELESS_FACT(UNMENTIONED_FACT, "this form is taken as a fact, and not evaluated"),
    PN_FAILS(
            "this PN expression is sure to fail: it leaves more than one value",
            "each procedure takes as many values as its prefix arity"),
    PN_LACKS_TAPE(PN_FAILS, "this PN expression is sure to fail: it uses `${number}`, but the machine has {tapes}"),
    PN_LACKS_ARGUMENTS(
            PN_FAILS,
            "this PN expression is sure to fail: it needs {wanted} for implicit insertion, but is given {found}"),
    PN_ABSURD_ARITY(
            PN_FAILS,
            "this PN expression is sure to fail: it needs {wanted} for implicit insertion",
            "`list` has the prefix arity 2048; call it in parentheses, as in {(list $1 $2)}"),
    PN_CALLS_ARGUMENT(
            "this PN expression calls {procedure}, and does not pass it to `{name}`",
            "a PN expression calls every procedure in it; (wrap f) passes one on"),
    NOT_A_PROCEDURE("this calls `{name}`, which is no procedure here"),
    NOT_A_TEST(NOT_A_PROCEDURE, "a transition's test must be a procedure, not {value}", "write {test}"),
    HIDDEN_CHANCE(
            NOT_A_PROCEDURE,
            "`p` is the program's variable here, and not the library's test of a chance",
            "give the variable another name"),
    LOST_ASSIGNMENT(
            "each call starts from the captured value of `{name}`, so this change is forgotten",
            "keep what has to last in a vector, a record or a global"),
    PLAIN_BACKSLASH(
            "this template prints a backslash and an n, and no line break",
            "only a string that starts with # has escapes"),
    PN_INSERTIONS(
            "{count} procedures in this PN expression take missing operands from the arguments",
            "each starts from `$1`; write the arguments where they are meant"),
    UNREACHABLE_STATE("the state `{name}` cannot be reached"),
    NEXT_IN_LAST_STATE("`next` in the last state halts", "write `halt` if that is meant"),
    COVERED_TRANSITION("this transition is never taken: an earlier one covers it", "the one at {place} is tried first"),
    COVERED_BY_SEVERAL(COVERED_TRANSITION, "this transition is never taken: earlier ones cover it"),
    MARKOV_WEIGHTS(
            "the weights of the state `{name}` sum to {sum}, not 1",
            "the last transitions get less than their weights"),
    SKIPPED_COMMAND("the `system` command is not run without --allow-system"),
    SKIPPED_COMMAND_AT(SKIPPED_COMMAND, "the `system` command at {place} is not run without --allow-system");

    private final Row row;

    Warnings(String wording) {
        this(wording, "");
    }

    Warnings(String wording, String hint) {
        row = Row.of(this, wording, hint);
    }

    Warnings(Warnings same, String wording) {
        this(same, wording, "");
    }

    Warnings(Warnings same, String wording, String hint) {
        row = new Row(same.code(), wording, hint);
    }

    @Override
    public Row row() {
        return row;
    }
}
