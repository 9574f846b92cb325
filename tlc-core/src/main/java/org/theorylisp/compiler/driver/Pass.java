package org.theorylisp.compiler.driver;

import java.util.Locale;
import org.theorylisp.compiler.lower.Target;

/** The steps from a front end's IR to the emitter, in their order. {@link Pipeline} says which class does each. */
public enum Pass {
    FRONT_END(When.ALWAYS, "the IR as the language's front end made it"),
    CONTIFY(When.OPTIMIZING, "moves a routine that uses its only caller's variables into that caller"),
    LIFT(When.ALWAYS, "turns free variables into arguments"),
    SIMPLIFY(When.OPTIMIZING, "propagates constants, folds and inlines"),
    PROPAGATE_GLOBALS(When.OPTIMIZING, "replaces the reads of a global that turns out to be a constant"),
    TAIL_TESTS(When.ALWAYS, "makes a tail call of a last operand of `and` or `or` that may repeat"),
    TAIL_LOOPS(When.OPTIMIZING, "turns tail calls into jumps"),
    PRUNE_GUARDS(When.OPTIMIZING, "drops the tests for a procedure that types settle"),
    FUSE_LISTS(When.OPTIMIZING, "writes map, filter, fold and their kin as loops, with no list between them"),
    INLINE(When.OPTIMIZING, "inlines the program's own procedures, where that saves pairs, boxes or unknown calls"),
    DROP_INPUTS(When.OPTIMIZING, "drops the arguments that a procedure only hands on to where they are not needed"),
    FUSE_FOLDS(When.OPTIMIZING, "lets a loop keep the total of a list that it would build only for a fold"),
    FLATTEN_LOOPS(When.OPTIMIZING, "lets a loop carry the parts of a record that it builds on each turn"),
    BUILD_TEXT(When.OPTIMIZING, "lets a loop that only appends to a variable do so in place"),
    VERSION_LOOPS(When.OPTIMIZING, "gives a loop a version for when its numbers have turned real"),
    SINK_ALLOCATIONS(When.OPTIMIZING, "makes a pair or a closure only on the paths that use it"),
    TRIM_MACHINE_CALLS(When.OPTIMIZING, "makes no lists of tapes for a call that wants only the decision"),
    PREPARE_VECTORS(When.OPTIMIZING, "starts a vector of integers in the form for reals, if it will be given those"),
    PACK_NUMBERS(When.OPTIMIZING, "keeps a pair or a short list of numbers in one object, without boxes"),
    PACK_RECORDS(When.OPTIMIZING, "keeps a short list that is read by position in one object"),
    INLINE_BASE_CASES(When.OPTIMIZING, "tests for a tree recursion's base case before each recursive call"),
    SPECIALIZE_INTEGERS(When.OPTIMIZING, "gives recursion without effects a version on plain longs"),

    SPLICE_MACHINES(When.OPTIMIZING, "makes a base machine's states the outer machine's"),
    CODE_SYMBOLS(When.OPTIMIZING, "fixes the codes of the symbols that machines name"),
    GUARD_VALUES(When.ALWAYS, "makes the values of recompiled procedures test their assumptions"),
    READ_LISTS(When.OPTIMIZING, "lets a machine of one tape decide on a short list straight from its rules"),
    DESCRIBE_MACHINES(When.EMBEDDING, "finds how each machine takes text from Java"),
    ADD_MACHINE_ENTRIES(When.EMBEDDING, "lets Java count a machine's steps, and feed it events"),
    CHECK_LIMITS(When.LIMITING, "adds the checks of steps, time and interrupts"),
    SPLIT_MACHINES(When.ALWAYS, "cuts a large machine into a table and groups of states"),
    BREAK_LOOPS(When.ALWAYS, "turns a loop that no method could hold into calls"),
    PACK_INPUTS(When.ALWAYS, "passes very many arguments in an array"),
    OUTLINE(When.ALWAYS, "cuts large routines into methods that the JIT will compile"),
    SELECT(When.ALWAYS, "chooses representations, instructions and each machine's strategy");

    private final When when;
    private final String summary;

    private enum When {
        ALWAYS,
        OPTIMIZING,
        EMBEDDING,
        LIMITING
    }

    Pass(When when, String summary) {
        this.when = when;
        this.summary = summary;
    }

    boolean isWantedFor(Target target) {
        return switch (when) {
            case ALWAYS -> true;
            case OPTIMIZING -> target.optimize();
            case EMBEDDING -> target.embedded();
            case LIMITING -> target.limits();
        };
    }

    /** What it does, and under which of the command line's options. */
    public String summary() {
        return summary
                + switch (when) {
                    case ALWAYS -> "";
                    case OPTIMIZING -> " (not at -O0)";
                    case EMBEDDING -> " (with --class)";
                    case LIMITING -> " (with --limits)";
                };
    }

    /** What {@code --dump} calls it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
