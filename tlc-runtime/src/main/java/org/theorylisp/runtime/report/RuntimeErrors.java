package org.theorylisp.runtime.report;

import org.jspecify.annotations.Nullable;

/**
 * The catalogue of run-time errors, for all languages, which docs/run-time-errors.md lists. A program that has no error
 * does not load it.
 *
 * <p>A row's code is its name, in lower case with hyphens, and never changes once it is released. A row that starts with
 * another is a further wording under that one's code. Each {@code {word}} stands for the next fact. Programs read the
 * wording through {@code try}, so it does not change either.
 */
@SuppressWarnings("ImmutableEnumChecker") // The code is only cached.
public enum RuntimeErrors {
    // Values
    PROGRAM_ERROR("{message}"),
    UNBOUND_NAME("`{name}` is not defined"),
    WRONG_TYPE("`{operation}` needs {kind}, not {value}"),
    CONDITION_TYPE(
            WRONG_TYPE,
            "a condition must be a boolean, not {value}",
            "only #t and #f are: ask (pair? (assoc key list)), (number? (string-contains string part)) or (null? list)"),
    EMPTY_SEQUENCE(WRONG_TYPE, "`{operation}` needs a sequence that is not empty"),
    OUT_OF_RANGE("`{operation}`: a {collection} {size} has no index {index}"),
    NO_SUCH_PART(OUT_OF_RANGE, "`substr`: a string of length {size} has no part from {start} to {end}"),
    NO_SUCH_ITEMS(OUT_OF_RANGE, "`vector-copy`: a vector of length {size} has no part from {start} to {end}"),
    BAD_BOUNDS(OUT_OF_RANGE, "`substr` needs two integers in order from 0 to {size}, not {start} and {end}"),
    NOT_IN_LIST("`indexof`: {value} is not in the list", "`list-contains` tells whether it is"),
    NO_SUCH_KEY(
            "the hash table has no key {key}",
            "`hash-table-exists?` tells whether it has, and `hash-table-ref/default` takes a value for when not"),
    BAD_FORMAT(
            "`format` has no directive `{directive}`", "it has %d %x %o %b %f %e %g %s and %c; %% is a percent sign"),
    MISSING_VALUE(BAD_FORMAT, "`format` has no value left for `{directive}`"),
    SURPLUS_VALUE(BAD_FORMAT, "`format` has no directive left for {value}", "directives are C's: %s shows any value"),
    DIVISION_BY_ZERO("division by zero"),
    DIVISION_BY_ZERO_IN(DIVISION_BY_ZERO, "division by zero in `{operation}`"),
    OVERFLOW("integer overflow: the result of `{operation}` does not fit in 64 bits"),
    POWER_TOO_LARGE(OVERFLOW, "the result of `expt` is too large"),
    DECIMAL_OVERFLOW(OVERFLOW, "the result is too large: a decimal must stay below 1E+{exponent}"),

    // Calls
    NOT_CALLABLE("only a {procedure} can be called, not {value}"),
    NOT_A_CALLBACK(
            NOT_CALLABLE,
            "only a procedure can be called, not {value}",
            "`map` and its like take the procedure first; in a PN expression, which calls every procedure in it, (wrap f) passes one on"),
    NOT_A_TEST(
            NOT_CALLABLE,
            "only a procedure can be called, not {value}",
            "a transition's test is a procedure: {#t} takes every symbol, and {= \"a\"} takes \"a\""),
    NO_OPERATOR(NOT_CALLABLE, "this call has no procedure: its forms yield no value at all"),
    ARGUMENT_COUNT("{expectation}, but was given {count}"),
    NO_ARGUMENTS(ARGUMENT_COUNT, "`{operation}` takes at least 1 argument, but was given 0"),
    EXIT_ARGUMENTS(ARGUMENT_COUNT, "`exit` takes at most 1 argument"),
    ACTION_ARGUMENTS(ARGUMENT_COUNT, "the action `{name}` takes {arguments}, but was given {count}"),
    PN_ARGUMENTS(
            ARGUMENT_COUNT,
            "this PN expression was given too few arguments for implicit insertion",
            "each procedure takes as many values as its prefix arity, which for `list` is 2048: write {(list $1 $2)}"),
    KEY_WITHOUT_VALUE(ARGUMENT_COUNT, "`hash-table` was given no value for the key {key}"),
    VALUE_COUNT("{user} needs exactly one value, but was given {count}"),
    BINDING_COUNT(VALUE_COUNT, "this `lambda` or `let` takes {values}, but was given {count}"),
    PN_VALUES(
            VALUE_COUNT,
            "this PN expression leaves multiple values",
            "each procedure takes as many values as its prefix arity; that of a PN expression is 0 unless it is set, as in {\\1 * 2 $1}"),
    NO_VALUE("a `{keyword}` form has no value: it can only be called, or follow `=>`"),

    // Machines
    NO_TRANSITION(
            "no transition of state `{state}` fits{symbols}", "a last transition on {#t} takes all other symbols"),
    BAD_TAPE("a tape must be a list of a head position and cells, not {value}", "`make-tape` makes one"),
    HEAD_OFF_TAPE(BAD_TAPE, "the head is at {position}, outside its tape of {size} cells"),
    BAD_BASE_MACHINE("a base machine must be an automaton, not {value}"),
    BASE_MACHINE_TAPES(
            BAD_BASE_MACHINE, "a base machine needs as many tapes as its outer machine, {wanted}, not {count}"),

    // Muon's logic, and tests
    NO_SOLUTION("the goal of this `where` has no solution: {goal}"),
    NO_MATCH("this `let` found {value} where its pattern wants {pattern}"),
    UNBOUND_LOGIC_VARIABLE("the logic variable `{name}` is not bound"),
    UNBOUND_GOAL(UNBOUND_LOGIC_VARIABLE, "a goal of this `where` is a logic variable that is not bound"),
    BAD_MODEL("a model is t/pure, (t/sequential action result ...) or (t/by-def (digit ...))"),
    BAD_MODEL_COUNT(BAD_MODEL, "`by-def` takes its count one digit at a time, as in (1 2) for twelve"),
    TEST_FAILED("expected {wanted}, but the value is {value}"),
    WRONG_ACTION(TEST_FAILED, "expected the action {wanted}, not {action}"),
    EXTRA_ACTION(TEST_FAILED, "the model allows {actions}, but then came {action}"),
    MISSING_ACTION(TEST_FAILED, "the model wants {actions}, but got {count}"),
    MISSING_NEXT_ACTION(TEST_FAILED, "the model wants {actions}, but got {count}; the next is {action}"),
    UNANSWERED_ACTION(TEST_FAILED, "no `defaction` answers {action}"),

    // Code as data
    CANNOT_COMPILE("`eval` cannot compile its text: {reason}"),
    CANNOT_LOAD(CANNOT_COMPILE, "`load` cannot compile {place}: {reason}"),
    CANNOT_EXPAND(CANNOT_COMPILE, "`{operation}` cannot take its form: {reason}"),
    NO_COMPILER("`eval` and `{operation}` need tlc-core on the class path"),
    NO_TOKEN("there are no tokens left"),
    NO_EARLIER_TOKEN(NO_TOKEN, "there is no earlier token"),
    UNREADABLE_TEXT("`read` cannot take its text: {reason}"),
    UNCLOSED_LIST(UNREADABLE_TEXT, "this `(` is never closed"),
    UNOPENED_LIST(UNREADABLE_TEXT, "this `)` closes nothing"),
    UNCLOSED_STRING(UNREADABLE_TEXT, "this string has no closing quote"),
    NO_FORM_AFTER_PREFIX(UNREADABLE_TEXT, "a form must follow this"),
    NO_FORM_BEFORE_CLOSER(UNREADABLE_TEXT, "a form is missing before this `)`"),
    FORMS_AFTER_DOT(UNREADABLE_TEXT, "only one form may follow a dot"),
    BAD_ESCAPE(UNREADABLE_TEXT, "the only escapes in a string are \\\" and \\\\"),
    BAD_EXPONENT(UNREADABLE_TEXT, "the exponent of this number is out of range"),

    // The host
    NO_SUCH_ACTION("the host has no action `{name}`", "a Java application supplies one with `Environment.withAction`"),
    NO_INPUT("the host gives this program no input", "`Environment.withInput` gives it some"),
    SYSTEM_FORBIDDEN(
            "the host does not allow `system`",
            "`--sandbox` forbids it; in Java, `Environment.allowingSystem` allows it"),
    SYSTEM_SKIPPED(SYSTEM_FORBIDDEN, "`system` is not allowed"),
    NOT_ALLOWED("the host does not allow `{operation}`; in Java, `Environment.{method}` does"),
    FILE_FAILED("cannot {verb} \"{file}\": {reason}"),
    COMMAND_FAILED("cannot run the command: {reason}"),
    COMMAND_INTERRUPTED(COMMAND_FAILED, "the command was interrupted"),
    INPUT_FAILED("cannot read the input: {reason}"),
    OUTPUT_FAILED("cannot write the output: {reason}"),
    JAVA_EXCEPTION("{message}"),

    // Limits and endings
    STACK_OVERFLOW("the recursion is too deep", "if it is meant to go this deep, make the call a tail call"),
    SEARCH_TOO_DEEP("the search of this `where` goes past the limit of {depth} rules inside one another"),
    OUT_OF_MEMORY("the program ran out of memory"),
    STEP_LIMIT("the limit of {count} steps was reached"),
    TIME_LIMIT("the time limit of {count} ms was reached"),
    INTERRUPTED("the thread was interrupted"),
    RUN_CLOSED(INTERRUPTED, "the run was closed"),
    EXIT("the program called `exit` with status {status}"),

    // Use from Java
    VERSION_MISMATCH(
            "this program was compiled for a later tlc-runtime", "use the runtime of the tlc that compiled it"),
    NO_TWO_WAY_TAPES(VERSION_MISMATCH, "this machine has to be compiled again before it can take a two-way tape"),
    MISSING_CLASS("the compiled class {name} cannot be loaded: {reason}"),
    NO_LIMIT_CHECKS(
            "a step or time limit needs code that was compiled with limits", "`tlc compile --limits` does that"),
    BUILTIN_COMPILED_IN("`{name}` cannot be bound: the builtin is compiled into the program"),
    UNCONVERTIBLE_VALUE("the language has no value for this {class}"),
    NOT_A_DECIMAL(UNCONVERTIBLE_VALUE, "Actinide has no value for {number}"),
    CIRCULAR_VALUE(UNCONVERTIBLE_VALUE, "this value contains itself"),
    FOREIGN_MACHINE(UNCONVERTIBLE_VALUE, "a machine can be passed only to the script that it came from"),
    NOT_A_MACHINE("`{name}` is not an automaton, but {value}"),
    NO_TAPES("a machine with no tapes cannot be given a text"),
    NO_SUCH_STATE("the machine has no state `{name}`"),
    NO_SUCH_CONSTANT(NO_SUCH_STATE, "{enum} has no constant for the state `{name}`"),
    CANNOT_FEED("a machine that is fed events must have one tape, and neither write nor move left"),
    FEED_ASSIGNS_CAPTURE(
            CANNOT_FEED,
            "a machine that is fed events must not assign its captures",
            "a run is only its state: keep other data in the application, or in a global"),
    FEED_HIDDEN_BASE(
            CANNOT_FEED,
            "a machine that is fed events must have its base machines compiled into it",
            "that takes the optimiser, no `eval`, and a base that is a small, fixed automaton"),
    FEED_OLD_CLASS(CANNOT_FEED, "this machine has to be compiled again before it can be fed events"),
    FEED_WITHIN_FEED(
            CANNOT_FEED,
            "this run is in the middle of an event",
            "a listener may feed it, but a test or an output may not"),
    NOT_SERIALIZABLE("this cannot be serialized: {reason}"),
    UNREADABLE_MACHINE("the machine cannot be read: {reason}"),
    MACHINE_NOT_IN_STREAM(UNREADABLE_MACHINE, "this machine was read from a stream that does not hold it"),
    CANNOT_STEP("only a Muon program can be driven step by step"),
    RUN_FAILED(CANNOT_STEP, "this run has failed or been closed"),
    RUN_ENDED(CANNOT_STEP, "this run has ended, so no action waits");

    private final RuntimeErrors first;
    private final String wording;
    private final @Nullable String hint;
    private @Nullable String code;

    // The first error may arise with the stack nearly full, and a class that fails to initialize is lost for good. So
    // these call nothing, which takes less stack than the loading that has just succeeded.

    RuntimeErrors(String wording) {
        this(wording, null);
    }

    RuntimeErrors(String wording, @Nullable String hint) {
        this.first = this;
        this.wording = wording;
        this.hint = hint;
    }

    RuntimeErrors(RuntimeErrors first, String wording) {
        this(first, wording, null);
    }

    RuntimeErrors(RuntimeErrors first, String wording, @Nullable String hint) {
        this.first = first;
        this.wording = wording;
        this.hint = hint;
    }

    public String code() {
        String known = code;
        if (known == null) {
            char[] letters = first.name().toCharArray();
            for (int i = 0; i < letters.length; i++) {
                letters[i] = letters[i] == '_' ? '-' : (char) (letters[i] - 'A' + 'a');
            }
            known = new String(letters);
            code = known;
        }
        return known;
    }

    public String wording() {
        return wording;
    }

    public @Nullable String hint() {
        return hint;
    }

    /** The wording with the facts in the place of its words. Braces in a fact are only text. */
    public String message(Object... facts) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        int used = 0;
        for (int open = wording.indexOf('{'); open >= 0; open = wording.indexOf('{', at)) {
            text.append(wording, at, open).append(facts[used++]);
            at = wording.indexOf('}', open) + 1;
        }
        if (used < facts.length) {
            throw new IllegalArgumentException(facts.length + " facts do not fit: " + wording);
        }
        return text.append(wording, at, wording.length()).toString();
    }

    /** A fact such as "1 argument" or "2 arguments". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
