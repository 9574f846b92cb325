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
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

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
            int passed = provided.builtin().callbackArity(count);
            if (callback >= 0 && callback < count && provided.builtin().accepts(count) && passed >= 0) {
                checkCalledWith(arguments.get(callback), passed);
            }
            if (provided.builtin().name().equals("format")
                    && count > 0
                    && Nodes.constant(arguments.get(0)) instanceof Text template
                    && template.toString().endsWith("\\n")) {
                warnings.add(Warnings.PLAIN_BACKSLASH.warning(arguments.get(0).span()));
            }
        }
        if (callee instanceof AbstractValue.Data && call.operator() instanceof Node.Name name) {
            boolean hides = Library.hasProcedure(name.text());
            warnings.add(Warnings.NOT_A_PROCEDURE
                    .warning(call.span(), name.text())
                    .withHint(hides ? Hint.HIDES_LIBRARY.of(name.text()) : null));
        }
    }

    /** For a transition's test, in a machine with so many tapes. */
    void checkTest(Node test, int tapes) {
        if (names.of(test) instanceof AbstractValue.Data data && data.constant() != null) {
            String value = Printer.brief(data.constant());
            String shown = test instanceof Node.Name name ? "`" + name.text() + "`" : value;
            warnings.add(Warnings.NOT_A_TEST.warning(
                    test.span(), shown, data.constant() instanceof Boolean ? "{" + value + "}" : "{= " + value + "}"));
        }
        Node head = test instanceof Node.PolishExpr polish && polish.items().size() > 1
                ? polish.items().get(0)
                : null;
        if (tapes == 0
                && head instanceof Node.Name name
                && name.text().equals(Condition.CHANCE)
                && names.isProgramsData(name)) {
            warnings.add(Warnings.HIDDEN_CHANCE.warning(head.span()));
        }
    }

    /** For an expression whose value something else calls. */
    void checkCalledWith(Node procedure, int count) {
        check(procedure, names.of(procedure), count, false, procedure.span());
    }

    private void check(Node operator, AbstractValue callee, int count, boolean orMore, Span place) {
        int fewest;
        int optional = 0;
        boolean variadic;
        String noun = "argument";
        if (callee instanceof AbstractValue.OfBuiltin provided) {
            Builtin builtin = provided.builtin();
            variadic = builtin.variadic();
            fewest = NEED_AN_ARGUMENT.contains(builtin.name()) ? 1 : builtin.required();
            optional = builtin.optional();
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
        if (count < fewest ? !orMore : count > fewest + optional && !variadic) {
            warnings.add(Warnings.ARGUMENT_COUNT.warning(
                    place,
                    operator instanceof Node.Name name ? "`" + Library.publicName(name.text()) + "`" : "this procedure",
                    (variadic ? "at least " : optional > 0 ? fewest + " to " : "")
                            + Problem.count(fewest + optional, noun),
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
        if (callsArgument(polish, items)) {
            return;
        }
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

    /** Warns if a procedure that was meant for {@code map} or its like takes their other operand instead. */
    private boolean callsArgument(Node.PolishExpr polish, List<AbstractValue> items) {
        for (int i = 0; i + 1 < items.size(); i++) {
            if (items.get(i) instanceof AbstractValue.OfBuiltin taker
                    && taker.builtin().callback() == 0
                    && items.get(i + 1).isProcedure()
                    && items.get(i + 1).prefixArity() > 0
                    && items.size() - i - 1 <= taker.builtin().prefixArity()) {
                Node meant = polish.items().get(i + 1);
                warnings.add(Warnings.PN_CALLS_ARGUMENT.warning(
                        meant.span(),
                        meant instanceof Node.Name name ? "`" + name.text() + "`" : "this procedure",
                        taker.builtin().name()));
                return true;
            }
        }
        return false;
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
