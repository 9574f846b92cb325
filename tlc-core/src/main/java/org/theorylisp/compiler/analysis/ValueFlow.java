package org.theorylisp.compiler.analysis;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Use;
import org.theorylisp.compiler.ir.Walk;

/**
 * What values are used for, and what they seem to be, as far as variables, calls and cells show. It does not see through data,
 * and is for choices on which only speed depends.
 */
public final class ValueFlow {
    /** Where a value may come from, as bits. */
    private static final int CALCULATED = 1;

    private static final int OTHER_NUMBER = 1 << 1;
    private static final int NO_NUMBER = 1 << 2;

    /** By variable, by routine for its result, and by the name of a cell. */
    private final Map<Object, Node> holders = new HashMap<>();

    /** Where the value of each operation, and of each operand of one, goes. */
    private final IdentityHashMap<Expr, Node> places = new IdentityHashMap<>();

    final List<Node> nodes = new ArrayList<>();

    /** A place that values pass through. */
    static final class Node {
        final List<Node> sources = new ArrayList<>(1);
        final List<Node> sinks = new ArrayList<>(1);
        int uses;
        int origins;
        boolean getsRealConstant;
    }

    public ValueFlow(List<Routine> routines) {
        for (Routine routine : routines) {
            flow(routine.body(), holder(routine));
        }
        for (Node node : nodes) {
            spreadUses(node);
        }
        for (Node holder : holders.values()) {
            holder.origins |= (Use.any(holder.uses, Use.NUMBER) ? OTHER_NUMBER : 0)
                    | (Use.any(holder.uses, Use.STRUCTURE) ? NO_NUMBER : 0);
        }
        for (Node node : nodes) {
            spreadOrigins(node);
        }
    }

    /** The {@link Use}s of an operation's result. */
    public int usesOf(Operation operation) {
        return place(operation).uses;
    }

    /** Whether an operand of an operation seems to be a number that has no box yet. */
    public boolean seemsCalculated(Expr operand) {
        return seemsNumber(operand) && (origins(operand) & CALCULATED) != 0;
    }

    public boolean seemsNumber(Expr operand) {
        return origins(operand) != 0 && mayBeNumber(operand);
    }

    public boolean mayBeNumber(Expr operand) {
        return (origins(operand) & NO_NUMBER) == 0;
    }

    /** Takes note that an operand of an operation is to be taken without a box after all. */
    public void takeWide(Expr operand) {
        if (!(operand instanceof Constant)) {
            Node node = operand instanceof Local local ? holder(local.variable()) : place(operand);
            node.uses |= Use.WIDE;
            spreadUses(node);
        }
    }

    /** Constants and reads of variables may stand in several places. */
    private int origins(Expr operand) {
        if (operand instanceof Constant constant) {
            return originOf(constant);
        }
        return (operand instanceof Local local ? holder(local.variable()) : place(operand)).origins;
    }

    private static int originOf(Constant constant) {
        return Type.may(Type.of(constant.value()), Type.UNBOXED) ? OTHER_NUMBER : NO_NUMBER;
    }

    /** Of an operation, or of an operand of one. */
    Node place(Expr expr) {
        return Objects.requireNonNull(places.get(expr));
    }

    private Node node(int uses) {
        Node node = new Node();
        node.uses = uses;
        nodes.add(node);
        return node;
    }

    Node holder(Object key) {
        Node node = holders.get(key);
        if (node == null) {
            node = node(0);
            holders.put(key, node);
        }
        return node;
    }

    private static void link(Node source, Node sink) {
        source.sinks.add(sink);
        sink.sources.add(source);
    }

    private void flow(Expr expr, Node sink) {
        if (expr instanceof Constant constant) {
            sink.origins |= originOf(constant);
            sink.getsRealConstant |= constant.value() instanceof Double;
        } else if (expr instanceof Local local) {
            link(holder(local.variable()), sink);
        } else if (expr instanceof Operation operation) {
            operate(operation, sink);
        } else if (expr instanceof Lookup lookup) {
            link(holder(lookup.name()), sink);
            flowAll(Walk.children(lookup), sink);
        } else {
            List<Expr> children = Walk.children(expr);
            int firstTail = children.size() - Tails.children(expr).size();
            List<?> receivers = receivers(expr, sink);
            for (int i = 0; i < firstTail; i++) {
                flow(
                        children.get(i),
                        i < receivers.size() ? holder(receivers.get(i)) : node(expr instanceof If ? Use.TEST : 0));
            }
            flowAll(children.subList(firstTail, children.size()), sink);
        }
    }

    private void flowAll(List<Expr> values, Node sink) {
        for (Expr value : values) {
            flow(value, sink);
        }
    }

    /** What holds the values of the first children. It notes where the expression's own value comes from, too. */
    private List<?> receivers(Expr expr, Node sink) {
        if (expr instanceof DirectCall call) {
            link(holder(call.routine()), sink);
            return call.routine().inputs();
        }
        if (expr instanceof Closure closure) {
            sink.origins |= NO_NUMBER;
            return closure.routine().captures();
        }
        if (expr instanceof Assign || expr instanceof Store) {
            Object target = expr instanceof Assign assign ? assign.variable() : ((Store) expr).name();
            link(holder(target), sink);
            return List.of(target);
        }
        if (expr instanceof Recur recur) {
            return recur.head().variables();
        }
        return expr instanceof Let || expr instanceof Loop ? Walk.declaredBy(expr) : List.of();
    }

    private void operate(Operation operation, Node sink) {
        Primitive primitive = operation.primitive();
        Node result = node(0);
        link(result, sink);
        places.put(operation, result);
        if (primitive.isArithmetic()
                || primitive.intrinsic() == Intrinsic.SIGN
                || Type.only(primitive.result(), Type.NUMBER)) {
            result.origins = CALCULATED;
        } else if (primitive.result() != Type.NEVER && !Type.may(primitive.result(), Type.NUMBER)) {
            result.origins = NO_NUMBER;
        }
        for (int i = 0; i < operation.operands().size(); i++) {
            Expr operand = operation.operands().get(i);
            Node place = node(useOfOperand(operation, i));
            places.put(operand, place);
            flow(operand, place);
        }
    }

    private static int useOfOperand(Operation operation, int index) {
        Primitive primitive = operation.primitive();
        List<Expr> operands = operation.operands();
        if (primitive.intrinsic() == Intrinsic.EQUAL) {
            return operands.get(1 - index) instanceof Constant other
                    ? originOf(other) == NO_NUMBER ? 0 : Use.NUMBER
                    : Use.WIDE;
        }
        if (primitive.isArithmetic() || primitive.isComparison() || primitive.intrinsic() == Intrinsic.SIGN) {
            return Use.NUMBER;
        }
        RecordAccess access = RecordAccess.of(operation);
        if (access != null) {
            return primitive == RecordAccess.SET && index == operands.size() - 1 ? Use.WIDE : Use.STRUCTURE;
        }
        if (primitive.selects() || (primitive.intrinsic() == Intrinsic.NTH && index == 1)) {
            return Use.STRUCTURE;
        }
        if (primitive.indexesVector() && index < 2) {
            return index == 0 ? Use.STRUCTURE : Use.NUMBER;
        }
        boolean onlyAsks =
                primitive.result() == Type.NEVER || (operands.size() == 1 && primitive.result() == Type.BOOLEAN);
        return onlyAsks ? 0 : useOfParameter(primitive.method(), index);
    }

    /** By the rules that {@link Primitive} gives. */
    private static int useOfParameter(Method method, int operand) {
        Class<?>[] parameters = method.getParameterTypes();
        int left = operand;
        for (int i = 0; i < parameters.length; i++) {
            boolean isWide =
                    parameters[i] == Object.class && i + 1 < parameters.length && parameters[i + 1] == long.class;
            boolean isNumber = parameters[i] == long.class || parameters[i] == double.class;
            if ((isNumber || parameters[i] == Object.class) && left-- == 0) {
                return isNumber ? Use.NUMBER : isWide ? Use.WIDE : Use.BOXED;
            }
            i += isWide ? 1 : 0;
        }
        return Use.BOXED;
    }

    private static void spreadUses(Node start) {
        Deque<Node> changed = new ArrayDeque<>(2);
        for (Node node = start; node != null; node = changed.poll()) {
            for (Node source : node.sources) {
                if ((source.uses | node.uses) != source.uses) {
                    source.uses |= node.uses;
                    changed.add(source);
                }
            }
        }
    }

    private static void spreadOrigins(Node start) {
        Deque<Node> changed = new ArrayDeque<>(2);
        for (Node node = start; node != null; node = changed.poll()) {
            for (Node sink : node.sinks) {
                if ((sink.origins | node.origins) != sink.origins) {
                    sink.origins |= node.origins;
                    changed.add(sink);
                }
            }
        }
    }
}
