package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Assumptions;
import org.theorylisp.compiler.frontend.tiers.Hooks;
import org.theorylisp.compiler.frontend.tiers.Specialization;
import org.theorylisp.compiler.frontend.tiers.Template;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.ValueGuard;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/** Lowers a hot template again, as a closed program that is right while some names stay as they are. */
final class VersionBuilder {
    /** No version is worth the analysis of more nodes than this in procedures that it might call. */
    private static final int MOST_LOOSE_NODES = 50_000;

    /** How many nodes of those are compiled with it although they have not run lately. */
    private static final int MOST_COLD_NODES = 1000;

    private final Catalogue catalogue;
    private final Assumptions assumptions;
    private final VersionScopes scopes;
    private final Map<Routine, Activation> escaping = new HashMap<>();
    private final Set<Origin> origins = new LinkedHashSet<>();
    private final Set<Template> kept = new LinkedHashSet<>();

    private VersionBuilder(Catalogue catalogue, Assumptions assumptions, VersionScopes scopes) {
        this.catalogue = catalogue;
        this.assumptions = assumptions;
        this.scopes = scopes;
    }

    static @Nullable Specialization build(Catalogue catalogue, Template hot, Assumptions assumptions) {
        Set<ProcedureTemplate> loose = new LinkedHashSet<>();
        Set<String> notConstant = new HashSet<>();
        for (int nodes = 0; nodes <= MOST_LOOSE_NODES; ) {
            VersionScopes scopes = new VersionScopes(catalogue, hot, assumptions, loose, notConstant);
            if (!scopes.resolve()) {
                return null;
            }
            boolean grew = notConstant.addAll(scopes.lostConstants());
            Set<String> variables = scopes.outerVariables();
            for (Template each : scopes.callsValues(true) ? assumptions.templates() : List.<Template>of()) {
                // No value of a text's own procedures is older than its version.
                if (each instanceof ProcedureTemplate procedure
                        && !(hot instanceof TextTemplate text && procedure.origin == text.origin)
                        && catalogue.isLoose(procedure, variables)
                        && loose.add(procedure)) {
                    nodes += Nodes.all(procedure.node).size();
                    grew = true;
                }
            }
            if (!grew) {
                return new VersionBuilder(catalogue, assumptions, scopes).lower(hot, loose);
            }
        }
        return null;
    }

    private @Nullable Specialization lower(Template hot, Set<ProcedureTemplate> loose) {
        assume();
        scopes.builder.lowerProcedures();
        boolean hasValues = guardValues();
        for (ValueCode earlier : hasValues ? catalogue.valueCodes : List.<ValueCode>of()) {
            if (earlier.version < assumptions.version()) {
                earlier.offerTo(scopes.table, assumptions);
            }
        }
        Routine first = entry(hot);
        if (hasValues) {
            first.setBody(Hooks.running(assumptions.version(), first.body()));
        }
        List<Expr> entries = new ArrayList<>(List.of(new Closure(first, List.of())));
        List<ProcedureTemplate> served = served(loose);
        for (ProcedureTemplate template : served) {
            Routine routine =
                    Objects.requireNonNull(scopes.procedures.get(template)).routine();
            entries.add(new Closure(Hooks.entry(routine), List.of()));
        }
        Routine top = scopes.table.root.routine();
        top.setBody(Exprs.list(entries, Expr.NULL));
        boolean hasMachine = false;
        Set<Activation> made = new HashSet<>();
        for (Routine routine : new Unit(top, false, false, List.of()).routines()) {
            hasMachine |= routine.kind() == Routine.Kind.AUTOMATON;
            for (Expr node : routine.nodes()) {
                if (node instanceof Closure closure && escaping.containsKey(closure.routine())) {
                    made.add(escaping.get(closure.routine()));
                }
            }
        }
        if (catalogue.serializable && !made.isEmpty()) {
            return null;
        }
        catalogue.noteValueCode(
                assumptions.version(),
                made.isEmpty() ? null : new ValueCode(assumptions.version(), scopes.table, made));
        for (Origin origin : origins) {
            kept.addAll(origin.templates);
        }
        List<String> reserved = scopes.builder.argumentNames(false);
        reserved.addAll(assumptions.names());
        return new Specialization(
                new Unit(top, hasMachine && assumptions.addCodes(), false, reserved), served, List.copyOf(kept));
    }

    private Routine entry(Template hot) {
        if (hot instanceof TextTemplate text) {
            origins.add(text.origin);
            return text.entry(scopes);
        }
        Routine root = scopes.root.routine();
        return hot instanceof LoopTemplate ? LoopTemplate.entry(root, scopes.copied) : Hooks.entry(root);
    }

    private void assume() {
        for (Reference reference : scopes.outerReferences()) {
            String name = reference.name;
            if (scopes.table.assume(reference) != null) {
                if (scopes.redefined.contains(scopes.table.global(name))) {
                    assumptions.assumeGlobal(name);
                } else {
                    assumptions.assumeValue(name);
                }
                continue;
            }
            if (!ClosedScopes.isAlwaysDynamic(name)) {
                assumptions.assumeVariable(name, scopes.table.global(name).definedIn < 0);
            }
            if (assumptions.isBound(name) || assumptions.isUnsteady(name)) {
                reference.dynamic = true;
            } else if (!reference.dynamic) {
                assumptions.assumeGlobal(name);
            }
        }
        if (scopes.callsValues(true)) {
            assumptions.assumeAllCodeIsKnown();
        }
    }

    /** A value may be called when the version has ended. Gives whether any may be while it runs. */
    private boolean guardValues() {
        boolean anyRuns = false;
        for (Activation procedure : scopes.table.procedures) {
            if (procedure.escapes) {
                Routine routine = procedure.routine();
                ProcedureTemplate template = catalogue.templateOf(procedure);
                escaping.put(routine, procedure);
                kept.add(template);
                origins.add(template.origin);
                anyRuns |= scopes.reached.contains(procedure);
                // A later version may adopt a value that this one only makes. A machine has its own on its first run.
                if (scopes.reached.contains(procedure) || routine.kind() != Routine.Kind.AUTOMATON) {
                    routine.describe(new Guarded(
                            Objects.requireNonNull(routine.description()), assumptions.version(), template.number()));
                } else {
                    routine.setBody(Hooks.outside(template.number(), routine));
                }
            }
        }
        return anyRuns;
    }

    /** The procedures whose values, made by other code, are worth an entry in this version. The newest come first. */
    private List<ProcedureTemplate> served(Set<ProcedureTemplate> loose) {
        List<ProcedureTemplate> candidates = new ArrayList<>(loose);
        Collections.reverse(candidates);
        // An entry costs a procedure what is known of its arguments' types.
        Set<String> variables = scopes.outerVariables();
        List<ProcedureTemplate> served = new ArrayList<>();
        int room = scopes.callsValues(false) ? MOST_COLD_NODES : 0;
        for (ProcedureTemplate template : candidates) {
            if (scopes.reached.contains(scopes.procedures.get(template))
                    && catalogue.isLikelyLoose(template, variables)) {
                int size = assumptions.ranLately(template)
                        ? 0
                        : Nodes.all(template.node).size();
                if (size <= room) {
                    room -= size;
                    served.add(template);
                }
            }
        }
        return served;
    }

    private record Guarded(Routine.Description plain, int version, int template) implements ValueGuard {
        @Override
        public Expr guard(Routine value, Expr assuming) {
            return Hooks.guard(version, template, value, assuming);
        }

        @Override
        public String source() {
            return plain.source();
        }

        @Override
        public List<String> captureNames() {
            return plain.captureNames();
        }

        @Override
        public boolean startsWithBase() {
            return plain.startsWithBase();
        }

        @Override
        public List<Object> namedSymbols() {
            return plain.namedSymbols();
        }
    }
}
