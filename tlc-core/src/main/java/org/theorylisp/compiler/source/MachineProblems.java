package org.theorylisp.compiler.source;

import org.theorylisp.compiler.machine.model.Snapshot.Row;

/**
 * The errors and warnings of machine files, words and the commands that take them. A row that starts with another is a
 * further wording under that one's code.
 */
@SuppressWarnings("ImmutableEnumChecker") // A row is a record of strings.
public enum MachineProblems implements Problem {
    // Any format
    MACHINE_TOO_LARGE("this goes past the limit of {limit} {things}"),
    PARTS_TOO_LARGE(MACHINE_TOO_LARGE, "{parts} go past the limit of {limit} {things}"),
    EXPANSION_TOO_SLOW(MACHINE_TOO_LARGE, "translating this machine's labels goes past the limit of {limit} steps"),
    UNSUPPORTED_MACHINE("{kind} are not supported", "--trace and --html show the path that is found"),
    NONDETERMINISTIC(
            UNSUPPORTED_MACHINE,
            "this machine is nondeterministic: this and another transition of {state} fit the same symbols"),
    NOT_A_MACHINE("this JFLAP file holds {thing}, not a machine"),
    NOT_JFLAP(NOT_A_MACHINE, "this is not a JFLAP file: it is {what}"),
    WRONG_ROOT(NOT_A_MACHINE, "this is not a JFLAP file: it starts with {element}, not `<structure>`"),
    EMPTY_MACHINE(NOT_A_MACHINE, "there is no machine here: it is empty"),
    MISSING_KEY(
            NOT_A_MACHINE,
            "this is no turingmachine.io machine: it has no `{key}`",
            "a machine needs `blank`, `start state` and `table`"),
    MISSING_STATE("there is no state with the id {id}"),
    NOT_IN_TABLE(MISSING_STATE, "the table has no state {name}"),
    BAD_MOVE("a move is L, R or S, not {move}"),
    BAD_SYMBOL("a transition writes one symbol, not {label}"),
    LONG_ITEM(BAD_SYMBOL, "a symbol is one character, not {symbol}"),
    UNREACHED_STATE("no path from the start leads to the state {name}"),
    NO_FINAL_STATE(
            "this machine has no final state, so it accepts no word", "in JFLAP, right-click a state and tick Final"),
    NO_FINAL_STATE_BUT_STACK(
            NO_FINAL_STATE,
            "this pushdown automaton has no final state, so by final state it accepts no word",
            "if it is meant to empty its stack, give `--accept-by empty-stack`"),

    // JFLAP
    MALFORMED_XML("this is not well-formed XML: {reason}"),
    DOCTYPE(MALFORMED_XML, "a DOCTYPE is not allowed here: JFLAP's files have none"),
    XML_TOO_DEEP(MACHINE_TOO_LARGE, "this is nested deeper than the limit of {limit} elements"),
    MISSING_ELEMENT("this <{parent}> has no <{child}>"),
    BAD_STATE_ID("this state has no id"),
    REPEATED_ID(BAD_STATE_ID, "two states have the id {id}"),
    START_STATE("this machine has no start state", "in JFLAP, right-click a state and tick Initial"),
    BLOCK_START_STATE(START_STATE, "this building block has no start state"),
    TWO_START_STATES(START_STATE, "both {one} and {other} are marked as the start state"),
    TAPE_COUNT("a machine has 1 to {most} tapes, not {count}"),
    NO_SUCH_TAPE(TAPE_COUNT, "this is for tape {tape} of a machine that has {count}"),
    LABEL_COUNT(TAPE_COUNT, "a transition needs one <{field}> for each tape: {wanted}, not {found}"),
    BAD_BINDING(BAD_SYMBOL, "only single symbols can come before the } of {label}"),
    LITERAL_LABEL(
            "JFLAP reads {label} as {count} characters in a row, and so does tlc",
            "for a choice, draw one transition for each symbol"),
    LITERAL_LAMBDA(
            LITERAL_LABEL,
            "JFLAP reads {label} as an ordinary letter, and so does tlc",
            "for {meant}, leave the label empty"),
    LITERAL_SPACE(LITERAL_LABEL, "JFLAP reads the white space in {label} as input, and so does tlc"),
    LOOSE_RANGE(LITERAL_LABEL, "JFLAP reads {label} as the range {range}"),
    LONG_SYMBOL(
            LITERAL_LABEL,
            "JFLAP reads {label} as one symbol, which no cell can hold",
            "for a choice, draw one transition for each symbol"),
    WIDER_TRANSITION(LITERAL_LABEL, "this transition is taken only where no narrower one of {state} fits"),
    SMALL_ALPHABET(
            LITERAL_LABEL,
            "this machine's variables can hold only the symbols that it names{others}",
            "a run that has to remember another is stuck; list the symbols before the }"),

    LITERAL_SHORTHAND(
            LITERAL_LABEL,
            "JFLAP reads {label} as an ordinary symbol in a nondeterministic machine, and so does tlc",
            "draw one transition for each symbol"),
    BLOCK_IN_ITSELF("this building block holds itself"),

    // JFLAP's regular expressions and grammars
    BAD_EXPRESSION(
            "the `{sign}` that is character {index} of this expression {fault}",
            "in JFLAP `+` is union, `*` is the star, and `!` is the empty word"),
    EMPTY_EXPRESSION("this expression is empty, and matches only the empty word"),
    LITERAL_SIGN(
            LITERAL_LABEL,
            "JFLAP reads {sign} in an expression as an ordinary symbol, and so does tlc",
            "its only operators are `+` for union, `*` and brackets"),
    LITERAL_BAR(
            LITERAL_LABEL,
            "JFLAP reads the | in {side} as a terminal, and so does tlc",
            "write a production for each choice"),
    LONG_VARIABLE(
            LITERAL_LABEL,
            "JFLAP reads {side} as several symbols, and so does tlc",
            "a variable is one capital letter"),
    NO_PRODUCTIONS("this grammar has no productions, so it derives no word"),
    USELESS_PRODUCTION("no production has {variable} as its left side"),
    UNREACHED_VARIABLE(USELESS_PRODUCTION, "no derivation from the start leads to {variable}"),
    BARREN_VARIABLE(USELESS_PRODUCTION, "{variable} derives no word: each of its derivations keeps a variable"),
    NO_LEFT_SIDE(USELESS_PRODUCTION, "this production has no left side, so JFLAP leaves it out, and so does tlc"),

    // Morphett's simulator
    BAD_RULE(
            "a rule has five items, not {count}",
            "they are the state, the symbol, the new symbol, the direction and the new state; a comment starts with ;"),
    BAD_DIRECTION(BAD_MOVE, "a direction is l, r or *, not {direction}"),
    REPEATED_RULE("this rule is never taken: an earlier one has the same state and symbol"),
    NO_STATE_ZERO(START_STATE, "the machine starts in the state `0`, which has no rules"),

    // turingmachine.io
    MALFORMED_YAML("this is not valid YAML: {reason}"),
    REPEATED_KEY(MALFORMED_YAML, "the key {key} comes twice", "turingmachine.io refuses a repeated key too"),
    BAD_MERGE(MALFORMED_YAML, "`<<` takes a mapping, or a list of mappings, to merge"),
    BAD_YAML_VALUE("{value} must be text, not a list or a mapping"),
    NOT_A_MAPPING(BAD_YAML_VALUE, "{value} must be a mapping of keys to values"),
    HALF_A_CHARACTER(BAD_YAML_VALUE, "{value} holds half of a character"),
    NOT_ONE_CHARACTER(
            BAD_SYMBOL, "{value} must be one character{found}", "a space or a sign needs quotes, as in ' ' and '~'"),
    BAD_INSTRUCTION("{text} is not L, R or a synonym", MachineProblems.YAML_FORMS),
    NO_INSTRUCTION(BAD_INSTRUCTION, "an instruction is missing", MachineProblems.YAML_FORMS),
    NO_MOVE(BAD_MOVE, "an instruction needs either L or R{found}", MachineProblems.YAML_FORMS),
    UNUSABLE_KEY(
            LITERAL_LABEL,
            "turingmachine.io reads {symbol} here, which no cell can hold",
            "a symbol is one character, a sign may need quotes, and a choice is a list, as in [a, '~']"),
    NOT_AS_TYPED(
            LITERAL_LABEL,
            "turingmachine.io reads {typed} as {value}, and so does tlc",
            "quotes keep it as it is typed"),

    // bbchallenge
    TOO_MANY_ROWS(
            MACHINE_TOO_LARGE, "a machine has at most {most} states, not {count}", MachineProblems.BBCHALLENGE_FORM),
    BAD_ROW(
            "state {name} has {count} characters, not 3 for each of 1 to {most} symbols",
            MachineProblems.BBCHALLENGE_FORM),
    UNEQUAL_ROWS(
            BAD_ROW, "state {name} has {count} characters, and state A has {first}", MachineProblems.BBCHALLENGE_FORM),
    BAD_DIGIT(BAD_SYMBOL, "the symbol to write is 0 to {last}, not `{found}`", MachineProblems.BBCHALLENGE_FORM),
    NOT_L_OR_R(BAD_MOVE, "a move is L or R, not `{found}`", MachineProblems.BBCHALLENGE_FORM),
    BAD_LETTER(MISSING_STATE, "a state is a capital letter, not `{found}`", MachineProblems.BBCHALLENGE_FORM),

    // Words
    DOUBTFUL_WORD("this word {side} a space, which counts as a symbol"),
    INVISIBLE_SYMBOL(DOUBTFUL_WORD, "this word holds the invisible {character}, which counts as a symbol"),
    INPUT_NOT_UNICODE(
            DOUBTFUL_WORD, "the standard input is not UTF-8", "give --words a file, which may have another encoding"),
    HEADING(DOUBTFUL_WORD, "this line looks like a heading, but is run as a word"),
    NO_WORDS(DOUBTFUL_WORD, "there are no words here, so nothing is run"),
    EMPTY_LINES(DOUBTFUL_WORD, "each empty line is run as the empty word, also at the end"),
    TABLE_OF_VERDICTS(
            DOUBTFUL_WORD,
            "these lines look like words with their verdicts, but each whole line is run as a word",
            "keep only the column of words"),
    SPREADSHEET_CELLS(
            DOUBTFUL_WORD,
            "these lines look like a spreadsheet's cells, but their quotes and separators count as symbols"),
    DOUBTFUL_ARGUMENT(DOUBTFUL_WORD, "`{word}` is run as a word, though {doubt}"),
    MORE_ARGUMENTS(DOUBTFUL_WORD, "so are {count} more"),
    DOUBTFUL_DIGIT(
            "cannot tell whether this machine takes digits as integers or as strings, so `{digit}` is given as {type}",
            "choose with `--digits integers` or `--digits strings`"),

    // What a command is asked to do
    NO_SUCH_MACHINE("{source} defines no machine called `{name}`"),
    NO_MACHINE(
            NO_SUCH_MACHINE, "{source} defines no machine", "a machine is defined as (define NAME (automaton\\1 ...))"),
    NO_SUCH_AUTOMATON(NO_SUCH_MACHINE, "{source} has no automaton called `{name}`"),
    NO_AUTOMATON(NO_SUCH_MACHINE, "{source} has no automaton"),
    WRONG_LANGUAGE(NO_SUCH_MACHINE, "of the four languages, only Theory Lisp has machines to {verb}"),
    NOTHING_TO_IMPORT(
            NO_SUCH_MACHINE,
            "{source} is not a JFLAP file, a turingmachine.io YAML file, a Morphett file or a bbchallenge string"),
    SEVERAL_MACHINES("{source} defines several machines"),
    SEVERAL_AUTOMATA(SEVERAL_MACHINES, "{source} has several automata"),
    NO_TAPE("this machine has no tape to {purpose}"),
    NO_TABLE(
            "{source} is not a deterministic Turing machine of one tape and constant tests",
            "only such a machine can skip steps, or be proved to loop"),
    TABLE_TOO_LARGE(MACHINE_TOO_LARGE, "the machine and its word have too many states and symbols for a table"),
    TAPE_TOO_LONG(MACHINE_TOO_LARGE, "this machine's tape does not fit in memory"),
    ONE_PICTURE("--picture draws the run of one word, not of {count}"),
    ONE_PAGE(ONE_PICTURE, "--html shows the run of one word, not of {count}"),
    TOO_LARGE_FOR_SVG(
            "the machine has {states} states and {arrows} arrows, and the limit for SVG, PNG and TikZ is {most} and {mostArrows}",
            ".dot and .mmd have no limit"),
    PICTURE_TOO_LARGE(
            TOO_LARGE_FOR_SVG,
            "the diagram is {width} by {height} pixels, which is too large for {format}",
            "write it as .svg"),
    PAGE_WITHOUT_DIAGRAM(
            TOO_LARGE_FOR_SVG,
            "the page has no diagram, since the machine has over {most} states or {mostArrows} arrows"),
    NO_FONTS(
            "Java finds no font to write the labels of a PNG with: {reason}",
            "install fontconfig and a font (on Debian, `apt install fontconfig fonts-dejavu-core`), or write .svg, which needs neither"),
    NO_IMAGING(
            "this Java runtime lacks the module java.desktop, which a PNG needs",
            "use a full JDK or JRE; a diagram as .svg and a run as --html need no such module"),
    MISSING_GLYPHS(
            NO_FONTS,
            "no installed font has {characters}, so the PNG shows boxes instead",
            "install a font that has them, or write .svg"),
    DIAGRAM_FORMAT("`{name}` is not svg, png, tikz, dot or mermaid"),
    PNG_NEEDS_FILE(DIAGRAM_FORMAT, "a PNG is not text, and cannot be printed", "give -o a file that ends in .png"),
    NO_DIAGRAM_FORMAT(
            DIAGRAM_FORMAT, "give -o a file that ends in .svg, .png, .tex, .dot or .mmd", "see `tlc diagram --help`"),
    CANNOT_WRITE("cannot write {file}: {reason}"),
    PICTURE_NAME(CANNOT_WRITE, "cannot write {file}: the name of a picture has to end in .png"),
    SOURCE_NAME(
            CANNOT_WRITE,
            "cannot write {file}: it names a source file, not {content}",
            "give -o a name that ends in .{ending}"),
    PAGE_NAME(CANNOT_WRITE, "cannot write {file}: the name of a page has to end in .html"),
    MISLEADING_NAME("{file} gets {content}, whatever its name says", "give -o a name that ends in .{ending}");

    private static final String BBCHALLENGE_FORM =
            "each state has three characters for each symbol, as in 1RB1LB_1LA1RZ";
    private static final String YAML_FORMS =
            "the forms are `R`, `{R: state}` and `{write: symbol, R: state}`, or with L";

    private final Row row;

    MachineProblems(String wording) {
        this(wording, "");
    }

    MachineProblems(String wording, String hint) {
        row = Row.of(this, wording, hint);
    }

    MachineProblems(MachineProblems same, String wording) {
        this(same, wording, "");
    }

    MachineProblems(MachineProblems same, String wording, String hint) {
        row = new Row(same.code(), wording, hint);
    }

    @Override
    public Row row() {
        return row;
    }
}
