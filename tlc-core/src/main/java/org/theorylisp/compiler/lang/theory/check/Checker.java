package org.theorylisp.compiler.lang.theory.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Warnings;

/** Walks a program once, keeping track of the variables in sight and of where each value goes, and has every check look at it. */
public final class Checker {
    private static final AbstractValue UNKNOWN = new AbstractValue.Unknown();
    private static final int NO_MACHINE = -1;

    /** The procedures whose result holds their arguments. */
    private static final List<String> CONTAINERS =
            List.of("cons", "list", "append", "wrap", "cur", "tlc~dict-put", "vector", "hash-table");

    private final List<Finding> warnings = new ArrayList<>();
    private final Names names;
    private final Escapes escapes;
    private final CallChecks calls;

    /** How many loops lie between this place and its procedure. In one, a captured copy may well serve as a counter. */
    private int loops;

    private Checker(List<Node> forms, OpaqueCode opaque) {
        names = new Names(new NameUsage(forms), opaque);
        escapes = new Escapes(names);
        calls = new CallChecks(names, warnings);
    }

    public static List<Finding> warnings(List<Node> forms, OpaqueCode opaque) {
        Checker checker = new Checker(forms, opaque);
        checker.walkAll(forms);
        checker.calls.finish();
        checker.warnings.addAll(checker.escapes.warnings());
        checker.warnings.removeIf(warning -> Library.holds(warning.span()));
        return checker.warnings;
    }

    private void walkAll(List<? extends Node> nodes) {
        nodes.forEach(node -> walk(node, Escapes.Destination.USED_UP));
    }

    private void walk(Node node, Escapes.Destination destination) {
        if (node instanceof Node.Name name) {
            read(name, destination);
        } else if (node instanceof Node.Apply call) {
            call(call, destination);
        } else if (node instanceof Node.Define define) {
            names.hidden(define.name(), names.of(define.value()), true).ifPresent(warnings::add);
            walk(
                    define.value(),
                    new Escapes.Destination(Integer.MAX_VALUE, define.name().text(), null));
            names.noteDefinition(define.name().text());
        } else if (node instanceof Node.Set update) {
            String variable = update.name().text();
            if (loops == 0 && update.readsFirst() && names.isCopy(variable)) {
                warnings.add(Warnings.LOST_ASSIGNMENT.warning(update.span(), variable));
            }
            if (names.local(variable) != null) {
                escapes.mention(update.name());
            }
            walk(update.value(), new Escapes.Destination(Integer.MAX_VALUE, variable, names.local(variable)));
        } else if (node instanceof Node.Let let) {
            let(let, destination);
        } else if (node instanceof Node.If branch) {
            walk(branch.test(), Escapes.Destination.USED_UP);
            walk(branch.then(), destination);
            walk(branch.otherwise(), destination);
        } else if (node instanceof Node.Cond cond) {
            walkAll(cond.tests());
            cond.results().forEach(result -> walk(result, destination));
        } else if (node instanceof Node.Try guarded) {
            walk(guarded.body(), destination);
            Names.Frame frame = names.enter(guarded);
            names.bind(guarded.message().text(), UNKNOWN);
            walk(guarded.handler(), destination.leaving(frame));
            names.leave();
        } else if (node instanceof Node.ProcedureExpr procedureExpr) {
            procedure(procedureExpr, NO_MACHINE);
            escapes.flow(procedureExpr, destination);
        } else {
            int depth = node instanceof Node.While ? 1 : 0;
            loops += depth;
            walkAll(Nodes.children(node));
            loops -= depth;
        }
    }

    private void read(Node.Name name, Escapes.Destination destination) {
        names.unbound(name).ifPresent(warnings::add);
        escapes.mention(name);
        Names.Local local = names.local(name.text());
        if (local != null && local.shape instanceof AbstractValue.OfProcedure written) {
            escapes.flow(written.procedureExpr(), destination);
        }
    }

    private void call(Node.Apply call, Escapes.Destination destination) {
        calls.check(call);
        AbstractValue callee = names.ofOperator(call.operator());
        if (Library.reserved(call.operator()) == null) {
            walk(call.operator(), Escapes.Destination.USED_UP);
        }
        List<Node> arguments = call.arguments();
        int result = call.isCallOf("begin") ? arguments.size() - 1 : call.isCallOf("begin0") ? 0 : -1;
        boolean keepsAll = CONTAINERS.stream().anyMatch(container -> names.isLibrarys(callee, container))
                || call.isCallOf("cons")
                || call.isCallOf("list");
        for (int i = 0; i < arguments.size(); i++) {
            walk(arguments.get(i), keepsAll || i == result ? destination : Escapes.Destination.USED_UP);
        }
    }

    private void let(Node.Let let, Escapes.Destination destination) {
        Names.Frame frame = names.enter(let);
        for (int i = 0; i < let.names().size(); i++) {
            Node value = let.values().get(i);
            AbstractValue shape = names.of(value);
            names.hidden(let.names().get(i), value instanceof Node.ProcedureExpr ? shape : UNKNOWN, false)
                    .ifPresent(warnings::add);
            walk(value, Escapes.Destination.USED_UP);
            names.bind(let.names().get(i).text(), shape);
        }
        walk(let.body(), destination.leaving(frame));
        names.leave();
    }

    /** {@code symbols} is the number of tapes, if a machine calls the procedure. */
    private void procedure(Node.ProcedureExpr procedureExpr, int symbols) {
        walkAll(procedureExpr.captures());
        List<AbstractValue> captured =
                procedureExpr.captures().stream().map(names::of).toList();
        boolean insidePolish = names.isInPolish();
        Names.Frame frame = names.enter(procedureExpr);
        escapes.enter(frame);
        int outerLoops = loops;
        loops = 0;
        for (int i = 0; i < captured.size(); i++) {
            names.bind(procedureExpr.captures().get(i).text(), captured.get(i));
        }
        NameUsage.boundBy(procedureExpr).forEach(parameter -> names.bind(parameter, UNKNOWN));
        if (procedureExpr instanceof Node.Lambda lambda) {
            walk(lambda.body(), Escapes.Destination.USED_UP.leaving(frame));
        } else if (procedureExpr instanceof Node.PolishExpr polish) {
            calls.check(polish, symbols, insidePolish);
            walkAll(polish.items());
        } else if (procedureExpr instanceof Node.Automaton automaton) {
            new MachineChecks(automaton, names, warnings).run();
            automaton.states().forEach(state -> state(state, automaton.prefixArity()));
        }
        loops = outerLoops;
        escapes.leave(procedureExpr);
        names.leave();
    }

    private void state(StateNode state, int tapes) {
        calledByMachine(state.base(), tapes);
        calledByMachine(state.output(), tapes);
        for (TransitionNode transition : state.transitions()) {
            calls.checkTest(transition.condition(), tapes);
            calledByMachine(transition.condition(), tapes);
            walkAll(transition.operations().stream()
                    .filter(operation -> !TransitionNode.isMovement(operation))
                    .toList());
            calledByMachine(transition.output(), tapes);
        }
    }

    private void calledByMachine(@Nullable Node node, int tapes) {
        if (node == null) {
            return;
        }
        calls.checkCalledWith(node, tapes);
        if (node instanceof Node.PolishExpr polish) {
            procedure(polish, tapes);
        } else {
            walk(node, Escapes.Destination.USED_UP);
        }
    }
}
