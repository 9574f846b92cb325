package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.source.Span;

/** A parameter, a capture, or a variable of {@code let} or {@code catch}. */
final class Binding {
    final String name;
    final Span span;
    final @Nullable Binding previous;
    final Extent extent;
    final Variable variable;

    /** Whether it has to be a dynamic binding, for the sake of code that finds it by name. */
    boolean exposed;

    boolean assigned;

    /** Whether a {@code let} gives it what is surely no procedure. */
    boolean startsPlain;

    /** The procedure that a {@code let} gives it. */
    @Nullable
    Activation procedure;

    /** Hold what that procedure captured. */
    final List<Variable> captured = new ArrayList<>();

    Binding(String name, Span span, @Nullable Binding previous, Extent extent) {
        this.name = name;
        this.span = span;
        this.previous = previous;
        this.extent = extent;
        this.variable = new Variable(name);
    }

    void expose() {
        exposed = true;
        extent.needsFrame = true;
    }

    /** Whether the dynamic binding is the only copy. */
    boolean livesInCell() {
        return exposed && assigned;
    }

    Expr read() {
        return livesInCell() ? new Lookup(name, Place.BINDING, null) : variable.read();
    }

    Expr write(Expr value) {
        return livesInCell() ? new Store(name, Place.BINDING, value) : new Assign(variable, value);
    }

    Expr bind(Expr value, Expr body) {
        if (livesInCell()) {
            return Exprs.then(new Store(name, Place.NEW, value), body);
        }
        return new Let(variable, value, exposed ? Exprs.then(new Store(name, Place.NEW, variable.read()), body) : body);
    }
}
