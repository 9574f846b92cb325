package org.theorylisp.compiler.lang.theory.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.frontend.NameHints;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.Hint;

/** Lowers the reads and writes of variables, once it is known what each can mean. */
final class NameLowering {

    private final SymbolTable table;
    final BuiltinCalls builtins;
    private final boolean startsInFrame;
    private final boolean wholeProgram;
    private final NameHints hints = new NameHints(50);

    NameLowering(SymbolTable table, boolean startsInFrame, boolean wholeProgram) {
        this.table = table;
        this.builtins = new BuiltinCalls(table.includedFiles);
        this.startsInFrame = startsInFrame;
        this.wholeProgram = wholeProgram;
    }

    boolean isInFrame(Scope scope) {
        return startsInFrame || scope.extent() != null;
    }

    /** The reference's value, if reading it cannot fail. */
    @Nullable
    StaticValue certain(Reference reference) {
        return mayComeTooEarly(reference) ? null : table.assume(reference);
    }

    /** Whether some definition gives the global what is surely no procedure. */
    boolean startsPlain(String name) {
        return table.global(name).startsPlain;
    }

    private boolean mayComeTooEarly(Reference reference) {
        Global global = table.global(reference.name);
        return reference.own == null
                && reference.lexical == null
                && global.definitions > 0
                && !global.isDefinedBefore(reference);
    }

    Expr read(Reference reference) {
        StaticValue staticValue = table.assume(reference);
        if (staticValue != null) {
            Expr value = value(staticValue);
            return mayComeTooEarly(reference)
                    ? Exprs.then(new Lookup(reference.name, Place.GLOBAL, unbound(reference)), value)
                    : value;
        }
        Binding binding = reference.own != null ? reference.own : reference.single;
        if (binding != null) {
            return binding.read();
        }
        Expr found = lookUp(reference);
        Activation activation = reference.scope.activation();
        int number = Nodes.argumentNumber(reference.name);
        if (number > 0 && activation.isPolish() && !activation.bindsArguments) {
            Expr given = PolishBinder.hasArguments(activation, number);
            Expr argument = activation.routine().parameters().get(number - 1).read();
            return given == Expr.TRUE ? argument : new If(given, argument, found, Site.NONE);
        }
        return found;
    }

    private Expr lookUp(Reference reference) {
        Global global = table.global(reference.name);
        if (reference.name.equals(Library.DRAW)) {
            return new Lookup(reference.name, Place.BINDING, new Constant(0.0));
        }
        Expr fallback = null;
        if (reference.mayBeGlobal && !global.isDefinedBefore(reference)) {
            fallback = global.provided == null ? unbound(reference) : value(global.provided);
        }
        return new Lookup(reference.name, place(reference), fallback);
    }

    private static Place place(Reference reference) {
        if (reference.name.equals(Library.DRAW) || !reference.mayBeGlobal) {
            return Place.BINDING;
        }
        return reference.dynamic ? Place.NEWEST : Place.GLOBAL;
    }

    Expr write(Reference reference, Expr value) {
        Binding binding = reference.own != null ? reference.own : reference.single;
        if (binding != null) {
            return binding.write(value);
        }
        return new Store(reference.name, mayCreate(reference) ? Place.NEWEST_OR_NEW : place(reference), value);
    }

    /** Whether a free {@code set!} may find no variable, and so make one in its frame. */
    boolean mayCreate(Reference write) {
        boolean exists = !write.mayBeGlobal
                || write.name.equals(Library.DRAW)
                || table.global(write.name).isDefinedBefore(write)
                || Library.isPredefined(write.name, table.includedFiles);
        boolean failsFirst = write.readsFirst && table.global(write.name).provided == null;
        return !exists && !failsFirst && isInFrame(write.scope);
    }

    Expr define(String name, Expr value) {
        return Exprs.then(new Store(name, name.equals(Library.DRAW) ? Place.BINDING : Place.GLOBAL, value), Expr.VOID);
    }

    /** A constant's uses do not read its cell; at most they ask whether it is bound yet. */
    Expr defineConstant(Global global, StaticValue staticValue, boolean exported) {
        if (exported || global.constant() == null) {
            return define(global.name, value(staticValue));
        }
        return global.observed ? define(global.name, Expr.VOID) : Expr.VOID;
    }

    private Expr value(StaticValue staticValue) {
        if (staticValue instanceof StaticValue.OfProcedure known) {
            return new Closure(known.activation().routine(), Exprs.reads(known.captured()));
        }
        return staticValue instanceof StaticValue.OfBuiltin provided
                ? builtins.value(provided.builtin())
                : new Constant(((StaticValue.Data) staticValue).value());
    }

    private Expr unbound(Reference reference) {
        return IrFactory.unbound(reference.scope.site(reference.span), reference.name, hint(reference));
    }

    private @Nullable String hint(Reference reference) {
        String name = reference.name;
        // Sound programs carry these two for their run-time errors, so they stay out of the catalogue.
        Origin origin = reference.scope.activation().origin;
        if (reference.lexical != null || (origin != null && origin.enclosed.contains(reference.span))) {
            return "a procedure that outlives the call that made it sees only what it captures: add [" + name + "]";
        }
        if (Nodes.argumentNumber(name) > 0) {
            return "inside another PN expression, one is given as many arguments as its prefix arity, which `{\\2 ...}` sets to 2";
        }
        return (origin != null && origin.names != null ? origin.names : this).advice(name);
    }

    private @Nullable String advice(String name) {
        Hint.Advice advice = Library.misuse(name);
        // Only in a whole program can a name be known to be defined nowhere.
        if (advice == null
                && wholeProgram
                && table.globals.containsKey(name)
                && !table.global(name).isDeclared()) {
            advice = Library.counterpart(name);
            advice = advice != null ? advice : hints.of(name, this::candidates);
        }
        return advice == null ? null : advice.text();
    }

    private List<String> candidates() {
        List<String> candidates = Library.vocabulary();
        candidates.addAll(table.otherNames);
        table.globals.values().stream().filter(Global::isDeclared).forEach(global -> candidates.add(global.name));
        return candidates;
    }
}
