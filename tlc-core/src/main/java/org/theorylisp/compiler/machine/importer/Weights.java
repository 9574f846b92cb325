package org.theorylisp.compiler.machine.importer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Rational;

/**
 * Works out, without running a program, the constant numbers and conditions that its Markov chains are made of. A real
 * counts as the decimal that it is written as, so that 0.1, 0.2 and 0.7 leave nothing over.
 */
final class Weights {
    private static final int DEEPEST = 200;
    private static final int MOST_EVALUATIONS = 10_000_000;
    private static final int MOST_BITS = 100_000;
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/");

    /** The globals that are defined once, at the top level, and never set. */
    private final Map<String, Node> constants = new LinkedHashMap<>();

    private final Map<String, Integer> writes = new HashMap<>();
    private boolean exact = true;
    private int depth;
    private int evaluations;

    /** An expression, with what its local names stand for. */
    record Bound(Node node, Map<String, Bound> names) {
        Bound part(Node part) {
            return new Bound(part, names);
        }
    }

    Weights(List<Node> forms) {
        for (Node form : forms) {
            for (Node node : Nodes.all(form)) {
                String name = Nodes.written(node);
                if (name != null) {
                    writes.merge(name, 1, Integer::sum);
                }
            }
        }
        for (Node form : forms) {
            if (form instanceof Node.Define define
                    && writes.getOrDefault(define.name().text(), 0) == 1) {
                constants.put(define.name().text(), define.value());
            }
        }
    }

    /** In the order of their definitions. */
    Map<String, Node> constants() {
        return constants;
    }

    /** Whether no real has been met. */
    boolean areExact() {
        return exact;
    }

    /** Follows names, {@code let} and calls of the program's procedures, as far as they go. */
    Bound resolved(Bound start) {
        Bound at = start;
        for (int steps = 0; steps < DEEPEST && ++evaluations < MOST_EVALUATIONS; steps++) {
            Bound next = step(at);
            if (next == null) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** A procedure, with the names that it sees when the caller calls it: its captures, and then the caller's. */
    static Bound called(Bound procedure, Map<String, Bound> callers) {
        Map<String, Bound> names = new HashMap<>(callers);
        for (Node.Name capture :
                procedure.node() instanceof Node.ProcedureExpr made ? made.captures() : List.<Node.Name>of()) {
            names.put(capture.text(), procedure.part(capture));
        }
        return new Bound(procedure.node(), names);
    }

    private @Nullable Bound step(Bound at) {
        Map<String, Bound> names = at.names();
        if (at.node() instanceof Node.Name name) {
            if (names.containsKey(name.text())) {
                return writes.getOrDefault(name.text(), 0) <= (constants.containsKey(name.text()) ? 1 : 0)
                        ? names.get(name.text())
                        : null;
            }
            Node value = constants.get(name.text());
            return value == null ? null : new Bound(value, Map.of());
        }
        if (at.node() instanceof Node.Let let) {
            Map<String, Bound> inner = names;
            for (int i = 0; i < let.names().size(); i++) {
                Bound value = new Bound(let.values().get(i), inner);
                inner = new HashMap<>(inner);
                inner.put(let.names().get(i).text(), value);
            }
            return new Bound(let.body(), inner);
        }
        if (at.node() instanceof Node.Apply call
                && call.operator() instanceof Node.Name operator
                && !names.containsKey(operator.text())
                && constants.get(operator.text()) instanceof Node.Lambda lambda
                && lambda.parameters().size() == call.arguments().size()) {
            Map<String, Bound> inner = new HashMap<>(names);
            for (int i = 0; i < call.arguments().size(); i++) {
                inner.put(
                        lambda.parameters().get(i).text(),
                        at.part(call.arguments().get(i)));
            }
            return new Bound(lambda.body(), inner);
        }
        return null;
    }

    /** Whether it is this name of the library's, with its usual meaning. */
    boolean isBuiltIn(Bound given, String wanted) {
        Bound at = resolved(given);
        return at.node() instanceof Node.Name name
                && name.text().replace(Node.PRIVATE, "").equals(wanted)
                && !writes.containsKey(name.text())
                && !at.names().containsKey(name.text());
    }

    /** An integer or a fraction. */
    Object number(Bound given) {
        Bound at = resolved(given);
        Object value = Nodes.constant(at.node());
        if (value instanceof Double real) {
            return decimal(real, at.node().span());
        }
        if (value != null && Numbers.isNumber(value)) {
            return value;
        }
        if (at.node() instanceof Node.Apply call && call.arguments().size() >= 2 && depth < DEEPEST) {
            depth++;
            Object result = number(at.part(call.arguments().get(0)));
            for (Node operand : call.arguments().subList(1, call.arguments().size())) {
                result = apply(at.part(call.operator()), result, number(at.part(operand)), call.span());
            }
            depth--;
            return result;
        }
        throw CourseworkProblems.VARYING_WEIGHT.at(given.node().span());
    }

    /** The value of the items of a PN expression, such as {@code - 1 w}. */
    Object polish(Bound expression, List<Node> items) {
        Deque<Object> operands = new ArrayDeque<>();
        for (int i = items.size() - 1; i >= 0; i--) {
            Bound item = expression.part(items.get(i));
            boolean applies = operands.size() >= 2 && operator(item) != null;
            operands.push(
                    applies
                            ? apply(
                                    item,
                                    operands.pop(),
                                    operands.pop(),
                                    item.node().span())
                            : number(item));
        }
        if (operands.size() != 1) {
            throw CourseworkProblems.VARYING_WEIGHT.at(expression.node().span());
        }
        return operands.pop();
    }

    private @Nullable String operator(Bound item) {
        return OPERATORS.stream()
                .filter(name -> isBuiltIn(item, name))
                .findAny()
                .orElse(null);
    }

    private Object apply(Bound operator, Object a, Object b, Span place) {
        String name = operator(operator);
        if (name == null || evaluations >= MOST_EVALUATIONS) {
            throw CourseworkProblems.VARYING_WEIGHT.at(place);
        }
        if (name.equals("/") && numerator(b).signum() == 0) {
            throw CourseworkProblems.BAD_WEIGHT.at(place, "divided by zero");
        }
        Object result = switch (name) {
            case "+" -> Numbers.add(a, b);
            case "-" -> Numbers.subtract(a, b);
            case "*" -> Numbers.multiply(a, b);
            default -> Numbers.divide(a, b);
        };
        if (numerator(result).bitLength() + denominator(result).bitLength() > MOST_BITS) {
            throw CourseworkProblems.BAD_WEIGHT.at(place, "longer than " + MOST_BITS + " bits");
        }
        return result;
    }

    private Object decimal(double real, Span place) {
        if (!Double.isFinite(real)) {
            throw CourseworkProblems.BAD_WEIGHT.at(place, "infinite");
        }
        exact = false;
        BigDecimal decimal = BigDecimal.valueOf(real);
        int scale = Math.max(0, decimal.scale());
        return Rational.of(decimal.setScale(scale).unscaledValue(), BigInteger.TEN.pow(scale));
    }

    static BigInteger numerator(Object number) {
        return number instanceof Rational fraction ? fraction.numerator() : Numbers.toInteger(number, "p");
    }

    static BigInteger denominator(Object number) {
        return number instanceof Rational fraction ? fraction.denominator() : BigInteger.ONE;
    }
}
