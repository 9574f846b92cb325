package org.theorylisp.compiler.lang.theory.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Warnings;

/** Finds the procedures that use a variable of the text around them, and outlive it. */
final class Escapes {
    private final Names names;
    private final Deque<Open> open = new ArrayDeque<>();
    private final IdentityHashMap<Node.ProcedureExpr, Map<Names.Local, Node.Name>> free = new IdentityHashMap<>();
    private final Map<String, List<Mention>> mentions = new HashMap<>();
    private final List<Flow> flows = new ArrayList<>();

    /**
     * Where a value goes.
     *
     * @param outlives the frames of this depth or more end while it lives
     * @param variable the one that it is stored in, if any
     * @param holder that variable, unless it is a global
     */
    record Destination(int outlives, @Nullable String variable, Names.@Nullable Local holder) {
        static final Destination USED_UP = new Destination(Integer.MAX_VALUE, null, null);

        /** That of the frame's result. */
        Destination leaving(Names.Frame frame) {
            return new Destination(Math.min(outlives, frame.depth), variable, holder);
        }
    }

    private record Open(Names.Frame frame, Map<Names.Local, Node.Name> uses) {}

    private record Mention(int time, Names.@Nullable Local local, boolean inProcedure) {}

    private record Flow(Node.ProcedureExpr procedureExpr, Destination destination) {}

    Escapes(Names names) {
        this.names = names;
    }

    void enter(Names.Frame procedure) {
        open.push(new Open(procedure, new LinkedHashMap<>()));
    }

    void leave(Node.ProcedureExpr procedureExpr) {
        Map<Names.Local, Node.Name> uses = open.pop().uses();
        free.put(procedureExpr, uses);
        uses.forEach(this::use);
    }

    void mention(Node.Name name) {
        Names.Local local = names.local(name.text());
        mentions.computeIfAbsent(name.text(), first -> new ArrayList<>())
                .add(new Mention(names.tick(), local, names.isInProcedure()));
        if (local != null) {
            use(local, name);
        }
    }

    private void use(Names.Local local, Node.Name name) {
        Open procedure = open.peek();
        if (procedure != null && local.frame.depth < procedure.frame().depth) {
            procedure.uses().putIfAbsent(local, name);
        }
    }

    void flow(Node.ProcedureExpr procedureExpr, Destination destination) {
        if (!destination.equals(Destination.USED_UP)) {
            flows.add(new Flow(procedureExpr, destination));
        }
    }

    /** Call it when the whole program has been walked. */
    List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        for (Flow flow : flows) {
            free.getOrDefault(flow.procedureExpr(), Map.of()).forEach((local, name) -> {
                if (local.frame.depth >= flow.destination().outlives()
                        || isFetchedAfter(flow.destination(), local.frame)) {
                    warnings.add(warning(flow.procedureExpr(), name));
                }
            });
        }
        return warnings;
    }

    /** Whether the variable that holds the procedure is used when the frame has ended. */
    private boolean isFetchedAfter(Destination destination, Names.Frame frame) {
        boolean inside = false;
        boolean elsewhere = false;
        for (Mention mention : mentions.getOrDefault(destination.variable(), List.of())) {
            if (mention.local() != destination.holder()) {
                continue;
            }
            if (mention.time() > frame.end && (destination.holder() != null || !mention.inProcedure())) {
                return true;
            }
            boolean within = mention.time() > frame.start && mention.time() < frame.end;
            inside |= within;
            elsewhere |= !within && mention.inProcedure();
        }
        return destination.holder() == null && elsewhere && !inside;
    }

    private static Finding warning(Node.ProcedureExpr procedureExpr, Node.Name name) {

        String captures = Stream.concat(procedureExpr.captures().stream(), Stream.of(name))
                .map(Node.Name::text)
                .collect(Collectors.joining(" ", "[", "]"));
        return Warnings.MISSING_CAPTURE.warning(
                name.span(),
                procedureExpr.kind(),
                name.text(),
                procedureExpr.span().position(),
                captures);
    }
}
