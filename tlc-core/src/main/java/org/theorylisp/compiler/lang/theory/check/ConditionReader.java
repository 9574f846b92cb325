package org.theorylisp.compiler.lang.theory.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.runtime.value.Atom;

/** Makes a {@link Condition} of the expression that starts a transition. */
final class ConditionReader {
    /** Those that depend on their operands alone, besides the tests whose names end in a question mark. */
    private static final Set<String> PURE = Set.of(
            "=", "!=", "<", "<=", ">", ">=", "&", "|", "xor", "not", "+", "-", "*", "/", "modulo", "car", "cdr",
            "strlen");

    private final Names names;
    private final int tapes;

    ConditionReader(Names names, int tapes) {
        this.names = names;
        this.tapes = tapes;
    }

    Condition read(Node node) {
        if (node instanceof Node.PolishExpr polish) {
            return reduce(polish);
        }
        if (node instanceof Node.Lambda lambda) {
            return expression(lambda.body(), lambda);
        }
        AbstractValue shape = names.of(node);
        if (shape instanceof AbstractValue.OfProcedure written) {
            // Its variables are those of the place where it was written, so it is read only if it has none.
            List<Node> body = Nodes.children(written.procedureExpr());
            boolean always = body.size() == 1 && Objects.equals(Nodes.constant(body.get(0)), true);
            if (always
                    || Nodes.all(written.procedureExpr()).stream()
                            .allMatch(part -> isPlain(part, written.procedureExpr()))) {
                return read(written.procedureExpr());
            }
        }
        return apply(shape, symbols(tapes));
    }

    private boolean isPlain(Node part, Node.ProcedureExpr procedureExpr) {
        return !(part instanceof Node.Name name)
                || (names.local(name.text()) == null
                        && (tape(name, procedureExpr) >= 0
                                || !(names.ofPart(name, procedureExpr) instanceof AbstractValue.Unknown)));
    }

    private List<Condition> symbols(int count) {
        return IntStream.range(0, count)
                .<Condition>mapToObj(Condition.Symbol::new)
                .toList();
    }

    private Condition reduce(Node.PolishExpr polish) {
        Deque<Condition> stack = new ArrayDeque<>();
        for (int i = polish.items().size() - 1; i >= 0; i--) {
            Node item = polish.items().get(i);
            AbstractValue shape = names.ofPart(item, polish);
            if (!shape.isProcedure()) {
                stack.push(expression(item, polish));
                continue;
            }
            int missing = Math.max(0, shape.prefixArity() - stack.size());
            if (missing > tapes) {
                return Condition.Opaque.unique();
            }
            List<Condition> operands = new ArrayList<>(symbols(missing));
            while (operands.size() < shape.prefixArity()) {
                operands.add(stack.pop());
            }
            stack.push(apply(shape, operands));
        }
        // A lone variable may well be a procedure, with effects.
        return stack.size() == 1 && !(stack.peek() instanceof Condition.Opaque)
                ? stack.pop()
                : Condition.Opaque.unique();
    }

    private Condition expression(Node node, Node.ProcedureExpr procedureExpr) {
        if (names.ofPart(node, procedureExpr) instanceof AbstractValue.Data data && data.constant() != null) {
            return new Condition.Known(data.constant());
        }
        if (node instanceof Node.Name name) {
            int tape = tape(name, procedureExpr);
            return tape >= 0 ? new Condition.Symbol(tape) : new Condition.Opaque(name.text());
        }
        if (node instanceof Node.If) {
            return new Condition.Operation("if", expressions(Nodes.children(node), procedureExpr));
        }
        if (node instanceof Node.Apply call && call.operator() instanceof Node.Name name && !call.splices()) {
            AbstractValue callee =
                    Library.reserved(name.text()) != null ? names.ofOperator(name) : names.ofPart(name, procedureExpr);
            return apply(callee, expressions(call.arguments(), procedureExpr));
        }
        return Condition.Opaque.unique();
    }

    private List<Condition> expressions(List<Node> nodes, Node.ProcedureExpr procedureExpr) {
        return nodes.stream().map(node -> expression(node, procedureExpr)).toList();
    }

    /** Negative if the name is not that of a symbol. */
    private int tape(Node.Name name, Node.ProcedureExpr procedureExpr) {
        int tape = procedureExpr instanceof Node.Lambda lambda
                ? Nodes.texts(lambda.parameters()).lastIndexOf(name.text())
                : Nodes.argumentNumber(name.text()) - 1;
        return tape < tapes ? tape : -1;
    }

    private Condition apply(AbstractValue callee, List<Condition> operands) {
        if (names.isLibrarys(callee, Condition.CHANCE) && operands.size() == 1) {
            // Each call takes its weight from the draw, so no two are the same.
            return new Condition.Operation(Condition.CHANCE, List.of(operands.get(0), Condition.Opaque.unique()));
        }
        String name = callee instanceof AbstractValue.OfBuiltin provided
                ? provided.builtin().name()
                : "";
        if (operands.size() == 1 && (name.equals("null?") || name.equals("void?"))) {
            return new Condition.Operation(
                    "=", List.of(operands.get(0), new Condition.Known(name.equals("null?") ? Atom.NULL : Atom.VOID)));
        }
        String meant = name.equals("and") ? "&" : name.equals("or") ? "|" : name;
        if (!PURE.contains(meant) && !meant.endsWith("?")) {
            return Condition.Opaque.unique();
        }
        Condition operation = new Condition.Operation(meant, operands);
        Object constant =
                operands.stream().allMatch(Condition.Known.class::isInstance) ? operation.value(new Object[0]) : null;
        return constant != null ? new Condition.Known(constant) : operation;
    }
}
