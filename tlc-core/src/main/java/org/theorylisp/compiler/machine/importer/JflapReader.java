package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;

/** Reads the files of JFLAP 4 to 7. */
final class JflapReader {
    private JflapReader() {}

    static StateMachine read(String name, Element root, List<Finding> warnings) {
        if (!root.name().equals("structure")) {
            throw MachineProblems.WRONG_ROOT.at(root.span(), Spelling.shown("<" + root.name() + ">"));
        }
        if (!root.attribute("type").isEmpty()) {
            return Jflap8Reader.read(name, root, warnings);
        }
        Element type = root.required("type");
        JflapBuilder builder = new JflapBuilder(type.text().strip(), type.span());
        Element automaton = Objects.requireNonNullElse(root.first("automaton"), root);
        Element count = (root.first("tapes") != null ? root : automaton).first("tapes");
        int tapes = !builder.isTuring() || count == null || count.text().isBlank()
                ? 1
                : JflapBuilder.tapeCount(count.text(), count.span());
        refuseBuildingBlocks(automaton);
        for (Element element : automaton.children()) {
            if (isState(element)) {
                JflapBuilder.Draft state =
                        builder.addState(element.attribute("id"), element.attribute("name"), element);
                state.initial = element.first("initial") != null;
                state.accepting = element.first("final") != null;
                state.output = element.textOf("output");
                builder.place(element.attribute("id"), element);
            }
        }
        for (Element transition : automaton.all("transition")) {
            addTransition(transition, tapes, builder);
        }
        for (Element note : automaton.all("note")) {
            builder.addNote(note);
        }
        return builder.machine(name, tapes, automaton.span(), warnings);
    }

    private static boolean isState(Element element) {
        return element.name().equals("state") || element.name().equals("block");
    }

    /** A block's inner machine is an element named by its tag. If that has no states, the block is a plain state. */
    private static void refuseBuildingBlocks(Element automaton) {
        for (Element child : automaton.children()) {
            if (child.descendants().stream().skip(1).anyMatch(JflapReader::isState)) {
                throw MachineProblems.UNSUPPORTED_MACHINE.at(child.span(), "building blocks");
            }
        }
    }

    private static void addTransition(Element transition, int tapes, JflapBuilder builder) {
        JflapBuilder.Draft from = builder.state(transition.required("from"));
        JflapBuilder.Draft to = builder.state(transition.required("to"));
        builder.bend(from, to, transition);
        List<String> reads = byTape(transition, "read", tapes);
        if (builder.isTuring()) {
            boolean onlyReads = transition.attribute("block").equals("true");
            List<String> writes = onlyReads ? Collections.nCopies(tapes, "~") : byTape(transition, "write", tapes);
            List<String> moves = onlyReads ? Collections.nCopies(tapes, "S") : byTape(transition, "move", tapes);
            builder.addStep(from, to, reads, writes, moves, transition.span());
        } else {
            builder.addReading(from, to, reads.get(0), transition.textOf("transout"), transition.span());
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
