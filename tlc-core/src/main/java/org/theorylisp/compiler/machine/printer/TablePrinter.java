package org.theorylisp.compiler.machine.printer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Grammar.Production;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;

/**
 * Writes a machine that has to be searched: as a table, the search in Theory Lisp, and an automaton that takes the word in
 * and gives the search's verdict. The searches are resources, in which {@code @} stands for the machine's name.
 */
public final class TablePrinter {
    /** What follows the machine's name in that of its table. */
    public static final String TABLE = "/table";

    private final StateMachine machine;
    private final Listing listing;
    private final StringBuilder table = new StringBuilder();

    private TablePrinter(StateMachine machine) {
        this.machine = machine;
        listing = new Listing(machine);
    }

    static Listing print(StateMachine machine) {
        return new TablePrinter(machine).listing();
    }

    private Listing listing() {
        String name = machine.name();
        listing.note("It has choices, so the automaton at the end takes the word in, and then searches the table.");
        if (machine.origin() instanceof Grammar grammar) {
            writeGrammar(grammar);
        } else if (machine.kind() == Kind.PUSHDOWN) {
            Convention convention = machine.convention();
            table.append(row("pushdown", convention.acceptance().toString(), convention.bottom()));
            writeStates(transition -> " " + strings(transition.consumed(), transition.popped(), transition.pushed()));
            define(
                    "How it accepts, the first stack, and the states: (name final? (target read pop push) ...).",
                    "pushdown");
            include("pushdown-table");
        } else {
            table.append(row("turing")).append(' ').append(machine.tapes());
            writeStates(transition ->
                    transition.actions().stream().map(TablePrinter::action).collect(Collectors.joining()));
            define(
                    "The count of tapes, and the states: (name final? (target (test symbol write move [variable]) ...) ...).",
                    "turing");
        }
        listing.define("The symbols that have been read, the latest first.", name + "/word", "null");
        listing.capture(name + "/word");
        listing.state(
                "reading",
                List.of(
                        Listing.transition("{= blank}", ".", "searching"),
                        Listing.transition(Listing.OTHERWISE, "->", "reading")
                                + " {(set! @/word (cons (strcat $1) @/word))}".replace("@", name)));
        listing.state(
                "searching",
                List.of(
                        Listing.transition(
                                "{(@/accepts? (strcat \"\" %(reverse @/word)))}".replace("@", name), ".", "accept"),
                        Listing.transition(Listing.OTHERWISE, ".", "reject")));
        return listing;
    }

    private void writeGrammar(Grammar grammar) {
        table.append(row("grammar", grammar.start(), characters(grammar.variables())));
        for (Production production : grammar.productions()) {
            table.append("\n    ")
                    .append(row(production.left(), production.right()))
                    .append(')');
        }
        define(
                "The start, the variables, and the productions: (left right).",
                grammar.isContextFree() ? "pushdown" : "rewriting");
        if (grammar.isContextFree()) {
            include("grammar-table");
        }
    }

    private void writeStates(Function<Transition, String> fields) {
        int number = 0;
        for (State state : machine.states()) {
            table.append("\n    ").append(row(state.name())).append(state.accepts() ? " #t" : " #f");
            table.append(state.transitions().isEmpty() ? "" : " ; " + number);
            for (Transition transition : state.transitions()) {
                for (Transition one : transition.alternatives()) {
                    table.append("\n      (list ")
                            .append(one.target())
                            .append(fields.apply(one))
                            .append(')');
                }
            }
            table.append(')');
            number++;
        }
    }

    private static String action(Action action) {
        Read test = action.read().unbound();
        String head = test instanceof Read.Exactly exact
                ? row("=", exact.text())
                : test instanceof Read.Except other ? row("!=", other.symbol()) : row("any", "");
        String write = action.write() == null ? "#f" : Spelling.string(action.write());
        String variable =
                action.read() instanceof Read.Binding binding ? " " + Spelling.string(binding.variable()) : "";
        return " " + head + " " + write + " " + strings(action.move().name().substring(0, 1)) + variable + ")";
    }

    private void define(String comment, String search) {
        listing.define(comment, machine.name() + TABLE, table + ")");
        include("search");
        include(search);
    }

    private void include(String resource) {
        try (InputStream code = Objects.requireNonNull(TablePrinter.class.getResourceAsStream(resource + ".tl"))) {
            listing.include(new String(code.readAllBytes(), StandardCharsets.UTF_8).replace("@", machine.name()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The start of a list, which is left open. */
    private static String row(String... texts) {
        return "(list " + strings(texts);
    }

    private static String strings(String... texts) {
        return Arrays.stream(texts).map(Spelling::string).collect(Collectors.joining(" "));
    }

    private static String characters(Set<Integer> points) {
        return points.stream().map(Character::toString).collect(Collectors.joining());
    }
}
