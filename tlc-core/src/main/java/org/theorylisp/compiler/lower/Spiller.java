package org.theorylisp.compiler.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.compiler.lower.Regions.Home;
import org.theorylisp.compiler.lower.Regions.Region;
import org.theorylisp.runtime.abi.Spilled;

/**
 * Moves variables into the arrays that {@link Regions} lays out. A routine then takes one capture for all of them, however
 * many it needs, which keeps the code of a huge scope linear in its source.
 */
final class Spiller extends Rewriter {
    private static final Primitive MAKE = new Primitive(Spilled.class, "make", Type.OTHER, Effects.NONE);
    private static final Primitive OUTER = new Primitive(Spilled.class, "outer", Type.OTHER, Effects.NONE);
    private static final Primitive GET = new Primitive(Spilled.class, "get", Type.OBJECT, Effects.READS);
    private static final Primitive SET = new Primitive(Spilled.class, "set", Type.OBJECT, Effects.WRITES);

    private final Regions regions;
    private @Nullable Held held;

    /** The innermost array that the code being rewritten can reach. */
    private record Held(Region region, Variable array) {}

    private Spiller(Regions regions) {
        this.regions = regions;
    }

    static void run(List<Routine> routines, Set<Variable> variables) {
        Spiller spiller = new Spiller(new Regions(routines, variables));
        for (Routine routine : routines) {
            Region outer = spiller.regions.of(routine).outer;
            spiller.held = outer == null ? null : new Held(outer, new Variable("spilled"));
            if (spiller.held != null) {
                routine.captures().add(spiller.held.array());
            }
            routine.setBody(spiller.enter(spiller.regions.of(routine), routine.inputs(), routine.body()));
        }
    }

    private Expr enter(Region region, List<Variable> given, Expr body) {
        if (region.variables.isEmpty()) {
            return spill(body);
        }
        Expr made = MAKE.on(
                Site.NONE,
                Exprs.integer(1L + region.variables.size()),
                region.outer == null ? Expr.VOID : arrayOf(region.outer));
        Held outer = held;
        Variable array = new Variable("spilled");
        held = new Held(region, array);
        Expr inner = storing(given, spill(body));
        held = outer;
        return new Let(array, made, inner);
    }

    /** Copies those variables that are spilled, but have a value without a {@link Let}, into their array. */
    private Expr storing(List<Variable> given, Expr body) {
        List<Expr> steps = new ArrayList<>();
        for (Variable variable : given) {
            Home home = regions.home(variable);
            if (home != null) {
                steps.add(set(home, variable.read()));
            }
        }
        steps.add(body);
        return Exprs.sequence(steps);
    }

    @Override
    public Expr rewrite(Expr expr) {
        Region part = regions.ofPart(expr);
        return part == null ? spill(expr) : enter(part, List.of(), expr);
    }

    private Expr spill(Expr expr) {
        Home home = regions.home(expr instanceof Let let ? let.variable() : Walk.variableOf(expr));
        if (home != null) {
            if (expr instanceof Let let) {
                return Exprs.then(set(home, rewrite(let.value())), rewrite(let.body()));
            }
            return expr instanceof Assign assign
                    ? set(home, rewrite(assign.value()))
                    : GET.on(Site.NONE, hopsTo(home.region()), Exprs.integer(home.index()), array());
        }
        if (expr instanceof Loop loop) {
            LoopHead head = loop.head();
            return new Loop(head, rewriteAll(loop.initial()), enter(regions.of(head), head.variables(), loop.body()));
        }
        if (expr instanceof Try tried) {
            return new Try(
                    rewrite(tried.body()), tried.message(), storing(Walk.declaredBy(tried), rewrite(tried.handler())));
        }
        if (expr instanceof DirectCall call) {
            return new DirectCall(
                    call.routine(),
                    extend(
                            call.routine(),
                            call.operands(),
                            call.routine().parameters().size()),
                    call.site());
        }
        if (expr instanceof Closure closure) {
            return new Closure(closure.routine(), extend(closure.routine(), closure.captured(), 0));
        }
        return expr.accept(this);
    }

    /** Adds the last capture, if the routine needs an array. */
    private List<Expr> extend(Routine routine, List<Expr> operands, int parameters) {
        List<Expr> extended = rewriteAll(operands);
        Region outer = regions.of(routine).outer;
        if (outer != null) {
            extended.add(extended.size() - parameters, arrayOf(outer));
        }
        return extended;
    }

    private Expr set(Home home, Expr value) {
        return SET.on(Site.NONE, hopsTo(home.region()), Exprs.integer(home.index()), array(), value);
    }

    private Expr arrayOf(Region region) {
        return region == Objects.requireNonNull(held).region() ? array() : OUTER.on(Site.NONE, hopsTo(region), array());
    }

    private Expr array() {
        return Objects.requireNonNull(held).array().read();
    }

    private Expr hopsTo(Region region) {
        return Exprs.integer((long) Objects.requireNonNull(held).region().depth - region.depth);
    }
}
