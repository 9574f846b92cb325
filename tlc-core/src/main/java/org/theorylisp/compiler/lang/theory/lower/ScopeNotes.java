package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.EfficiencyNote;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Span;

/** Says which variables of a program stay dynamic, and which reference, binding or {@code eval} is the cause. */
public final class ScopeNotes {
    private static final int MOST_LISTED = 3;

    private final SymbolTable table;
    private final List<EfficiencyNote> notes = new ArrayList<>();

    private ScopeNotes(SymbolTable table) {
        this.table = table;
    }

    public static List<EfficiencyNote> of(List<TopForm> forms, Span origin, Set<String> includedFiles) {
        UnitBuilder builder = UnitBuilder.joining(origin, includedFiles, false, false);
        builder.bindAll(TopForm.nodes(forms));
        ClosedScopes.resolve(builder.table);
        ScopeNotes found = new ScopeNotes(builder.table);
        for (Global global : builder.table.globals.values()) {
            if (!ClosedScopes.isAlwaysDynamic(global.name) && !global.name.startsWith(Node.PRIVATE)) {
                found.noteName(global);
            }
        }
        for (CallSite site : builder.table.reflections) {
            found.noteReflection(site);
        }
        return found.notes;
    }

    /** One note for the name, at the first reference that the program itself has. */
    private void noteName(Global global) {
        Reference first = null;
        for (Reference reference : global.references) {
            boolean counts = reference.dynamic && reference.scope.activation().isLive();
            if (counts && (first == null || (Library.holds(first.span) && !Library.holds(reference.span)))) {
                first = reference;
            }
        }
        if (first == null) {
            return;
        }
        List<Binding> bindings = new ArrayList<>(global.bindings);
        bindings.retainAll(new HashSet<>(new NameFlow(table, global.name, List.of(first)).bindings()));
        bindings.removeIf(binding -> Library.holds(binding.span));
        if (bindings.isEmpty()) {
            return;
        }
        boolean inLibrary = Library.holds(first.span);
        notes.add(new EfficiencyNote(
                inLibrary ? bindings.get(0).span : first.span,
                EfficiencyNote.Kind.DYNAMIC_VARIABLE,
                "`" + global.name + "` stays a dynamic variable",
                inLibrary ? "the library reads it, and may see this binding" : cause(global, first, bindings)));
    }

    private String cause(Global global, Reference reference, List<Binding> bindings) {
        List<String> places = new ArrayList<>();
        for (Binding binding : bindings) {
            places.add(binding.span.position().toString());
        }
        String bound = (places.size() == 1 ? "the binding at " : "the bindings at ") + listed(places);
        if (reference.role == Reference.Role.PROBE) {
            return "`defined?` asks here about " + bound;
        }
        boolean hasGlobal = reference.mayBeGlobal && (global.definitions > 0 || global.provided != null);
        String meanings = "this may mean " + bound + (hasGlobal ? ", or the global" : "");
        Span call = callOfValue(reference, bindings);
        if (call != null) {
            return meanings + "; the call at " + call.position() + " is of a value, which cannot be handed a variable";
        }
        return meanings + (reference.mayBeGlobal && !hasGlobal ? ", or nothing" : "") + ", depending on the caller";
    }

    /** A call of a procedure value through which the reference is reached, within one of the bindings if possible. */
    private static @Nullable Span callOfValue(Reference reference, List<Binding> bindings) {
        List<Activation> waiting = new ArrayList<>(List.of(reference.scope.activation()));
        Set<Activation> seen = new HashSet<>(waiting);
        Span found = null;
        for (int i = 0; i < waiting.size(); i++) {
            for (Activation.Edge edge : waiting.get(i).incoming) {
                Binding binding = edge.site().scope.find(reference.name);
                Span place = edge.site().span;
                if (edge.callee().routine == null && place != null && !Library.holds(place)) {
                    if (binding != null && bindings.contains(binding)) {
                        return place;
                    }
                    found = found == null && edge.count() != CallSite.PREFIX_ARITY ? place : found;
                }
                if (binding == null && seen.add(edge.site().scope.activation())) {
                    waiting.add(edge.site().scope.activation());
                }
            }
        }
        return found;
    }

    /** It can see the variables around it, and those around every call that leads to it. */
    private void noteReflection(CallSite site) {
        Set<String> names = new LinkedHashSet<>();
        List<Scope> scopes = new ArrayList<>(List.of(site.scope));
        Set<Activation> seen = new HashSet<>();
        for (int i = 0; i < scopes.size(); i++) {
            for (Binding binding = scopes.get(i).innermost(); binding != null; binding = binding.previous) {
                if (!binding.name.startsWith(Node.PRIVATE)) {
                    names.add("`" + binding.name + "`");
                }
            }
            Activation activation = scopes.get(i).activation();
            for (Activation.Edge edge : seen.add(activation) ? activation.incoming : List.<Activation.Edge>of()) {
                scopes.add(edge.site().scope);
            }
        }
        if (!names.isEmpty() && site.span != null && !Library.holds(site.span)) {
            notes.add(new EfficiencyNote(
                    site.span,
                    EfficiencyNote.Kind.DYNAMIC_VARIABLE,
                    listed(List.copyOf(names))
                            + (names.size() == 1 ? " stays a dynamic variable" : " stay dynamic variables"),
                    "this call may look at any variable by name, so the procedures that lead to it are not optimised"));
        }
    }

    private static String listed(List<String> items) {
        int shown = items.size() <= MOST_LISTED ? items.size() - 1 : MOST_LISTED;
        String last = items.size() <= MOST_LISTED ? items.get(shown) : (items.size() - shown) + " more";
        return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
    }
}
