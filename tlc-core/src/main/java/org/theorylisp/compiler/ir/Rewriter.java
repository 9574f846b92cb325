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
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Expr.Try;

/**
 * Rebuilds expressions, in the order of evaluation. A pass overrides {@code visit} for the kinds of node that it
 * changes, and the hooks for the variables, loops and sites that it replaces.
 */
public class Rewriter implements Visitor<Expr> {
    /** Every expression goes through here. */
    public Expr rewrite(Expr expr) {
        return expr.accept(this);
    }

    protected Variable declare(Variable variable) {
        return variable;
    }

    protected LoopHead declare(LoopHead head) {
        return head;
    }

    protected Variable use(Variable variable) {
        return variable;
    }

    protected LoopHead use(LoopHead head) {
        return head;
    }

    protected Site site(Site site) {
        return site;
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

    @Override
    public Expr visit(Constant constant) {
        return constant;
    }

    @Override
    public Expr visit(Local local) {
        Variable variable = use(local.variable());
        return variable == local.variable() ? local : variable.read();
    }

    @Override
    public Expr visit(Assign assign) {
        return new Assign(use(assign.variable()), rewrite(assign.value()));
    }

    @Override
    public Expr visit(Let let) {
        Expr value = rewrite(let.value());
        return new Let(declare(let.variable()), value, rewrite(let.body()));
    }

    @Override
    public Expr visit(If choice) {
        return new If(rewrite(choice.test()), rewrite(choice.then()), rewrite(choice.otherwise()), site(choice.site()));
    }

    @Override
    public Expr visit(Switch choice) {
        Expr selector = rewrite(choice.selector());
        List<Expr.Case> cases = new ArrayList<>();
        for (Expr.Case arm : choice.cases()) {
            cases.add(new Expr.Case(arm.keys(), rewrite(arm.body())));
        }
        return new Switch(selector, cases, rewrite(choice.otherwise()));
    }

    @Override
    public Expr visit(Sequence sequence) {
        return new Sequence(rewriteAll(sequence.steps()));
    }

    @Override
    public Expr visit(Closure closure) {
        return new Closure(closure.routine(), rewriteAll(closure.captured()));
    }

    @Override
    public Expr visit(Call call) {
        return new Call(rewrite(call.callee()), rewriteAll(call.arguments()), site(call.site()));
    }

    @Override
    public Expr visit(DirectCall call) {
        return new DirectCall(call.routine(), rewriteAll(call.operands()), site(call.site()));
    }

    @Override
    public Expr visit(Operation operation) {
        return new Operation(operation.primitive(), rewriteAll(operation.operands()), site(operation.site()));
    }

    @Override
    public Expr visit(Try tried) {
        return new Try(rewrite(tried.body()), declare(tried.message()), rewrite(tried.handler()));
    }

    @Override
    public Expr visit(Speculate speculate) {
        return new Speculate(rewrite(speculate.body()), rewrite(speculate.fallback()));
    }

    @Override
    public Expr visit(Loop loop) {
        List<Expr> initial = rewriteAll(loop.initial());
        return new Loop(declare(loop.head()), initial, rewrite(loop.body()));
    }

    @Override
    public Expr visit(Recur recur) {
        return new Recur(use(recur.head()), rewriteAll(recur.values()));
    }

    @Override
    public Expr visit(Frame frame) {
        return new Frame(rewrite(frame.body()));
    }

    @Override
    public Expr visit(Lookup lookup) {
        return lookup.fallback() == null
                ? lookup
                : new Lookup(lookup.name(), lookup.place(), rewrite(lookup.fallback()));
    }

    @Override
    public Expr visit(Store store) {
        return new Store(store.name(), store.place(), rewrite(store.value()));
    }

    @Override
    public Expr visit(Machine machine) {
        Expr tapes = rewrite(machine.tapes());
        Expr start = rewrite(machine.start());
        List<Variable> symbols = declareAll(machine.symbols());
        List<State> states = new ArrayList<>();
        for (State state : machine.states()) {
            states.add(rewrite(state));
        }
        return new Machine(tapes, start, symbols, states, machine.whole(), machine.counted());
    }

    public final State rewrite(State state) {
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
