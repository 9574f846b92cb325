package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.expand.Match;
import org.theorylisp.compiler.lang.muon.expand.StandardModules;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.runtime.abi.muon.Logic;

/** What is known where an expression stands. It is immutable: each method that adds something gives a changed copy. */
final class Scope implements Match.Valued {
    /** All the names and logic variables that any related scope has, which spares most lookups their walk. */
    private final Set<Object> everBound;

    private @Nullable Binding variables;
    private @Nullable Slot slots;
    private Expr late = Expr.NULL;
    private String procedure;
    private boolean calculates;
    private int guards;
    private int unrolling = -1;

    /** A variable, and those outside it. */
    record Binding(
            Term.Name name, Variable variable, @Nullable Binding outer) {}

    /** What a logic variable holds at run time. */
    enum Kind {
        VALUE,
        /** A value from a goal, which may be or hold a variable that is not bound. */
        OPEN,
        /** A form that a recursive {@code defexpr} has made, which is not its own value. */
        FORM
    }

    /** A function of no arguments that evaluates a form among these variables. */
    record Thunk(Variable function, @Nullable Binding among) {}

    record Slot(
            LogicVariable key,
            Variable value,
            Kind kind,
            @Nullable Thunk thunk,
            @Nullable Slot outer) {}

    /** With {@code calculates}, the host is known to leave arithmetic to the program. */
    Scope(String procedure, boolean calculates) {
        this.everBound = new HashSet<>();
        this.procedure = procedure;
        this.calculates = calculates;
    }

    private Scope(Scope other) {
        everBound = other.everBound;
        variables = other.variables;
        slots = other.slots;
        late = other.late;
        procedure = other.procedure;
        calculates = other.calculates;
        guards = other.guards;
        unrolling = other.unrolling;
    }

    Scope with(Term.Name name, Variable variable) {
        everBound.add(name.written);
        Scope copy = new Scope(this);
        copy.variables = new Binding(name, variable, variables);
        return copy;
    }

    /** The first of the names is the newest. */
    Scope with(List<Term.Name> names, List<Variable> values) {
        Scope scope = this;
        for (int i = names.size() - 1; i >= 0; i--) {
            scope = scope.with(names.get(i), values.get(i));
        }
        return scope;
    }

    Scope with(LogicVariable key, Variable value, Kind kind, @Nullable Thunk thunk) {
        everBound.add(key);
        Scope copy = new Scope(this);
        copy.slots = new Slot(key, value, kind, thunk, slots);
        return copy;
    }

    Scope withoutVariables() {
        Scope copy = new Scope(this);
        copy.variables = null;
        return copy;
    }

    Scope withoutLogicVariables() {
        Scope copy = withLate(Expr.NULL);
        copy.slots = null;
        return copy;
    }

    Scope withLate(Expr bindings) {
        Scope copy = new Scope(this);
        copy.late = bindings;
        return copy;
    }

    /** For code that may or may not be reached. */
    Scope guarded() {
        Scope copy = new Scope(this);
        copy.guards++;
        return copy;
    }

    Scope inside(String name, boolean knownToCalculate) {
        Scope copy = guarded();
        copy.procedure = name;
        copy.calculates = knownToCalculate;
        return copy;
    }

    Scope unrolling(int turns) {
        Scope copy = new Scope(this);
        copy.unrolling = turns;
        return copy;
    }

    @Nullable
    Variable variable(Term.Name name) {
        for (Binding next = everBound.contains(name.written) ? variables : null; next != null; next = next.outer) {
            if (next.name.written.equals(name.written)) {
                return next.variable;
            }
        }
        return null;
    }

    @Nullable
    Slot slot(LogicVariable key) {
        Slot next = everBound.contains(key) ? slots : null;
        while (next != null && next.key != key) {
            next = next.outer;
        }
        return next;
    }

    @Override
    public boolean hasValue(LogicVariable variable) {
        return slot(variable) != null;
    }

    /** The slot's value as data. */
    Expr read(Slot slot) {
        return slot.kind == Kind.OPEN && late != Expr.NULL
                ? Builtins.CURRENT.on(Site.NONE, slot.value.read(), late)
                : slot.value.read();
    }

    @Nullable
    Binding newest() {
        return variables;
    }

    /** Newest first, with those that are shadowed. */
    List<Binding> bindings() {
        List<Binding> all = new ArrayList<>();
        for (Binding next = variables; next != null; next = next.outer) {
            all.add(next);
        }
        return all;
    }

    /** The late bindings that {@link Logic} describes. */
    Expr late() {
        return late;
    }

    boolean calculates() {
        return calculates;
    }

    int guards() {
        return guards;
    }

    /** How many more times a growing {@code defexpr} may be written out; negative unless one is being. */
    int unrolling() {
        return unrolling;
    }

    Site site(Term term) {
        return StandardModules.holds(term.span) ? Site.NONE : new Site(term.span, procedure, null);
    }
}
