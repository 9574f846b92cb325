package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;

/** Reads the files of JFLAP 8, in which a machine is a structure of structures, inside those of the editor. */
final class Jflap8Reader {
    private final Element machine;
    private final JflapBuilder builder;

    private Jflap8Reader(Element machine, boolean outermost) {
        this.machine = machine;
        this.builder = new JflapBuilder(machine.attribute("type"), machine.span(), outermost);
    }

    static StateMachine read(String name, Element root, List<Finding> warnings) {
        Element machine = Objects.requireNonNullElse(definitionIn(root), root);
        return switch (machine.attribute("type")) {
            case "grammar" -> grammar(name, machine, warnings);
            case "regex", "re" -> {
                Element expression =
                        parts(machine, "expression").findFirst().orElseGet(() -> machine.required("expression"));
                yield JflapExpression.read(name, symbols(expression), expression.span(), warnings);
            }
            default -> new Jflap8Reader(machine, true).machine(name, root, warnings);
        };
    }

    private static @Nullable Element definitionIn(Element outer) {
        for (Element inner : outer.descendants()) {
            String type = inner.attribute("type");
            if (inner.name().equals("structure") && !type.endsWith("_panel") && !type.endsWith("_graph")) {
                return inner;
            }
        }
        return null;
    }

    /** Without a list of variables they are the capital letters, as in earlier versions. */
    private static StateMachine grammar(String name, Element definition, List<Finding> warnings) {
        JflapGrammar grammar = new JflapGrammar(warnings);
        for (Element production : definition.descendants()) {
            if (production.name().equals("production")) {
                grammar.add(symbols(production.required("lhs")), symbols(production.first("rhs")), production.span());
            }
        }
        Set<Integer> declared = new HashSet<>();
        for (Element variable : parts(definition, "var.*")
                .flatMap(part -> part.children().stream())
                .toList()) {
            if (!Spelling.isOneCharacter(symbols(variable))) {
                throw MachineProblems.LONG_ITEM.at(variable.span(), Spelling.shown(symbols(variable)));
            }
            declared.add(symbols(variable).codePointAt(0));
        }
        String start = symbols(parts(definition, "start.*").findFirst().orElse(null));
        return grammar.machine(
                name, start, declared.isEmpty() ? Character::isUpperCase : declared::contains, definition.span());
    }

    private StateMachine machine(String name, Element root, List<Finding> warnings) {
        for (Element state : items("state_set|block_set")) {
            Element inside = definitionIn(state);
            builder.addState(state.textOf("id"), state.textOf("name"), state).inner = inside == null
                            || inside == state
                            || !builder.isTuring()
                    ? null
                    : new Jflap8Reader(inside, false).machine(state.textOf("name"), state, warnings);
        }
        parts(machine, "bos|bottom.*")
                .map(Jflap8Reader::symbols)
                .filter(symbol -> !symbol.isEmpty())
                .forEach(symbol -> builder.bottom = symbol);
        for (Element drawn : root.descendants()) {
            for (Element point : drawn.name().equals("state_point") ? drawn.all("point") : List.<Element>of()) {
                builder.place(drawn.textOf("state"), point);
            }
        }
        for (Element id : ids("start_state")) {
            builder.state(id).initial = true;
        }
        for (Element id : ids("final_states")) {
            builder.state(id).accepting = true;
        }
        Map<List<Object>, String> outputs = builder.isTuring() ? Map.of() : outputs();
        String blank = symbols(
                parts(machine, "blank_symbol").reduce((earlier, later) -> later).orElse(null));
        int tapes = 0;
        for (Element transition : items("transition_set")) {
            JflapBuilder.Draft from = builder.state(transition.required("from").required("id"));
            JflapBuilder.Draft to = builder.state(transition.required("to").required("id"));
            if (builder.isPushdown()) {
                builder.addStackMove(
                        from,
                        to,
                        symbols(transition.first("input")),
                        symbols(transition.first("pop")),
                        symbols(transition.first("push")),
                        transition.span());
            } else if (machine.attribute("type").equals("block_tm")
                    && numbered(transition, "move").isEmpty()) {
                builder.addExit(
                        from,
                        to,
                        byTape(transition, transition.first("input") != null ? "input" : "read", 1, blank),
                        transition.span());
            } else if (builder.isTuring()) {
                tapes = tapes > 0 ? tapes : tapeCount(transition);
                List<String> reads = byTape(transition, "read", tapes, blank);
                List<String> writes = byTape(transition, "write", tapes, blank);
                builder.addStep(from, to, reads, writes, byTape(transition, "move", tapes, ""), transition.span());
            } else {
                String input = symbols(transition.first("input"));
                String output = outputs.getOrDefault(List.of(from, input), symbols(transition.first("output")));
                builder.addReading(from, to, input, output, transition.span());
            }
        }
        return builder.machine(name, Math.max(1, tapes), machine.span(), warnings);
    }

    /** A transducer's outputs are a set of their own. Gives a Mealy machine's, by state and input. */
    private Map<List<Object>, String> outputs() {
        Map<List<Object>, String> outputs = new HashMap<>();
        for (Element function : machine.descendants()) {
            Element state = function.first("state");
            if (state != null && function.first("output") != null) {
                JflapBuilder.Draft draft = builder.state(state.required("id"));
                String output = symbols(function.first("output"));
                outputs.put(List.of(draft, symbols(function.first("input"))), output);
                draft.output = output;
            }
        }
        return outputs;
    }

    /** The type is a pattern. */
    private static Stream<Element> parts(Element whole, String type) {
        return whole.children().stream()
                .filter(part ->
                        part.attribute("type").matches(type) || part.name().matches(type));
    }

    private List<Element> items(String type) {
        return parts(machine, type).flatMap(part -> part.children().stream()).toList();
    }

    private List<Element> ids(String type) {
        return parts(machine, type).flatMap(Jflap8Reader::outermostIds).toList();
    }

    /** A block holds the ids of its own states too. */
    private static Stream<Element> outermostIds(Element element) {
        return element.first("id") != null
                ? element.all("id").stream()
                : element.children().stream().flatMap(Jflap8Reader::outermostIds);
    }

    private static int tapeCount(Element transition) {
        String count = symbols(transition.first("tapes"));
        int reads = Math.max(1, numbered(transition, "read").size());
        return JflapBuilder.tapeCount(count.isEmpty() ? String.valueOf(reads) : count, transition.span());
    }

    private static List<String> byTape(Element transition, String field, int tapes, String blank) {
        List<String> labels = new ArrayList<>();
        for (Element label : numbered(transition, field)) {
            labels.add(symbols(label).equals(blank) ? "" : symbols(label));
        }
        if (labels.isEmpty()) {
            return Collections.nCopies(tapes, "");
        }
        if (labels.size() != tapes) {
            throw MachineProblems.LABEL_COUNT.at(transition.span(), field, tapes, labels.size());
        }
        return labels;
    }

    private static List<Element> numbered(Element transition, String field) {
        return transition.children().stream()
                .filter(child -> child.name().matches(field + "_?[0-9]?"))
                .sorted(Comparator.comparing(Element::name))
                .toList();
    }

    /** White space is no symbol in JFLAP 8: it only keeps symbols apart. */
    private static String symbols(@Nullable Element label) {
        StringBuilder text = new StringBuilder();
        for (Element inner : label == null ? List.<Element>of() : label.descendants()) {
            text.append(inner.text());
        }
        return text.toString().replaceAll("\\p{javaWhitespace}", "");
    }
}
