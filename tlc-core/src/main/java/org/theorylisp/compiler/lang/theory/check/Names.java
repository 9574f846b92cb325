package org.theorylisp.compiler.lang.theory.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.NameHints;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Warnings;

/** Says what the names at one place in a program mean, as far as that is sure under dynamic scope. */
final class Names {
    private static final AbstractValue UNKNOWN = new AbstractValue.Unknown();
    private static final int LONGEST_ALIAS_CHAIN = 8;

    private final NameUsage usage;
    private final OpaqueCode opaque;
    private final Map<String, Deque<Local>> locals = new HashMap<>();
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final Set<String> definedSoFar = new HashSet<>();
    private final Map<String, AbstractValue> library = new HashMap<>();
    private final NameHints hints = new NameHints(500);
    private int procedures;
    private int polishExpressions;
    private int clock;

    /** The text in which some variables are bound. Its start and end are times of the walk. */
    static final class Frame {
        final int depth;
        final int start;
        int end = Integer.MAX_VALUE;
        private final Node owner;
        private final List<String> names = new ArrayList<>();

        private Frame(int depth, int start, Node owner) {
            this.depth = depth;
            this.start = start;
            this.owner = owner;
        }
    }

    /** A variable that the text around a place binds. It is equal only to itself. */
    static final class Local {
        final Frame frame;
        final AbstractValue shape;
        private final int procedures;

        private Local(Frame frame, AbstractValue shape, int procedures) {
            this.frame = frame;
            this.shape = shape;
            this.procedures = procedures;
        }
    }

    Names(NameUsage usage, OpaqueCode opaque) {
        this.usage = usage;
        this.opaque = opaque;
    }

    Frame enter(Node owner) {
        procedures += owner instanceof Node.ProcedureExpr ? 1 : 0;
        polishExpressions += owner instanceof Node.PolishExpr ? 1 : 0;
        frames.push(new Frame(frames.size(), tick(), owner));
        return frames.element();
    }

    void bind(String name, AbstractValue shape) {
        frames.element().names.add(name);
        locals.computeIfAbsent(name, first -> new ArrayDeque<>()).push(new Local(frames.element(), shape, procedures));
    }

    void leave() {
        Frame frame = frames.pop();
        frame.end = tick();
        frame.names.forEach(name -> Objects.requireNonNull(locals.get(name)).pop());
        procedures -= frame.owner instanceof Node.ProcedureExpr ? 1 : 0;
        polishExpressions -= frame.owner instanceof Node.PolishExpr ? 1 : 0;
    }

    int tick() {
        return clock++;
    }

    void noteDefinition(String name) {
        definedSoFar.add(name);
    }

    boolean isInProcedure() {
        return procedures > 0;
    }

    boolean isInPolish() {
        return polishExpressions > 0;
    }

    @Nullable
    Local local(String name) {
        Deque<Local> found = locals.get(name);
        return found == null ? null : found.peek();
    }

    AbstractValue ofOperator(Node operator) {
        Builtin builtin = Library.reserved(operator);
        return builtin != null ? new AbstractValue.OfBuiltin(builtin) : of(operator);
    }

    AbstractValue of(Node node) {
        return of(node, LONGEST_ALIAS_CHAIN, true);
    }

    /** As {@link #of}, for a part of a procedure that is written here, but has not been entered. */
    AbstractValue ofPart(Node node, Node.ProcedureExpr procedureExpr) {
        if (node instanceof Node.Name name
                && (NameUsage.isArgument(name.text())
                        || NameUsage.boundBy(procedureExpr).contains(name.text()))) {
            return UNKNOWN;
        }
        procedures++;
        AbstractValue shape = of(node);
        procedures--;
        return shape;
    }

    /** Without {@code here} the node stands elsewhere, where any variable may be bound. */
    private AbstractValue of(Node node, int fuel, boolean here) {
        Object constant = Nodes.constant(node);
        if (constant != null) {
            return new AbstractValue.Data(constant);
        }
        if (node instanceof Node.ProcedureExpr procedureExpr) {
            return new AbstractValue.OfProcedure(procedureExpr);
        }
        if (node instanceof Node.Name name && fuel > 0) {
            return variable(name.text(), fuel - 1, here);
        }
        if (node instanceof Node.Let let && let.body() instanceof Node.ProcedureExpr procedureExpr) {
            return new AbstractValue.OfProcedure(procedureExpr);
        }
        Builtin called = node instanceof Node.Apply call ? Library.reserved(call.operator()) : null;
        return called != null && !called.mayGiveProcedure() ? new AbstractValue.Data(null) : UNKNOWN;
    }

    private AbstractValue variable(String name, int fuel, boolean here) {
        if (usage.isAssigned(name) || name.equals(Library.DRAW)) {
            return UNKNOWN;
        }
        Local local = here ? local(name) : null;
        if (local != null) {
            boolean sure = local.procedures == procedures
                    || (usage.bindings(name) == 1 && usage.definitions(name).isEmpty());
            return sure && !opaque.mentions(name) ? local.shape : UNKNOWN;
        }
        List<Node> definitions = usage.definitions(name);
        boolean mayBeHidden = usage.bindings(name) > 0 && (isInProcedure() || !here);
        if (mayBeHidden || (opaque.mentions(name) && Library.reserved(name) == null)) {
            return UNKNOWN;
        }
        if (definitions.isEmpty()) {
            return provided(name);
        }
        // Until its definition has run, a name means what the library provides.
        boolean mayBeEarly = !isInProcedure() && !definedSoFar.contains(name) && isProvided(name);
        return definitions.size() == 1 && !mayBeEarly ? of(definitions.get(0), fuel, false) : UNKNOWN;
    }

    private AbstractValue provided(String name) {
        return library.computeIfAbsent(name, first -> {
            Builtin builtin = Library.builtin(name);
            Node definition = Library.definition(name);
            return builtin != null
                    ? new AbstractValue.OfBuiltin(builtin)
                    : definition != null ? of(definition, 0, false) : UNKNOWN;
        });
    }

    private boolean isProvided(String name) {
        return !(provided(name) instanceof AbstractValue.Unknown) || name.equals(Library.DRAW);
    }

    /** Whether the shape is that of the library's procedure of this name. */
    boolean isLibrarys(AbstractValue shape, String name) {
        return shape == provided(name);
    }

    /** Whether the program has a variable of the name here, and nothing shows that it is a procedure. */
    boolean isProgramsData(Node.Name name) {
        return (local(name.text()) != null && !of(name).isProcedure()) || of(name) instanceof AbstractValue.Data;
    }

    /** Whether the innermost procedure is a lambda or a PN expression, and the name means its copy of a capture. */
    boolean isCopy(String name) {
        Local local = local(name);
        return local != null
                && local.procedures == procedures
                && local.frame.owner instanceof Node.ProcedureExpr owner
                && !(owner instanceof Node.Automaton)
                && Nodes.texts(owner.captures()).contains(name)
                && !NameUsage.boundBy(owner).contains(name);
    }

    /** A warning, if no variable of this name can exist here. */
    Optional<Finding> unbound(Node.Name use) {
        String name = use.text();
        boolean boundElsewhere = usage.bindings(name) > 0;
        if (local(name) != null
                || (boundElsewhere && isInProcedure())
                || !usage.definitions(name).isEmpty()
                || usage.mayAppear(name)
                || opaque.mayBind(name)
                || isProvided(name)) {
            return Optional.empty();
        }
        return Optional.of((boundElsewhere ? Warnings.NOT_BOUND_HERE : Warnings.BOUND_NOWHERE)
                .warning(use.span(), name)
                .withHint(hint(name)));
    }

    private Hint.@Nullable Advice hint(String name) {
        if (NameUsage.isArgument(name)) {
            return Hint.ARGUMENT_OUTSIDE_PN.of(name);
        }
        Hint.Advice misuse = Library.misuse(name);
        if (misuse != null) {
            return misuse;
        }
        Hint.Advice counterpart = usage.bindings(name) > 0 ? null : Library.counterpart(name);
        if (counterpart != null) {
            return counterpart;
        }
        if (name.codePoints().anyMatch(point -> point >= '\u2018' && point <= '\u201f')) {
            return Hint.CURLY_QUOTE_IN_NAME.of();
        }
        return hints.of(
                name,
                () -> Stream.concat(usage.knownNames(), Library.vocabulary().stream())
                        .toList());
    }

    /** A warning, if the variable is meant to be called and a builtin's name keeps it from that. */
    Optional<Finding> hidden(Node.Name name, AbstractValue value, boolean global) {
        boolean meantToBeCalled = value.isProcedure()
                || (global && value instanceof AbstractValue.Unknown && usage.isCalled(name.text()));
        return Library.reserved(name.text()) != null && meantToBeCalled
                ? Optional.of(Warnings.HIDDEN_DEFINITION.warning(name.span(), name.text()))
                : Optional.empty();
    }
}
