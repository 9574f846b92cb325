package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.FreeVariables;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;

/**
 * Gives a program that can reach {@code eval} the speed of one that cannot, until it first calls {@code eval} or {@code
 * load}. From then on the compiler is there, and makes versions of whatever is hot.
 *
 * <p>The program is lowered twice. The general version is the one that starts, and all procedure values are its. Each
 * of its forms and procedures that cannot reach a reflective builtin goes over to the fast version while the global
 * {@link #VALID} is true. No fast code is running when that changes, since none can reach {@code eval}.
 */
public final class Speculation {
    /** A program that hands more variables to one procedure is not worth the quadratic time that it takes to tell. */
    private static final int MOST_HANDED_OVER = 100;

    /** True until code joins the program. */
    public static final String VALID = Node.PRIVATE + "assumptions hold";

    private final SymbolTable fast;
    private final SymbolTable general;
    private final Set<Activation> reflective = new HashSet<>();
    private final Set<Integer> reflectiveForms = new HashSet<>();
    private final Map<Routine, Routine> valueRoutines = new HashMap<>();

    /** Both tables come from the same forms, so they list the same procedures in the same order. */
    Speculation(SymbolTable fast, SymbolTable general) {
        this.fast = fast;
        this.general = general;
        for (CallSite site : fast.reflections) {
            markReflective(site.scope);
        }
        for (int i = 0; i < fast.procedures.size(); i++) {
            if (fast.procedures.get(i).escapes) {
                valueRoutines.put(
                        fast.procedures.get(i).routine(),
                        general.procedures.get(i).routine());
            }
        }
    }

    /** Not if a reflective builtin is used as a value, for then any call might be one of it. */
    static boolean isPossible(SymbolTable table) {
        for (String name : table.globals.keySet()) {
            if (Reachability.REFLECTIVE.contains(Library.publicName(name))) {
                return false;
            }
        }
        return true;
    }

    private void markReflective(Scope scope) {
        if (scope.activation() == fast.root) {
            reflectiveForms.add(scope.form());
        } else if (reflective.add(scope.activation())) {
            for (Activation.Edge edge : scope.activation().incoming) {
                markReflective(edge.site().scope);
            }
        }
    }

    /** What the program does before its first form. */
    static Expr start() {
        return new Store(VALID, Place.GLOBAL, Expr.TRUE);
    }

    Expr guardForm(int number, BoundExpr fastForm, Expr generalForm) {
        return reflectiveForms.contains(number) ? generalForm : guard(withGeneralValues(fastForm.lower()), generalForm);
    }

    /** Both versions' bodies must have been lowered. */
    void guardProcedures() {
        List<Routine> routines = new ArrayList<>();
        for (Activation procedure : fast.procedures) {
            procedure.routine().setBody(withGeneralValues(procedure.routine().body()));
            routines.add(procedure.routine());
        }
        FreeVariables free = new FreeVariables(routines, MOST_HANDED_OVER);
        for (int i = 0; i < routines.size(); i++) {
            Activation procedure = fast.procedures.get(i);
            if (procedure.isLive()
                    && !reflective.contains(procedure)
                    && isCalledFromGeneral(procedure)
                    && free.surplus().isEmpty()
                    && free.of(routines.get(i)).isEmpty()) {
                Routine twin = general.procedures.get(i).routine();
                twin.setBody(
                        guard(new DirectCall(routines.get(i), Exprs.reads(twin.inputs()), Site.NONE), twin.body()));
            }
        }
    }

    /** A way in costs the fast version what it knows of its arguments' types, so there is one only where it is used. */
    private boolean isCalledFromGeneral(Activation procedure) {
        for (Activation.Edge edge : procedure.incoming) {
            Scope caller = edge.site().scope;
            if (caller.activation() == fast.root
                    ? reflectiveForms.contains(caller.form())
                    : reflective.contains(caller.activation())) {
                return true;
            }
        }
        return procedure.escapes;
    }

    private static Expr guard(Expr quick, Expr otherwise) {
        return new If(new Lookup(VALID, Place.GLOBAL, null), quick, otherwise, Site.NONE);
    }

    /** A procedure value may outlast the assumptions. */
    private Expr withGeneralValues(Expr code) {
        return new Rewriter() {
            @Override
            public Expr visit(Closure closure) {
                return new Closure(
                        valueRoutines.getOrDefault(closure.routine(), closure.routine()),
                        rewriteAll(closure.captured()));
            }
        }.rewrite(code);
    }
}
