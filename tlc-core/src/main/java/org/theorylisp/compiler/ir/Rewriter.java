package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Try;

/** Rebuilds expressions, in the order of evaluation. A pass overrides the hooks for what it changes. */
public class Rewriter {
    /** The hook for every expression. */
    public Expr rewrite(Expr expr) {
        return rebuild(expr);
    }

    protected Variable declare(Variable variable) {
        return variable;
    }

    protected Variable use(Variable variable) {
        return variable;
    }

    protected Site site(Site site) {
        return site;
    }

    protected LoopHead declare(LoopHead head) {
        return head;
    }

    protected LoopHead use(LoopHead head) {
        return head;
    }

    public final List<Expr> rewriteAll(List<Expr> exprs) {
        List<Expr> results = new ArrayList<>(exprs.size());
        for (Expr expr : exprs) {
            results.add(rewrite(expr));
        }
        return results;
    }

    public final List<Variable> declareAll(List<Variable> variables) {
        List<Variable> results = new ArrayList<>();
        for (Variable variable : variables) {
            results.add(declare(variable));
        }
        return results;
    }

    /** The same kind of node, with its parts rewritten. */
    protected final Expr rebuild(Expr expr) {
        if (expr instanceof Constant) {
            return expr;
        }
        if (expr instanceof Local local) {
            Variable variable = use(local.variable());
            return variable == local.variable() ? expr : variable.read();
        }
        if (expr instanceof Operation operation) {
            return new Operation(operation.primitive(), rewriteAll(operation.operands()), site(operation.site()));
        }
        if (expr instanceof If choice) {
            return new If(
                    rewrite(choice.test()), rewrite(choice.then()), rewrite(choice.otherwise()), site(choice.site()));
        }
        if (expr instanceof Let let) {
            Expr value = rewrite(let.value());
            return new Let(declare(let.variable()), value, rewrite(let.body()));
        }
        if (expr instanceof DirectCall call) {
            return new DirectCall(call.routine(), rewriteAll(call.operands()), site(call.site()));
        }
        if (expr instanceof Sequence sequence) {
            return new Sequence(rewriteAll(sequence.steps()));
        }
        if (expr instanceof Call call) {
            return new Call(rewrite(call.callee()), rewriteAll(call.arguments()), site(call.site()));
        }
        if (expr instanceof Closure closure) {
            return new Closure(closure.routine(), rewriteAll(closure.captured()));
        }
        return rebuildRarer(expr);
    }

    private Expr rebuildRarer(Expr expr) {
        if (expr instanceof Assign assign) {
            return new Assign(use(assign.variable()), rewrite(assign.value()));
        }
        if (expr instanceof Store store) {
            return new Store(store.name(), store.place(), rewrite(store.value()));
        }
        if (expr instanceof Lookup lookup) {
            return lookup.fallback() == null
                    ? expr
                    : new Lookup(lookup.name(), lookup.place(), rewrite(lookup.fallback()));
        }
        if (expr instanceof Frame frame) {
            return new Frame(rewrite(frame.body()));
        }
        if (expr instanceof Try attempt) {
            Variable message = attempt.message();
            return new Try(
                    rewrite(attempt.body()), message == null ? null : declare(message), rewrite(attempt.handler()));
        }
        if (expr instanceof Loop loop) {
            List<Expr> initial = rewriteAll(loop.initial());
            return new Loop(declare(loop.head()), initial, rewrite(loop.body()));
        }
        if (expr instanceof Recur recur) {
            return new Recur(use(recur.head()), rewriteAll(recur.values()));
        }
        Machine machine = (Machine) expr;
        Expr tapes = rewrite(machine.tapes());
        Expr start = rewrite(machine.start());
        List<Variable> symbols = declareAll(machine.symbols());
        List<State> states = new ArrayList<>();
        for (State state : machine.states()) {
            states.add(rebuild(state));
        }
        return new Machine(tapes, start, symbols, states);
    }

    public final State rebuild(State state) {
        Expr base = state.base() == null ? null : rewrite(state.base());
        Expr output = rewrite(state.output());
        List<Transition> transitions = new ArrayList<>();
        for (Transition transition : state.transitions()) {
            Expr test = rewrite(transition.test());
            List<Move> moves = new ArrayList<>();
            for (Move move : transition.moves()) {
                moves.add(new Move(move.kind(), rewrite(move.symbol())));
            }
            transitions.add(new Transition(
                    test,
                    moves,
                    rewrite(transition.output()),
                    transition.target(),
                    transition.step(),
                    site(transition.site())));
        }
        return new State(state.number(), state.name(), state.within(), base, output, transitions, site(state.site()));
    }
}
