package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.theorylisp.runtime.abi.Procedure;

/** Checks the rules of the IR that Java's types cannot, so that a faulty pass is caught before the next one runs. */
public final class Verifier implements Visitor<Boolean> {
    private final Set<Variable> declared = new HashSet<>();
    private final Set<Variable> assignable = new HashSet<>();
    private final Set<Variable> inScope = new HashSet<>();
    private final Set<Variable> assigned = new HashSet<>();
    private final Map<Variable, Routine> owners = new HashMap<>();
    private final Map<Variable, Routine> freeUses = new LinkedHashMap<>();

    /** The loops in whose bodies the node being checked is in tail position. */
    private List<LoopHead> loops = List.of();

    private boolean inFrame;
    private Routine routine;

    private Verifier(Routine first) {
        routine = first;
    }

    /**
     * Throws an {@link IllegalStateException} for the first rule that is broken.
     *
     * @param lifted whether no routine may use another's variables
     */
    public static void check(Unit unit, boolean lifted) {
        Verifier verifier = new Verifier(unit.entry());
        for (Routine each : unit.routines()) {
            verifier.check(each);
        }
        for (Map.Entry<Variable, Routine> use : verifier.freeUses.entrySet()) {
            verifier.routine = use.getValue();
            Routine owner = verifier.owners.get(use.getKey());
            // The owner of a variable may be gone if the routine that uses it is only kept.
            boolean isForeign =
                    owner != null ? owner != use.getValue() : !unit.kept().isEmpty();
            verifier.require(!lifted && isForeign, "uses " + use.getKey().name() + " outside its scope");
        }
        verifier.assigned.retainAll(verifier.declared);
        verifier.require(verifier.assignable.containsAll(verifier.assigned), "assigns a variable that no let declares");
    }

    private void check(Routine checked) {
        routine = checked;
        inFrame = checked.kind() == Routine.Kind.PART;
        checkInScopeOf(checked.inputs(), checked.body());
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("`" + routine.name() + "` " + otherwise);
        }
    }

    private void enter(List<Variable> variables) {
        for (Variable variable : variables) {
            require(declared.add(variable), "declares " + variable.name() + " a second time");
            owners.put(variable, routine);
            inScope.add(variable);
        }
    }

    private void checkInScopeOf(List<Variable> variables, Expr body) {
        enter(variables);
        check(body);
        variables.forEach(inScope::remove);
    }

    private void checkOperands(List<Expr> operands) {
        List<LoopHead> outer = loops;
        loops = List.of();
        operands.forEach(this::check);
        loops = outer;
    }

    private void check(Expr expr) {
        List<Expr> children = Walk.children(expr);
        List<Expr> tails = Tails.children(expr);
        boolean wasInFrame = inFrame;
        List<LoopHead> outer = loops;
        if (expr instanceof Machine machine) {
            checkOperands(children.subList(0, 2));
            enter(machine.symbols());
            checkOperands(children.subList(2, children.size()));
            machine.symbols().forEach(inScope::remove);
        } else {
            checkOperands(children.subList(0, children.size() - tails.size()));
        }
        require(expr.accept(this), "has a malformed " + expr.getClass().getSimpleName());
        for (Expr tail : tails) {
            checkInScopeOf(Walk.declaredBy(expr), tail);
        }
        inFrame = wasInFrame;
        loops = outer;
    }

    private boolean use(Variable variable) {
        if (!inScope.contains(variable)) {
            freeUses.put(variable, routine);
        }
        return true;
    }

    @Override
    public Boolean visit(Constant constant) {
        return !(constant.value() instanceof Procedure);
    }

    @Override
    public Boolean visit(Local local) {
        return use(local.variable());
    }

    @Override
    public Boolean visit(Assign assign) {
        assigned.add(assign.variable());
        return use(assign.variable());
    }

    @Override
    public Boolean visit(Let let) {
        assignable.add(let.variable());
        return true;
    }

    @Override
    public Boolean visit(If choice) {
        return true;
    }

    @Override
    public Boolean visit(Switch choice) {
        Set<Integer> keys = new HashSet<>();
        return choice.cases().stream().flatMap(arm -> arm.keys().stream()).allMatch(keys::add) && !keys.isEmpty();
    }

    @Override
    public Boolean visit(Sequence sequence) {
        return !sequence.steps().isEmpty();
    }

    @Override
    public Boolean visit(Closure closure) {
        return closure.captured().size() == closure.routine().captures().size();
    }

    @Override
    public Boolean visit(Call call) {
        return call.arguments().size() <= Exprs.MOST_OPERANDS;
    }

    @Override
    public Boolean visit(DirectCall call) {
        return call.operands().size() == call.routine().inputs().size();
    }

    @Override
    public Boolean visit(Operation operation) {
        return operation.primitive().takes(operation.operands().size());
    }

    @Override
    public Boolean visit(Try tried) {
        return true;
    }

    @Override
    public Boolean visit(Speculate speculate) {
        return true;
    }

    @Override
    public Boolean visit(Loop loop) {
        loops = new ArrayList<>(loops);
        loops.add(loop.head());
        return loop.initial().size() == loop.head().variables().size();
    }

    @Override
    public Boolean visit(Recur recur) {
        return loops.contains(recur.head())
                && recur.values().size() == recur.head().variables().size();
    }

    @Override
    public Boolean visit(Frame frame) { // A jump out of it would leave its bindings behind.
        loops = List.of();
        inFrame = true;
        return true;
    }

    @Override
    public Boolean visit(Lookup lookup) {
        return lookup.place() != Place.NEW;
    }

    @Override
    public Boolean visit(Store store) {
        return inFrame || store.place() != Place.NEW;
    }

    @Override
    public Boolean visit(Machine machine) {
        Set<Integer> numbers = new HashSet<>(List.of(State.REJECT, State.HALT, State.ACCEPT));
        return machine.states().stream()
                        .allMatch(state -> numbers.add(state.number())
                                && !state.transitions().isEmpty())
                && machine.states().stream()
                        .flatMap(state -> state.transitions().stream())
                        .allMatch(transition -> (!machine.whole() || numbers.contains(transition.target()))
                                && (transition.moves().isEmpty()
                                        || transition.moves().size()
                                                == machine.symbols().size()));
    }
}
