package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.Targets;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;

/** Lowers an automaton to a machine whose conditions and outputs are calls. */
final class AutomatonBinder implements BoundExpr {
    private static final int MANY_STATES = 500;
    private static final int TAPES = 0;
    private static final int START = 1;

    private final Binder binder;
    private final Node.Automaton automaton;
    private final Scope scope;
    private final List<Variable> symbols;
    private final Targets targets;
    private final Map<String, Callee> conditions = new HashMap<>();
    private final List<Supplier<State>> states = new ArrayList<>();

    AutomatonBinder(Binder binder, Node.Automaton automaton, Scope scope) {
        this.binder = binder;
        this.automaton = automaton;
        this.scope = scope;
        this.symbols = IrFactory.variables(automaton.prefixArity(), "symbol");
        this.targets = new Targets(automaton.states());
        for (StateNode state : automaton.states()) {
            states.add(state(state, State.FIRST + states.size()));
        }
    }

    @Override
    public Expr lower() {
        List<State> lowered = new ArrayList<>();
        for (Supplier<State> state : states) {
            lowered.add(state.get());
        }
        return lowered.isEmpty()
                ? Exprs.integer(State.HALT)
                : new Machine(parameter(TAPES), parameter(START), symbols, lowered, true);
    }

    private Expr parameter(int index) {
        return scope.activation().routine().parameters().get(index).read();
    }

    private Supplier<State> state(StateNode state, int number) {
        Node baseNode = state.base();
        BoundExpr base = baseNode == null ? null : new CallBinder(binder, scope).callee(baseNode, symbols.size(), null);
        BoundExpr output = call(state.output());
        List<Supplier<Transition>> transitions = new ArrayList<>();
        for (TransitionNode transition : state.transitions()) {
            transitions.add(transition(transition, number));
        }
        Site site = scope.site(state.name().span());
        return () -> {
            List<Transition> lowered = new ArrayList<>();
            for (Supplier<Transition> transition : transitions) {
                lowered.add(transition.get());
            }
            Expr decision = base == null ? null : Primitives.RUN_BASE.on(site, base.lower(), parameter(TAPES));
            return new State(
                    number,
                    state.name().text(),
                    "",
                    decision,
                    output.lower(),
                    lowered.isEmpty() ? List.of(Transition.jump(target("next", number))) : lowered,
                    site);
        };
    }

    private Supplier<Transition> transition(TransitionNode transition, int from) {
        BoundExpr test = condition(transition.condition());
        List<BoundExpr> written = new ArrayList<>();
        for (Node operation : transition.operations()) {
            written.add(TransitionNode.isMovement(operation) ? () -> Expr.VOID : binder.bind(operation, scope));
        }
        BoundExpr output = call(transition.output());
        Site site = scope.site(transition.condition().span());
        // The library's P only draws the number by which a Markov chain then takes its step.
        boolean step =
                !symbols.isEmpty() || !Library.holds(transition.condition().span());
        return () -> {
            List<Move> moves = new ArrayList<>();
            for (Node operation : transition.operations()) {
                moves.add(new Move(kind(operation), written.get(moves.size()).lower()));
            }
            return new Transition(
                    test.lower(),
                    moves,
                    output.lower(),
                    target(transition.target().text(), from),
                    step,
                    site);
        };
    }

    /** A machine this large was generated, and has the same few conditions over and over: each is bound once. */
    private BoundExpr condition(Node condition) {
        if (condition instanceof Node.Literal || condition instanceof Node.Name) {
            Callee named = new CallBinder(binder, scope).callee(condition, symbols.size(), null);
            return () -> LibraryCalls.test(condition, named, Exprs.reads(symbols), scope.site(condition.span()));
        }
        if (binder.table.isLiteral
                || automaton.states().size() < MANY_STATES
                || !(condition instanceof Node.PolishExpr polish)
                || Nodes.all(polish).size() > polish.items().size() + 1) {
            return call(condition);
        }
        Callee callee = conditions.computeIfAbsent(
                Unparser.text(condition),
                text -> new CallBinder(binder, scope).callee(condition, symbols.size(), null));
        return () -> callee.call(Exprs.reads(symbols), scope.site(condition.span()));
    }

    private BoundExpr call(@Nullable Node procedure) {
        if (procedure == null) {
            return () -> Expr.VOID;
        }
        Callee callee = new CallBinder(binder, scope).callee(procedure, symbols.size(), null);

        Site site = scope.site(procedure.span());
        return () -> callee.call(Exprs.reads(symbols), site);
    }

    private static Move.Kind kind(Node operation) {
        return switch (operation instanceof Node.Name name ? name.text() : "") {
            case "<-" -> Move.Kind.LEFT;
            case "->" -> Move.Kind.RIGHT;
            case "." -> Move.Kind.STAY;
            default -> Move.Kind.WRITE;
        };
    }

    private int target(String name, int from) {
        int index = targets.state(name, from - State.FIRST);
        return index != Targets.END
                ? State.FIRST + index
                : name.equals("accept") ? State.ACCEPT : name.equals("reject") ? State.REJECT : State.HALT;
    }
}
