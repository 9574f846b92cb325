package org.theorylisp.compiler.property;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.property.Callable.Native;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/** The builtins and the part of the library that generated programs use. */
final class Natives {
    private static final int WIDEST_NUMBER_BITS = 1000;

    /** The library's definitions. No generated program uses a name that starts with {@code own-}. */
    private static final List<Node> LIBRARY = Evaluator.parse("""
            (set! blank null)
            (set! left-end (void))
            (set! else #t)
            (set! wrap (lambda (own-f) (lambda [own-f] () own-f)))
            (set! make-tape-noblank (lambda (...) (cons 1 (cons left-end va_args))))
            (set! make-tape (lambda (...) (make-tape-noblank blank %va_args)))
            (set! R (automaton\\1 (s ({#t} -> halt))))
            (set! L (automaton\\1 (s ({#t} <- halt))))
            (set! W (lambda (own-x) (automaton\\1 [own-x] (s ({#t} own-x halt)))))
            (set! own-seek (lambda (own-step own-stop)
              (automaton\\1 [own-step own-stop] (s:own-step (own-stop . halt) ({#t} . self)))))
            (set! blankOnR (own-seek R {= blank}))
            (set! blankOnL (own-seek L {= blank}))
            (set! nonBlankOnR (own-seek R {!= blank}))
            (set! nonBlankOnL (own-seek L {!= blank}))
            (set! onR (lambda (own-x) (own-seek R (lambda [own-x] (own-y) (= own-x own-y)))))
            (set! onL (lambda (own-x) (own-seek L (lambda [own-x] (own-y) (= own-x own-y)))))
            (set! nonR (lambda (own-x) (own-seek R (lambda [own-x] (own-y) (!= own-x own-y)))))
            (set! nonL (lambda (own-x) (own-seek L (lambda [own-x] (own-y) (!= own-x own-y)))))
            """);

    private Natives() {}

    static Map<String, Callable> builtins(Evaluator evaluator) {
        Map<String, Callable> all = new HashMap<>();
        addArithmetic(all);
        addTests(all);
        all.put(
                "begin",
                new Native(2, (values, frame) -> values.isEmpty() ? Atom.VOID : values.get(values.size() - 1)));
        all.put("begin0", new Native(2, (values, frame) -> atLeastOne(values).get(0)));
        all.put("void", new Native(1, (values, frame) -> Atom.VOID));
        all.put("cons", binary(Pair::new));
        all.put("car", unary(value -> pair(value).car()));
        all.put("cdr", unary(value -> pair(value).cdr()));
        all.put("list", new Native(2048, (values, frame) -> Pair.list(values.toArray())));
        all.put("error", unary(message -> {
            throw new Failure("raised by the program");
        }));
        all.put("display", new Native(1, (values, frame) -> {
            atLeastOne(values).forEach(value -> evaluator.print(Printer.display(value)));
            return Atom.VOID;
        }));
        all.put("defined?", new Native(1, (values, frame) -> frame.owner(onlyString(values)) != null));
        all.put(
                "eval",
                new Native(
                        1,
                        (values, frame) -> evaluator.evaluate(
                                Evaluator.parse(onlyString(values)).get(0), frame)));
        return all;
    }

    static void fillLibrary(Evaluator evaluator, Frame library) {
        Map<String, Object> all = library.variables;
        all.put("quotient", binary(Numbers::quotient));
        all.put("abs", unary(Natives::absolute));
        all.put("length", unary(list -> (long) Pair.length(list, "length")));
        all.put(
                "append",
                new Native(
                        0,
                        (values, frame) -> Pair.list(values.stream()
                                .flatMap(list -> items(list).stream())
                                .toArray())));
        all.put(
                "range",
                binary((from, to) -> Pair.list(
                        LongStream.range((Long) from, (Long) to).boxed().toArray())));
        all.put("times", binary((count, list) -> {
            Object repeated = Atom.NULL;
            for (long i = 0; i < (Long) count; i++) {
                repeated = Pair.chain(items(list).toArray(), 0, repeated);
            }
            return repeated;
        }));
        all.put("map", new Native(2, (values, frame) -> {
            List<Object> results = new ArrayList<>();
            for (Object item : items(exactly(2, values).get(1))) {
                results.add(evaluator.call(values.get(0), List.of(item), frame));
            }
            return Pair.list(results.toArray());
        }));
        all.put(
                "filter",
                new Native(
                        2,
                        (values, frame) -> Pair.list(Arrays.stream(Pair.items(values.get(1), "filter"))
                                .filter(item -> truth(evaluator.call(values.get(0), List.of(item), frame)))
                                .toArray())));
        all.put("fold", new Native(3, (values, frame) -> {
            Object result = exactly(3, values).get(1);
            Object rest = values.get(2);
            for (; rest instanceof Pair pair; rest = pair.cdr()) {
                result = evaluator.call(values.get(0), List.of(result, pair.car()), frame);
            }
            if (rest != Atom.NULL) {
                throw new Failure("not a list");
            }
            return result;
        }));
        all.put("at", binary((index, list) -> {
            Object rest = list;
            for (long i = 0; i < (Long) index; i++) {
                rest = pair(rest).cdr();
            }
            return pair(rest).car();
        }));
        all.put("min", unary(list -> extreme(list, -1)));
        all.put("max", unary(list -> extreme(list, 1)));
        all.put("rep", new Native(3, (values, frame) -> {
            Object result = exactly(3, values).get(2);
            for (long i = 0; i < (Long) values.get(0); i++) {
                result = evaluator.call(values.get(1), List.of(result), frame);
            }
            return result;
        }));
        LIBRARY.forEach(definition -> evaluator.evaluate(definition, library));
    }

    private static Object extreme(Object list, int sign) {
        Object best = pair(list).car();
        for (Object item : items(list)) {
            best = sign * Numbers.compare(item, best, "extreme") > 0 ? item : best;
        }
        return best;
    }

    static boolean truth(Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw new Failure("not a boolean");
    }

    static Pair pair(Object value) {
        if (value instanceof Pair pair) {
            return pair;
        }
        throw new Failure("not a pair");
    }

    static List<Object> items(Object list) {
        return List.of(Pair.items(list, "items"));
    }

    private static void addArithmetic(Map<String, Callable> all) {
        all.put("+", arithmetic(Numbers::add, 0L, Natives::sumOfOne));
        all.put("*", arithmetic(Numbers::multiply, 1L, value -> Numbers.multiply(1L, value)));
        all.put("-", arithmetic(Numbers::subtract, null, value -> Numbers.subtract(0L, value)));
        all.put("/", arithmetic(Numbers::divide, null, value -> Numbers.divide(1L, value)));
        all.put("modulo", binary(Numbers::modulo));
        all.put("floor", unary(value -> Math.floor(Numbers.toReal(value, "floor"))));
        all.put("sqrt", unary(value -> Math.sqrt(Numbers.toReal(value, "sqrt"))));
    }

    private static void addTests(Map<String, Callable> all) {
        all.put(
                "=",
                new Native(
                        2,
                        (values, frame) -> atLeastOne(values).stream()
                                .skip(1)
                                .allMatch(value -> Equality.equal(values.get(0), value))));
        all.put("!=", binary((a, b) -> !Equality.equal(a, b)));
        all.put("<", binary((a, b) -> Numbers.compare(a, b, "<") < 0));
        all.put("<=", binary((a, b) -> Numbers.compare(a, b, "<=") <= 0));
        all.put(">", binary((a, b) -> Numbers.compare(a, b, ">") > 0));
        all.put(">=", binary((a, b) -> Numbers.compare(a, b, ">=") >= 0));
        all.put("not", unary(value -> !truth(value)));
        all.put("and", binary((a, b) -> Boolean.logicalAnd(truth(a), truth(b))));
        all.put("or", binary((a, b) -> Boolean.logicalOr(truth(a), truth(b))));
        all.put("xor", binary((a, b) -> truth(a) != truth(b)));
        all.put("null?", unary(value -> value == Atom.NULL));
        all.put("void?", unary(value -> value == Atom.VOID));
        all.put("pair?", unary(value -> value instanceof Pair));
        all.put("procedure?", unary(value -> value instanceof Callable));
        all.put("number?", unary(Numbers::isNumber));
        all.put("integer?", unary(Numbers::isInteger));
        all.put("rational?", unary(value -> value instanceof Rational));
        all.put("real?", unary(value -> value instanceof Double));
    }

    /** Folds from the left. Without an {@code identity} it needs an operand. */
    private static Native arithmetic(BinaryOperator<Object> operation, Object identity, UnaryOperator<Object> alone) {
        return new Native(2, (values, frame) -> {
            if (values.isEmpty() && identity != null) {
                return identity;
            }
            return atLeastOne(values).size() == 1
                    ? alone.apply(values.get(0))
                    : bounded(values.stream().reduce(operation).orElseThrow());
        });
    }

    private static Object sumOfOne(Object number) {
        if (number.equals(-0.0)) {
            throw new Undecided("the sign depends on whether a sum starts from zero");
        }
        return Numbers.add(0L, number);
    }

    private static Object bounded(Object number) {
        int bits = number instanceof Rational rational
                ? rational.numerator().bitLength() + rational.denominator().bitLength()
                : number instanceof BigInteger big ? big.bitLength() : 0;
        if (bits > WIDEST_NUMBER_BITS) {
            throw new Undecided("a number grows too wide");
        }
        return number;
    }

    private static Object absolute(Object number) {
        if (number instanceof Double real) {
            return Math.abs(real);
        }
        return Numbers.compare(number, 0L, "abs") < 0 ? Numbers.multiply(-1L, number) : number;
    }

    private static Native unary(UnaryOperator<Object> operation) {
        return new Native(
                1, (values, frame) -> operation.apply(exactly(1, values).get(0)));
    }

    private static Native binary(BinaryOperator<Object> operation) {
        return new Native(
                2, (values, frame) -> operation.apply(exactly(2, values).get(0), values.get(1)));
    }

    private static String onlyString(List<Object> values) {
        if (exactly(1, values).get(0) instanceof Text text) {
            return text.toString();
        }
        throw new Failure("not a string");
    }

    private static List<Object> exactly(int count, List<Object> values) {
        if (values.size() != count) {
            throw new Failure("wrong number of arguments");
        }
        return values;
    }

    private static List<Object> atLeastOne(List<Object> values) {
        return values.isEmpty() ? exactly(1, values) : values;
    }
}
