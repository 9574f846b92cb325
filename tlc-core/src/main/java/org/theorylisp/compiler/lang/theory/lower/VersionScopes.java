package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Assumptions;
import org.theorylisp.compiler.frontend.tiers.Template;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/**
 * Resolves the names of a version: one template, with the present definitions of the names that it leads to, as a closed
 * program. If that calls procedure values, the program also holds every procedure that may be one.
 */
final class VersionScopes {
    private static final int LONGEST_TEXT = 1000;

    final UnitBuilder builder;
    final SymbolTable table;
    final Map<ProcedureTemplate, Activation> procedures = new LinkedHashMap<>();
    final Activation root;

    /** For a loop: the variables that it copies. */
    final List<String> copied = new ArrayList<>();

    /** For a text: its forms. */
    final List<BoundExpr> steps = new ArrayList<>();

    /** For a text: the constants that it defines, although their names have values already. */
    final Set<Global> redefined = new HashSet<>();

    /** What may run while the root does. */
    final Set<Activation> reached = new LinkedHashSet<>();

    private final Assumptions facts;
    private final Catalogue catalogue;
    private final Set<String> notConstant;

    /** {@code notConstant} are the names that an earlier try has found to be rebound or assigned. */
    VersionScopes(
            Catalogue catalogue,
            Template hot,
            Assumptions facts,
            Set<ProcedureTemplate> loose,
            Set<String> notConstant) {
        this.catalogue = catalogue;
        this.facts = facts;
        this.notConstant = notConstant;
        Span place = ((SyntaxTemplate<?>) hot).node.span();
        builder = UnitBuilder.joining(place, catalogue.includedFiles, false, false);
        table = builder.table;
        if (hot instanceof TextTemplate text) {
            table.origin = text.origin;
            steps.addAll(builder.bindAll(text.forms));
            root = table.root;
        } else {
            root = hot instanceof LoopTemplate loop ? bind(loop) : bind((ProcedureTemplate) hot);
            CallSite entry = new CallSite(builder.scope(0), 0);
            entry.written = root;
            table.sites.add(entry);
        }
        for (ProcedureTemplate template : loose) {
            table.escaping.add(bind(template));
        }
        for (String name : catalogue.looseInLibrary()) {
            builder.binder.refer(name, builder.scope(0), Reference.Role.READ, place);
        }
        Set<String> defined = new HashSet<>();
        for (int i = 0; i < table.references.size(); i++) {
            Reference reference = table.references.get(i);
            boolean isFree = reference.own == null && reference.lexical == null;
            if (isFree && !ClosedScopes.isAlwaysDynamic(reference.name) && defined.add(reference.name)) {
                define(table.global(reference.name));
            }
        }
    }

    private Activation bind(LoopTemplate loop) {
        for (String variable : loop.variables) {
            if (constantProcedure(variable) == null) {
                copied.add(variable);
            }
        }
        table.origin = loop.origin;
        return builder.bindProcedure(loop.asProcedure(copied), loop.name);
    }

    private Activation bind(ProcedureTemplate template) {
        Activation procedure = procedures.get(template);
        if (procedure == null) {
            table.origin = template.origin;
            procedure = builder.bindProcedure(template.node, template.name);
            procedures.put(template, procedure);
        }
        return procedure;
    }

    private boolean mayBeConstant(String name) {
        return !notConstant.contains(name) && !facts.isUnsteady(name);
    }

    private @Nullable ProcedureTemplate constantProcedure(String name) {
        return mayBeConstant(name)
                        && facts.templateOf(facts.valueOf(name)) instanceof ProcedureTemplate template
                        && template.node.captures().isEmpty()
                ? template
                : null;
    }

    /** As if the program began with a definition of the name, or with several if its value may change. */
    private void define(Global global) {
        String name = global.name;
        Object value = facts.valueOf(name);
        if (global.defined != null) {
            defineAgain(global, value != null);
            return;
        }
        ProcedureTemplate procedure = constantProcedure(name);
        if (procedure != null) {
            global.defined = new StaticValue.OfProcedure(bind(procedure), List.of());
        } else if (isAtom(value) && mayBeConstant(name) && !facts.isBound(name) && !catalogue.assigned.contains(name)) {
            global.defined = new StaticValue.Data(Objects.requireNonNull(value));
        }
        global.definitions += global.defined != null ? 1 : value != null || facts.isUnsteady(name) ? 2 : 0;
        if (global.defined != null || facts.isAlwaysDefined(name)) {
            global.definedIn = -1;
        }
    }

    /** For a name that a text gives a literal or a procedure. That is its constant, unless something can see the earlier value. */
    private void defineAgain(Global global, boolean hasValue) {
        if (notConstant.contains(global.name) || facts.isBound(global.name)) {
            global.definitions += 2;
            global.definedIn = facts.isAlwaysDefined(global.name) ? -1 : global.definedIn;
        } else if (hasValue) {
            redefined.add(global);
        }
    }

    private static boolean isAtom(@Nullable Object value) {
        return value instanceof Long
                || value instanceof Double
                || value instanceof Boolean
                || value instanceof Atom
                || (value instanceof Text text && text.length() <= LONGEST_TEXT);
    }

    /** Gives false if code may run that could define names, or look at any. */
    boolean resolve() {
        // ClosedScopes would allow for them, but no version runs while they do.
        List<CallSite> reflections = List.copyOf(table.reflections);
        table.reflections.clear();
        ClosedScopes.resolve(table);
        List<Activation> waiting = new ArrayList<>(List.of(root));
        while (!waiting.isEmpty()) {
            Activation next = waiting.remove(waiting.size() - 1);
            for (Activation.Edge edge : reached.add(next) ? calls(next) : List.<Activation.Edge>of()) {
                waiting.add(edge.callee());
            }
        }
        for (CallSite site : reflections) {
            if (reached.contains(site.scope.activation())) {
                return false;
            }
        }
        boolean callsValues = callsValues(true);
        for (Reference reference : table.references) {
            boolean mayRun = reached.contains(reference.scope.activation())
                    || (callsValues && reference.scope.activation() == table.root);
            if (mayRun && reference.own == null && Reachability.leavesProgram(reference.name)) {
                return false;
            }
        }
        return !(callsValues && facts.instance().hasForeignCode());
    }

    /** Without those that the top level is only said to make, when all its forms have run. */
    private List<Activation.Edge> calls(Activation caller) {
        if (caller != table.root) {
            return caller.outgoing;
        }
        List<Activation.Edge> calls = new ArrayList<>();
        for (Activation.Edge edge : caller.outgoing) {
            if (edge.site().scope.form() < steps.size()) {
                calls.add(edge);
            }
        }
        return calls;
    }

    /** Most items of PN expressions that might be procedures are not; {@code evenItems} counts them. */
    boolean callsValues(boolean evenItems) {
        for (Activation caller : reached) {
            for (Activation.Edge edge : caller.routine == null ? List.<Activation.Edge>of() : calls(caller)) {
                if (edge.callee().routine == null && (evenItems || edge.count() != CallSite.PREFIX_ARITY)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The names that were given a constant, and cannot keep it. */
    Set<String> lostConstants() {
        Set<String> names = new HashSet<>();
        for (Global global : table.globals.values()) {
            if (global.defined != null
                    && (global.constant() == null || (global.observed && redefined.contains(global)))) {
                names.add(global.name);
            }
        }
        return names;
    }

    /** The references that may mean a variable which was there before the version was entered. */
    List<Reference> outerReferences() {
        List<Reference> outer = new ArrayList<>();
        for (Reference reference : table.references) {
            if (reference.own == null && reference.mayBeGlobal && reached.contains(reference.scope.activation())) {
                outer.add(reference);
            }
        }
        return outer;
    }

    /** The variables from outside whose values are not known. */
    Set<String> outerVariables() {
        Set<String> names = new HashSet<>(copied);
        for (Reference reference : outerReferences()) {
            if (table.assume(reference) == null) {
                names.add(reference.name);
            }
        }
        return names;
    }
}
