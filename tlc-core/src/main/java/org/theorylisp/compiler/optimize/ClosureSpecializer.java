package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;

/**
 * Copies a procedure that cannot be inlined, such as a recursive {@code map} of the program's own, for the known procedures that it is
 * given and calls. Their captures become further parameters, so that the copy calls them directly.
 */
final class ClosureSpecializer {
    private static final int LARGEST = 3500;

    /** How much code may be copied in one unit. */
    private static final int BUDGET = 100_000;

    /** For each routine that has been asked about, the inputs that it calls or hands to a routine that does. */
    private final Map<Routine, Set<Variable>> called = new HashMap<>();

    /** By the original, followed by the known routine or null for each input. */
    private final Map<List<@Nullable Routine>, Routine> copies = new HashMap<>();

    private final Map<Routine, Map<Variable, Closure>> closuresOfCopies = new HashMap<>();
    private int room = BUDGET;

    /** What the inputs of a copy are known to hold. */
    Map<Variable, Closure> closuresOf(Routine routine) {
        return closuresOfCopies.getOrDefault(routine, Map.of());
    }

    /** Whether the operand could be a reason for a copy. */
    boolean calls(Routine routine, int input) {
        return calledInputs(routine).contains(routine.inputs().get(input));
    }

    /** The call of a copy, which is yet to be simplified if it is new; or else the same call. */
    DirectCall specialize(DirectCall call, KnownValues known) {
        Routine general = call.routine();
        List<@Nullable Routine> key = new ArrayList<>();
        key.add(general);
        List<Expr> operands = new ArrayList<>(call.operands());
        boolean gains = false;
        for (int i = 0; i < call.operands().size(); i++) {
            if (known.structure(operands.get(i)) instanceof Closure closure
                    && closure.routine().kind() != Routine.Kind.AUTOMATON
                    && Exprs.areTrivial(closure.captured())
                    && calls(general, i)) {
                key.add(closure.routine());
                operands.addAll(new Rewriter().rewriteAll(closure.captured()));
                gains = true;
            } else {
                key.add(null);
            }
        }
        if (gains && !copies.containsKey(key) && room > 0 && operands.size() <= Routine.MOST_INPUTS) {
            copies.put(key, copy(general, key.subList(1, key.size())));
        }
        Routine copy = copies.get(key);
        return copy == null ? call : new DirectCall(copy, operands, call.site());
    }

    private Routine copy(Routine general, List<@Nullable Routine> given) {
        room -= CodeSize.of(general);
        Routine copy = general.withoutCode();
        new Copier(Site.NONE).copy(general, copy);
        List<Variable> inputs = copy.inputs();
        Map<Variable, Closure> closures = new HashMap<>();
        for (int i = 0; i < given.size(); i++) {
            Routine routine = given.get(i);
            if (routine != null) {
                List<Variable> captures = new Copier(Site.NONE).declareAll(routine.captures());
                copy.parameters().addAll(captures);
                closures.put(inputs.get(i), new Closure(routine, Exprs.reads(captures)));
            }
        }
        closuresOfCopies.put(copy, closures);
        called.put(copy, Set.of());
        return copy;
    }

    private Set<Variable> calledInputs(Routine routine) {
        Set<Variable> inputs = called.get(routine);
        if (inputs == null) {
            inputs = new HashSet<>();
            called.put(routine, inputs);
            boolean isProcedure = routine.kind() == Routine.Kind.PROCEDURE || routine.kind() == Routine.Kind.INLINE;
            if (isProcedure && CodeSize.of(routine) <= LARGEST) {
                findCalled(routine, inputs);
            }
        }
        return inputs;
    }

    /** An input that recursion replaces, as it does a continuation, would be known for the outermost call alone. */
    private void findCalled(Routine routine, Set<Variable> found) {
        List<Variable> inputs = routine.inputs();
        Set<Variable> replaced = new HashSet<>();
        Map<Variable, Variable> copied = new HashMap<>();
        for (Expr node : routine.nodes()) {
            if (node instanceof Let let && source(let.value(), copied) != null) {
                copied.put(let.variable(), source(let.value(), copied));
            } else if (node instanceof Call call) {
                found.add(source(call.callee(), copied));
            }
            for (int i = 0;
                    node instanceof DirectCall call && i < call.operands().size();
                    i++) {
                Variable passed = source(call.operands().get(i), copied);
                if (call.routine() == routine && passed != inputs.get(i)) {
                    replaced.add(inputs.get(i));
                } else if (inputs.contains(passed) && calls(call.routine(), i)) {
                    found.add(passed);
                }
            }
        }
        found.removeAll(replaced);
    }

    /** The variable whose value the expression gives, if that is a procedure. */
    private static @Nullable Variable source(Expr expr, Map<Variable, Variable> copied) {
        if (expr instanceof Operation operation && operation.primitive().intrinsic() == Intrinsic.CONVERT) {
            return source(operation.operands().get(0), copied);
        }
        return expr instanceof Local local ? copied.getOrDefault(local.variable(), local.variable()) : null;
    }
}
