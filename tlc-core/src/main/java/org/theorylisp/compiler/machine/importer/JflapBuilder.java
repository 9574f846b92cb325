package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.BlockFlattening;
import org.theorylisp.compiler.machine.algorithms.Choices;
import org.theorylisp.compiler.machine.model.Acceptance;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Drawing;
import org.theorylisp.compiler.machine.model.Point;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Span;

/** Gathers the states and transitions of a JFLAP file of any version. */
final class JflapBuilder {
    static final int MOST_TAPES = 5;

    private final Kind kind;
    private final boolean outermost;
    private final JflapLabels labels = new JflapLabels();
    private final Map<String, Draft> byId = new LinkedHashMap<>();
    private final List<Drawing.Bend> bends = new ArrayList<>();
    private final List<Drawing.Note> notes = new ArrayList<>();

    /** Whether JFLAP would open it as building blocks. */
    private boolean ofBlocks;

    /** What a stack starts with. */
    String bottom = Convention.BOTTOM;

    /** A state that is still being read. Its transitions lead to numbers in the file's order. */
    static final class Draft {
        private final String name;
        private final int number;
        private final Element element;
        private final List<Transition> transitions = new ArrayList<>();
        private final List<Finding> warnings = new ArrayList<>();
        boolean initial;
        boolean accepting;
        String output = "";

        @Nullable
        Point position;

        /** The machine inside, if it is a building block. */
        @Nullable
        StateMachine inner;

        private Draft(String name, int number, Element element) {
            this.name = name;
            this.number = number;
            this.element = element;
        }
    }

    /** Takes the type that any version of JFLAP writes. A machine is outermost unless it is in a building block. */
    JflapBuilder(String type, Span place, boolean outermost) {
        this.outermost = outermost;
        kind = switch (type) {
            case "fa", "fsa" -> Kind.FINITE;
            case "mealy", "mealy_machine" -> Kind.MEALY;
            case "moore", "moore_machine" -> Kind.MOORE;
            case "turing", "turingbb", "block_tm" -> Kind.TURING;
            case "pda" -> Kind.PUSHDOWN;
            case "lsystem" -> throw MachineProblems.NOT_A_MACHINE.at(place, "an L-system");
            default ->
                throw MachineProblems.NOT_A_MACHINE.at(
                        place,
                        type.contains("pumping")
                                ? "a game of the pumping lemma"
                                : "something of the type " + Spelling.shown(type));
        };
        ofBlocks = !outermost || (isTuring() && !type.equals("turing"));
    }

    boolean isPushdown() {
        return kind == Kind.PUSHDOWN;
    }

    boolean isTuring() {
        return kind == Kind.TURING;
    }

    Draft addState(String id, String name, Element element) {
        Draft state = new Draft(name.isBlank() ? "q" + id.strip() : name, byId.size(), element);
        if (id.isBlank()) {
            throw MachineProblems.BAD_STATE_ID.at(element.span());
        }
        if (byId.put(id.strip(), state) != null) {
            throw MachineProblems.REPEATED_ID.at(element.span(), Spelling.shown(id));
        }
        return state;
    }

    /** The state whose id the element holds. */
    Draft state(Element id) {
        String text = id.text().strip();
        Draft state = byId.get(text);
        if (state == null) {
            throw MachineProblems.MISSING_STATE.at(id.span(), Spelling.shown(text));
        }
        return state;
    }

    /** The element has an x and a y. A drawing is no part of what a machine means, so a fault in it is passed over. */
    void place(String id, Element point) {
        Draft state = byId.get(id.strip());
        if (state != null) {
            state.position = Point.parse(point.textOf("x"), point.textOf("y"));
        }
    }

    void bend(Draft from, Draft to, Element transition) {
        Point control = Point.parse(transition.textOf("controlx"), transition.textOf("controly"));
        if (control != null) {
            bends.add(new Drawing.Bend(from.number, to.number, control));
        }
    }

    void addNote(Element note) {
        Point corner = Point.parse(note.textOf("x"), note.textOf("y"));
        notes.add(new Drawing.Note(note.textOf("text"), corner != null ? corner : new Point(0, 0)));
    }

    void addReading(Draft from, Draft to, String label, String output, Span place) {
        Action action = new Action(labels.finite(label, kind, place, from.warnings), null, Move.RIGHT);
        from.transitions.add(
                new Transition(List.of(action), kind == Kind.MEALY ? output : "", to.number, List.of(label), place));
    }

    void addStackMove(Draft from, Draft to, String read, String pop, String push, Span place) {
        labels.pushdown(read, pop, push, place, from.warnings);
        from.transitions.add(Transition.pushdown(read, pop, push, to.number, place));
    }

    /** A transition between blocks, which only reads. */
    void addExit(Draft from, Draft to, List<String> reads, Span place) {
        ofBlocks = true;
        addStep(from, to, reads, Collections.nCopies(reads.size(), "~"), Collections.nCopies(reads.size(), "S"), place);
    }

    /** The lists have a label for each tape. Where the file gives no move, JFLAP goes right. */
    void addStep(Draft from, Draft to, List<String> reads, List<String> writes, List<String> moves, Span place) {
        List<Action> actions = new ArrayList<>();
        List<String> label = new ArrayList<>();
        for (int tape = 0; tape < reads.size(); tape++) {
            String move = moves.get(tape).isBlank() ? "R" : moves.get(tape).strip();
            actions.add(JflapLabels.turing(reads.get(tape), writes.get(tape), move, reads.size() == 1, place));
            Collections.addAll(label, reads.get(tape), writes.get(tape), move);
        }
        from.transitions.add(new Transition(actions, "", to.number, label, place));
    }

    StateMachine machine(String name, int tapes, Span place, List<Finding> warnings) {
        List<Draft> drafts = new ArrayList<>(byId.values());
        drafts.sort(Comparator.comparing(state -> !state.initial));
        if (drafts.isEmpty() || !(drafts.get(0).initial || outermost)) {
            throw (outermost ? MachineProblems.START_STATE : MachineProblems.BLOCK_START_STATE).at(place);
        }
        if (drafts.size() > 1 && drafts.get(1).initial) {
            Draft second = drafts.get(1);
            throw MachineProblems.TWO_START_STATES.at(
                    second.element.span(), Spelling.shown(drafts.get(0).name), Spelling.shown(second.name));
        }
        int start = drafts.get(0).number;
        List<State> states = new ArrayList<>();
        Map<Integer, StateMachine> inner = new HashMap<>();
        for (Draft state : drafts) {
            state.transitions.replaceAll(edge -> edge.withTarget(index(edge.target(), start)));
            Verdict verdict = state.accepting || kind.isTransducer() ? Verdict.ACCEPT : null;
            String output = kind == Kind.MOORE ? state.output : "";
            String note = state.element.textOf("label");
            if (state.inner != null) {
                inner.put(states.size(), state.inner);
            }
            String base = state.inner == null ? "" : state.inner.name();
            states.add(new State(
                    state.name, verdict, output, state.transitions, note, base, state.element.span(), state.position));
            warnings.addAll(state.warnings);
        }
        Dialect dialect = isTuring()
                ? Dialect.JFLAP_TURING
                : kind.isTransducer() ? Dialect.JFLAP_TRANSDUCER : Dialect.JFLAP_AUTOMATON;
        bends.replaceAll(bend -> new Drawing.Bend(index(bend.from(), start), index(bend.to(), start), bend.control()));
        Convention convention = isPushdown()
                ? Convention.pushdown(Acceptance.FINAL_STATE, bottom)
                : new Convention(dialect, isTuring() ? Convention.BOX : "", "");
        StateMachine drawn = new StateMachine(
                name, kind, tapes, states, convention, place, new Drawing(bends, notes, drafts.get(0).initial));
        return isTuring() ? turing(drawn, inner, warnings) : drawn;
    }

    private StateMachine turing(StateMachine drawn, Map<Integer, StateMachine> inner, List<Finding> warnings) {
        StateMachine flat = inner.isEmpty() ? drawn : BlockFlattening.flatten(drawn, inner, outermost);
        if (!outermost) {
            return flat;
        }
        StateMachine machine = Choices.classified(flat, warnings);
        if (machine.kind() == Kind.TURING) {
            return machine;
        }
        JflapLabels.checkWrites(machine);
        return ofBlocks || !inner.isEmpty() ? machine : JflapLabels.asSearched(machine, warnings);
    }

    /** Where the state with this number in the file comes, once the start state has moved to the front. */
    private static int index(int number, int start) {
        return number > start ? number : (number + 1) % (start + 1);
    }

    static int tapeCount(String text, Span place) {
        for (int count = 1; count <= MOST_TAPES; count++) {
            if (text.strip().equals(String.valueOf(count))) {
                return count;
            }
        }
        throw MachineProblems.TAPE_COUNT.at(place, MOST_TAPES, Spelling.shown(text.strip()));
    }
}
