package org.theorylisp.compiler.machine.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;

/** Reads the files of JFLAP 4 to 7. */
final class JflapReader {
    private static final int DEEPEST_BLOCK = 100;

    private final Element root;
    private final Element type;
    private final List<Finding> warnings;

    /** The automata that are being read, the innermost first. */
    private final Deque<Element> open = new ArrayDeque<>();

    /** What has been read of each block's machine, which several blocks may share. */
    private final IdentityHashMap<Element, StateMachine> blocks = new IdentityHashMap<>();

    private JflapReader(Element root, List<Finding> warnings) {
        this.root = root;
        this.type = root.required("type");
        this.warnings = warnings;
    }

    static StateMachine read(String name, Element root, List<Finding> warnings) {
        if (!root.name().equals("structure")) {
            throw MachineProblems.WRONG_ROOT.at(root.span(), Spelling.shown("<" + root.name() + ">"));
        }
        return root.attribute("type").isEmpty()
                ? new JflapReader(root, warnings).structure(name)
                : Jflap8Reader.read(name, root, warnings);
    }

    private StateMachine structure(String name) {
        String kind = type.text().strip();
        if (kind.equals("re")) {
            Element expression = root.required("expression");
            return JflapExpression.read(name, expression.text(), expression.span(), warnings);
        }
        if (kind.equals("grammar")) {
            JflapGrammar grammar = new JflapGrammar(warnings);
            for (Element production : root.all("production")) {
                grammar.add(production.textOf("left"), production.textOf("right"), production.span());
            }
            return grammar.machine(name, "", Character::isUpperCase, type.span());
        }
        Element automaton = Objects.requireNonNullElse(root.first("automaton"), root);
        Element count = (root.first("tapes") != null ? root : automaton).first("tapes");
        int tapes = !kind.startsWith("turing") || count == null || count.text().isBlank()
                ? 1
                : JflapBuilder.tapeCount(count.text(), count.span());
        return automaton(name, automaton, tapes);
    }

    private StateMachine automaton(String name, Element automaton, int tapes) {
        JflapBuilder builder = new JflapBuilder(type.text().strip(), type.span(), open.isEmpty());
        open.push(automaton);
        if (open.size() > DEEPEST_BLOCK) {
            throw MachineProblems.MACHINE_TOO_LARGE.at(automaton.span(), DEEPEST_BLOCK, "nested blocks");
        }
        for (Element element : automaton.children()) {
            if (isState(element)) {
                JflapBuilder.Draft state =
                        builder.addState(element.attribute("id"), element.attribute("name"), element);
                state.initial = element.first("initial") != null;
                state.accepting = element.first("final") != null;
                state.output = element.textOf("output");
                state.inner = builder.isTuring() ? inner(element, tapes) : null;
                builder.place(element.attribute("id"), element);
            }
        }
        for (Element transition : automaton.all("transition")) {
            addTransition(transition, tapes, builder);
        }
        for (Element note : automaton.all("note")) {
            builder.addNote(note);
        }
        open.pop();
        return builder.machine(name, tapes, automaton.span(), warnings);
    }

    private static boolean isState(Element element) {
        return element.name().equals("state") || element.name().equals("block");
    }

    /** Null if the block has no states inside, and so is a plain state. */
    private @Nullable StateMachine inner(Element block, int tapes) {
        String tag = block.textOf("tag").strip();
        Element automaton = holderOfStates(tagged(tag, block));
        if (automaton == null) {
            return null;
        }
        if (open.stream().anyMatch(outer -> outer == automaton)) {
            throw MachineProblems.BLOCK_IN_ITSELF.at(block.span());
        }
        StateMachine machine = blocks.get(automaton);
        if (machine == null) {
            machine = automaton(
                    tag.isEmpty() ? block.attribute("name") : tag.replaceFirst("(?<=.)\\.jff\\d*$", ""),
                    automaton,
                    tapes);
            blocks.put(automaton, machine);
        }
        return machine;
    }

    /** A block's machine is the element that its tag names, beside the block or further out. Else it may be in the block. */
    private Element tagged(String tag, Element block) {
        for (Element automaton : open) {
            Element found = automaton.first(tag);
            if (found != null) {
                return found;
            }
        }
        return Objects.requireNonNullElse(root.first(tag), block);
    }

    private static @Nullable Element holderOfStates(Element element) {
        for (Element inner : element.descendants()) {
            if (inner.children().stream().anyMatch(JflapReader::isState)) {
                return inner;
            }
        }
        return null;
    }

    private static void addTransition(Element transition, int tapes, JflapBuilder builder) {
        JflapBuilder.Draft from = builder.state(transition.required("from"));
        JflapBuilder.Draft to = builder.state(transition.required("to"));
        builder.bend(from, to, transition);
        List<String> reads = byTape(transition, "read", tapes);
        if (builder.isPushdown()) {
            builder.addStackMove(
                    from, to, reads.get(0), transition.textOf("pop"), transition.textOf("push"), transition.span());
        } else if (!builder.isTuring()) {
            builder.addReading(from, to, reads.get(0), transition.textOf("transout"), transition.span());
        } else if (transition.attribute("block").equals("true")) {
            builder.addExit(from, to, reads, transition.span());
        } else {
            builder.addStep(
                    from,
                    to,
                    reads,
                    byTape(transition, "write", tapes),
                    byTape(transition, "move", tapes),
                    transition.span());
        }
    }

    private static List<String> byTape(Element transition, String field, int tapes) {
        List<String> labels = new ArrayList<>(Collections.nCopies(tapes, ""));
        for (Element label : transition.all(field)) {
            int tape = label.attribute("tape").isBlank()
                    ? 1
                    : JflapBuilder.tapeCount(label.attribute("tape"), label.span());
            if (tape > tapes) {
                throw MachineProblems.NO_SUCH_TAPE.at(label.span(), tape, tapes);
            }
            labels.set(tape - 1, label.text());
        }
        return labels;
    }
}
