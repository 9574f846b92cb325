package org.theorylisp.compiler.source;

/**
 * The errors and warnings of {@code compare}, {@code mark}, {@code convert} and {@code analyze}. A row that starts with
 * another is a further wording under that one's code.
 */
@SuppressWarnings("ImmutableEnumChecker") // A row is a record of strings.
public enum CourseworkProblems implements Problem {
    // Comparing
    TOO_MUCH_WORK("{task} goes past the limit of {limit} steps"),
    NO_ALPHABET("cannot tell which symbols the words have", "name them, as in `--alphabet ab`"),
    GUESSED_ALPHABET(
            "only words of {symbols} are tried, since {markers} seem to be marks that a machine writes",
            "`--alphabet` names the symbols of the words"),
    UNDECIDED_WORDS(
            "some runs have no verdict after {steps} steps, so only the other words up to the length {length} are compared",
            "`--max-steps` raises the limit"),
    IGNORED_OUTPUTS(
            "machines that agree in their verdicts leave different outputs",
            "if they compute a function, `--outputs` compares those too"),

    // Marking
    NOTHING_TO_MARK("there is no file to mark in {place}"),
    NO_STANDARD(
            NOTHING_TO_MARK, "there is nothing to mark the files by", "give `--against KEY`, `--words FILE` or both"),
    TOO_MANY_WORDS("there are more than {most} words up to the length {length}", "give a smaller `--up-to`"),
    KEY_FAILS("the key itself fails on the word {word}: the list has {expected}, and the key gives {actual}"),
    NOT_AN_ANSWER("this is not a machine in any format that tlc reads"),
    NOT_A_PLAIN_FILE(NOT_AN_ANSWER, "this is a link or a special file, which is not opened"),
    UNREADABLE_FOLDER(NOT_AN_ANSWER, "this folder cannot be read"),
    ANSWER_TOO_SLOW("it takes more than {seconds} s"),
    ANSWER_TOO_LARGE("it runs out of memory"),
    ANSWER_TOO_DEEP(ANSWER_TOO_LARGE, "it runs out of stack"),
    ANSWER_EXITS("it calls `exit`"),
    FAILS_ON_WORD("on the word {word}: {cause}"),
    WORKER_LOST("the process that runs the answers has ended: {reason}"),
    WRONG_KIND("this is {found}, not {wanted}"),
    BREAKS_RULE(WRONG_KIND, "this is not {wanted}: the state {state} {fault}"),
    NOT_MINIMAL(WRONG_KIND, "this is not a minimal DFA: it has {count} states, where {fewest} would do"),

    // The list of words
    BAD_WORD_LIST("there are no words here"),
    NOT_A_VERDICT(
            BAD_WORD_LIST,
            "{cell} is not a verdict",
            "write accept or reject; a column of outputs takes the header `output`"),
    NO_EXPECTATION(
            BAD_WORD_LIST,
            "the word {word} has no verdict or output",
            "add one after a tab, a comma or a semicolon, or give `--against KEY`"),
    UNNAMED_COLUMNS(
            BAD_WORD_LIST,
            "cannot tell which of these columns holds the words",
            "add a header that names them `word`, and `verdict` or `output`"),
    CONTRADICTION(BAD_WORD_LIST, "the word {word} comes twice, with different results"),
    ROUNDED_WORD(
            BAD_WORD_LIST,
            "a spreadsheet has turned this into the number {cell}",
            "format the column as text, and type it again"),
    SKIPPED_LINE("this line is taken as a heading, and not as a word"),

    // Converting
    NOT_CONVERTIBLE(
            "{source} is not a finite automaton, a regular expression or a regular grammar",
            "a machine in Theory Lisp is one if its tests are constant, and it only moves right and always ends"),
    PRINTS_OUTPUT(NOT_CONVERTIBLE, "{source} has outputs, which {form} cannot have"),
    IRREGULAR_TRANSDUCER(
            NOT_CONVERTIBLE,
            "{source} has outputs, but is not a Mealy or Moore machine that reads one symbol at each step with no choice"),
    UNWRITABLE_SYMBOL("{form} has no way to write the symbol {symbol}"),

    // Markov chains
    NOT_A_CHAIN(
            "{source} defines no Markov chain",
            "a chain is defined as (define NAME (automaton\\0 (state:P ({p 1/2} target) ...) ...))"),
    OTHER_BASE(NOT_A_CHAIN, "a state of a Markov chain has the base machine `P`, or none"),
    NO_DRAW(NOT_A_CHAIN, "this tests a number that its own state has not drawn", "give the state the base machine `P`"),
    VARYING_WEIGHT(
            "this is not a constant weight",
            "a weight is made of numbers, + - * / and names that are defined once and never set"),
    VARYING_CONDITION(VARYING_WEIGHT, "this condition is neither {p WEIGHT} nor {#t}"),
    BAD_WEIGHT("a weight cannot be {what}"),
    DECIMALS_INSTEAD(
            "exact fractions would take long, so decimals are given",
            "`--exact` waits for them, and `--decimal` does not try");

    private final Row row;

    CourseworkProblems(String wording) {
        this(wording, "");
    }

    CourseworkProblems(String wording, String hint) {
        row = Row.of(this, wording, hint);
    }

    CourseworkProblems(CourseworkProblems same, String wording) {
        this(same, wording, "");
    }

    CourseworkProblems(CourseworkProblems same, String wording, String hint) {
        row = new Row(same.code(), wording, hint);
    }

    @Override
    public Row row() {
        return row;
    }
}
