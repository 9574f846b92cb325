package org.theorylisp.compiler.lang.theory.check;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Warnings;

/** Checks that procedures are given what they take. */
final class CallChecks {
    /** A prefix arity this large only stands for "any number", as that of {@code list} does. */
    private static final int ABSURD_ARITY = 1000;

    private static final Set<String> NEED_AN_ARGUMENT =
            Set.of("-", "/", "=", "!=", "display", "putchar", ">>", "set-putall");

    private final Names names;
    private final List<Finding> warnings;
    private final IdentityHashMap<Node.ProcedureExpr, Reduction> reductions = new IdentityHashMap<>();
    private final List<PolishCall> polishCalls = new ArrayList<>();

    private record PolishCall(Node.ProcedureExpr callee, int count, Span place) {}

    CallChecks(Names names, List<Finding> warnings) {
        this.names = names;
        this.warnings = warnings;
    }

    void check(Node.Apply call) {
        AbstractValue callee = names.ofOperator(call.operator());
        List<Node> arguments = call.arguments();
        int count = (int) arguments.stream()
                .filter(argument -> !(argument instanceof Node.Splice))
                .count();
        check(call.operator(), callee, count, call.splices(), call.span());
        if (callee instanceof AbstractValue.OfBuiltin provided && !call.splices()) {
            int callback = provided.builtin().callback();
            if (callback >= 0 && count == provided.builtin().prefixArity()) {
                checkCalledWith(arguments.get(callback), provided.builtin().callbackArity());
            }
        }
    }

    /** For an expression whose value something else calls. */
    void checkCalledWith(Node procedure, int count) {
        check(procedure, names.of(procedure), count, false, procedure.span());
    }

    private void check(Node operator, AbstractValue callee, int count, boolean orMore, Span place) {
        int fewest;
        boolean variadic;
        String noun = "argument";
        if (callee instanceof AbstractValue.OfBuiltin provided) {
            Builtin builtin = provided.builtin();
            variadic = builtin.variadic();
            fewest = !variadic ? builtin.prefixArity() : NEED_AN_ARGUMENT.contains(builtin.name()) ? 1 : 0;
        } else if (!(callee instanceof AbstractValue.OfProcedure written)) {
            return;
        } else if (written.procedureExpr() instanceof Node.Lambda lambda) {
            variadic = lambda.variadic();
            fewest = lambda.parameters().size();
        } else if (written.procedureExpr() instanceof Node.Automaton) {
            variadic = false;
            fewest = callee.prefixArity();
            noun = "tape";
        } else {
            if (!orMore) {
                polishCalls.add(new PolishCall(written.procedureExpr(), count, place));
            }
            return;
        }
        if (count < fewest ? !orMore : count > fewest && !variadic) {
            warnings.add(Warnings.ARGUMENT_COUNT.warning(
                    place,
                    operator instanceof Node.Name name ? "`" + Library.publicName(name.text()) + "`" : "this procedure",
                    (variadic ? "at least " : "") + Problem.count(fewest, noun),
                    (orMore ? "at least " : "") + count));
        }
    }

    /** Call it inside the expression's frame. {@code symbols} is the number of tapes, if a machine calls it, or else negative. */
    void check(Node.PolishExpr polish, int symbols, boolean insideAnother) {
        List<AbstractValue> items = new ArrayList<>();
        for (Node item : polish.items()) {
            int number = item instanceof Node.Name name ? Nodes.argumentNumber(name.text()) : 0;
            items.add(number > 0 && number <= symbols ? new AbstractValue.Data(null) : names.of(item));
            if (symbols >= 0 && number > symbols && !insideAnother) {
                warnings.add(Warnings.PN_LACKS_TAPE.warning(item.span(), number, Problem.count(symbols, "tape")));
            }
        }
        Reduction reduction = Reduction.of(items);
        if (reduction.values() > 1) {
            warnings.add(Warnings.PN_FAILS.warning(polish.span()));
        } else if (reduction.arguments() > ABSURD_ARITY) {
            warnings.add(
                    Warnings.PN_ABSURD_ARITY.warning(polish.span(), Problem.count(reduction.arguments(), "argument")));
        } else {
            reductions.put(polish, reduction);
            if (reduction.insertions() > 1) {
                warnings.add(Warnings.PN_INSERTIONS.warning(polish.span(), reduction.insertions()));
            }
        }
    }

    /** Call it when the whole program has been walked. */
    void finish() {
        for (PolishCall call : polishCalls) {
            Reduction reduction = reductions.get(call.callee());
            if (reduction != null && reduction.arguments() > call.count()) {
                warnings.add(Warnings.PN_LACKS_ARGUMENTS.warning(
                        call.place(), Problem.count(reduction.arguments(), "argument"), call.count()));
            }
        }
    }
}
