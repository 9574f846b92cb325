package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.TextBuilder;
import org.theorylisp.runtime.value.Atom;

/**
 * Lets a loop that does nothing with a variable but append to it do so in place. The variable holds a {@link TextBuilder}
 * from the start of the loop to its end.
 *
 * <p>Needs routines without free variables, so that nothing else can see the variable meanwhile.
 */
public final class TextLoops extends Rewriter {
    private static final Primitive OPEN = new Primitive(TextBuilder.class, "open", Type.OTHER, Effects.STATEFUL);
    private static final Primitive CLOSE = new Primitive(TextBuilder.class, "close", Type.OBJECT, Effects.STATEFUL);

    /** Each loop is searched whole, so only so many inside one another are. */
    private static final int DEEPEST = 8;

    private final Set<Variable> open = new HashSet<>();
    private int depth;

    private TextLoops() {}

    public static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            boolean appends = false;
            boolean resumes = false;
            for (Expr node : routine.contents().has(Assign.class) ? routine.nodes() : List.<Expr>of()) {
                appends |= node instanceof Assign assign && isAppend(assign);
                // A handler would find the builder in the variable.
                resumes |= node instanceof Expr.Try || node instanceof Expr.Speculate || node instanceof Expr.Machine;
            }
            if (appends && !resumes) {
                routine.setBody(new TextLoops().rewrite(routine.body()));
            }
        }
    }

    @Override
    public Expr visit(Loop loop) {
        List<Variable> built = depth < DEEPEST && endsPlainly(loop) ? onlyAppendedTo(loop) : List.of();
        open.addAll(built);
        depth++;
        Expr whole = super.visit(loop);
        depth--;
        for (Variable variable : built) {
            open.remove(variable);
            whole = Exprs.sequence(List.of(
                    new Assign(variable, OPEN.on(Site.NONE, variable.read())),
                    whole,
                    new Assign(variable, CLOSE.on(Site.NONE, variable.read())),
                    Expr.VOID));
        }
        return whole;
    }

    /** Whether it can only go round or give void, as a {@code while} does. */
    private static boolean endsPlainly(Loop loop) {
        Set<LoopHead> inner = new HashSet<>();
        for (Expr node : Walk.all(loop)) {
            if (node instanceof Loop nested) {
                inner.add(nested.head());
            }
            if (node instanceof Recur recur && !inner.contains(recur.head())) {
                return false;
            }
        }
        for (Expr tail : Tails.of(loop)) {
            if (!(tail instanceof Recur) && !Exprs.is(tail, Atom.VOID)) {
                return false;
            }
        }
        return true;
    }

    private List<Variable> onlyAppendedTo(Loop loop) {
        Map<Variable, Integer> mentions = new LinkedHashMap<>();
        countAppends(loop, false, mentions);
        mentions.keySet().removeAll(open);
        for (Expr node : Walk.all(loop)) {
            Variable variable = node instanceof Local local
                    ? local.variable()
                    : node instanceof Assign assign ? assign.variable() : null;
            if (mentions.containsKey(variable)) {
                mentions.put(variable, mentions.getOrDefault(variable, 0) - 1);
            }
            if (node instanceof Let let) {
                mentions.remove(let.variable());
            }
            if (node instanceof Loop nested) {
                mentions.keySet().removeAll(nested.head().variables());
            }
        }
        mentions.values().retainAll(Set.of(0));
        return new ArrayList<>(mentions.keySet());
    }

    /** Counts the read and the write of each append whose value goes nowhere. Any other mention is then one too many. */
    private static void countAppends(Expr expr, boolean discarded, Map<Variable, Integer> mentions) {
        if (expr instanceof Assign assign) {
            if (discarded && isAppend(assign)) {
                mentions.put(assign.variable(), mentions.getOrDefault(assign.variable(), 0) + 2);
            }
            return;
        }
        List<Expr> children = Walk.children(expr);
        int firstTail = children.size() - Tails.children(expr).size();
        for (int i = 0; i < children.size(); i++) {
            countAppends(children.get(i), i < firstTail ? expr instanceof Expr.Sequence : discarded, mentions);
        }
    }

    /** Whether the value is a chain of joins that starts from the variable, or from a copy that serves for nothing else. */
    private static boolean isAppend(Assign assign) {
        Variable source = assign.variable();
        Expr value = assign.value();
        if (value instanceof Let copy && copy.value() instanceof Local local && local.variable() == source) {
            source = copy.variable();
            int uses = 0;
            for (Expr node : Walk.all(copy.body())) {
                uses += Walk.variableOf(node) == source ? 1 : 0;
            }
            if (uses != 1) {
                return false;
            }
        }
        while (value instanceof Let let) {
            value = let.body();
        }
        boolean joins = false;
        for (;
                value instanceof Operation join && isJoin(join.primitive());
                value = join.operands().get(0)) {
            joins = true;
        }
        return joins && value instanceof Local first && first.variable() == source;
    }

    private static boolean isJoin(Primitive primitive) {
        return primitive == Primitives.JOIN_TWO || primitive == Primitives.JOIN_THREE;
    }
}
