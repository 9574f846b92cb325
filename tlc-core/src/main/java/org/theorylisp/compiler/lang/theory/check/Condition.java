package org.theorylisp.compiler.lang.theory.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Numbers;

/** A transition's condition, as an expression in the symbols under the heads. Equal conditions have equal values. */
sealed interface Condition {
    /** The library's {@code p}, as an operation. */
    String CHANCE = "p";

    /** The value for these symbols; null if it is not known. A symbol that is not known is null too. */
    @Nullable
    Object value(@Nullable Object[] symbols);

    /** The symbol on a tape, counted from 0. */
    record Symbol(int tape) implements Condition {
        @Override
        public @Nullable Object value(@Nullable Object[] symbols) {
            return symbols[tape];
        }
    }

    /** A literal, or a name that is sure to stand for one. */
    record Known(Object constant) implements Condition {
        @Override
        public Object value(@Nullable Object[] symbols) {
            return constant;
        }
    }

    /** A variable, by its name; or else anything at all, by a key that is equal to no other. */
    record Opaque(Object key) implements Condition {
        static Opaque unique() {
            return new Opaque(new Object());
        }

        @Override
        public @Nullable Object value(@Nullable Object[] symbols) {
            return null;
        }
    }

    /** A call of a builtin, or an {@code if}. */
    record Operation(String name, List<Condition> operands) implements Condition {
        @Override
        public @Nullable Object value(@Nullable Object[] symbols) {
            List<@Nullable Object> values = new ArrayList<>();
            operands.forEach(operand -> values.add(operand.value(symbols)));
            if (name.equals("if")) {
                return values.get(0) instanceof Boolean test ? values.get(test ? 1 : 2) : null;
            }
            if (name.equals("&") || name.equals("|")) {
                Boolean decisive = name.equals("|");
                return values.contains(decisive) ? decisive : values.contains(null) ? null : (Object) !decisive;
            }
            Object first = values.isEmpty() ? null : values.get(0);
            Object second = values.size() == 2 ? values.get(1) : null;
            if (name.equals("not")) {
                return first instanceof Boolean truth ? (Object) !truth : null;
            }
            return first == null || second == null ? null : binary(first, second);
        }

        /** Symbols are tried only against constants, so nothing else is worked out for them. */
        private @Nullable Object binary(Object a, Object b) {
            long constants = operands.stream().filter(Known.class::isInstance).count();
            if (constants == 0 || (constants == 1 && operands.stream().noneMatch(Symbol.class::isInstance))) {
                return null;
            }
            boolean numbers = Numbers.isNumber(a) && Numbers.isNumber(b);
            double order = numbers ? Numbers.compare(a, b, name) : Double.NaN;
            boolean folds = numbers && constants == 2;
            return switch (name) {
                case "=" -> Equality.equal(a, b);
                case "!=" -> !Equality.equal(a, b);
                case "<" -> order < 0;
                case "<=" -> order <= 0;
                case ">" -> order > 0;
                case ">=" -> order >= 0;
                case "+" -> folds ? Numbers.add(a, b) : null;
                case "-" -> folds ? Numbers.subtract(a, b) : null;
                case "*" -> folds ? Numbers.multiply(a, b) : null;
                case "/" -> folds && !Equality.equal(b, 0L) ? Numbers.divide(a, b) : null;
                default -> null;
            };
        }
    }

    /** It and all its parts. */
    default List<Condition> parts() {
        List<Condition> parts = new ArrayList<>(List.of(this));
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Operation operation) {
                parts.addAll(operation.operands());
            }
        }
        return parts;
    }
}
