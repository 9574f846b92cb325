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

/** Walks a program once, keeping track of the variables in sight and of where each value goes, and has every check look at it. */
public final class Checker {
    private static final Shape UNKNOWN = new Shape.Unknown();
    private static final int NO_MACHINE = -1;

    /** The procedures whose result holds their arguments. */
    private static final List<String> CONTAINERS = List.of("cons", "list", "append", "wrap", "cur", "tlc~dict-put");

    private final List<Finding> warnings = new ArrayList<>();
    private final Names names;
    private final Escapes escapes;
    private final Calls calls;

    private Checker(List<Node> forms, Unseen unseen) {
        names = new Names(new Census(forms), unseen);
        escapes = new Escapes(names);
        calls = new Calls(names, warnings);
    }

    public static List<Finding> warnings(List<Node> forms, Unseen unseen) {
        Checker checker = new Checker(forms, unseen);
        checker.walkAll(forms);
        checker.calls.finish();
        checker.warnings.addAll(checker.escapes.warnings());
        checker.warnings.removeIf(warning -> Library.holds(warning.span()));
        return checker.warnings;
    }

    private void walkAll(List<? extends Node> nodes) {
        nodes.forEach(node -> walk(node, Escapes.Fate.USED_UP));
    }

    private void walk(Node node, Escapes.Fate fate) {
        if (node instanceof Node.Name name) {
            read(name, fate);
        } else if (node instanceof Node.Apply call) {
            call(call, fate);
        } else if (node instanceof Node.Define define) {
            names.hidden(define.name(), names.of(define.value()), true).ifPresent(warnings::add);
            walk(
                    define.value(),
                    new Escapes.Fate(Integer.MAX_VALUE, define.name().text(), null));
            names.noteDefinition(define.name().text());
        } else if (node instanceof Node.Update update) {
            String variable = update.name().text();
            if (names.local(variable) != null) {
                escapes.mention(update.name());
            }
            walk(update.value(), new Escapes.Fate(Integer.MAX_VALUE, variable, names.local(variable)));
        } else if (node instanceof Node.Bind let) {
            let(let, fate);
        } else if (node instanceof Node.Branch branch) {
            walk(branch.test(), Escapes.Fate.USED_UP);
            walk(branch.then(), fate);
            walk(branch.otherwise(), fate);
        } else if (node instanceof Node.Cond cond) {
            walkAll(cond.tests());
            cond.results().forEach(result -> walk(result, fate));
        } else if (node instanceof Node.Attempt attempt) {
            walk(attempt.body(), fate);
            Names.Frame frame = names.enter(attempt);
            names.bind(attempt.message().text(), UNKNOWN);
            walk(attempt.handler(), fate.leaving(frame));
            names.leave();
        } else if (node instanceof Node.Maker maker) {
            procedure(maker, NO_MACHINE);
            escapes.flow(maker, fate);
        } else {
            walkAll(Nodes.children(node));
        }
    }

    private void read(Node.Name name, Escapes.Fate fate) {
        names.unbound(name).ifPresent(warnings::add);
        escapes.mention(name);
        Names.Local local = names.local(name.text());
        if (local != null && local.shape instanceof Shape.Written written) {
            escapes.flow(written.maker(), fate);
        }
    }

    private void call(Node.Apply call, Escapes.Fate fate) {
        calls.check(call);
        Shape callee = names.ofOperator(call.operator());
        if (!(call.operator() instanceof Node.Name name && Names.reserved(name.text()) != null)) {
            walk(call.operator(), Escapes.Fate.USED_UP);
        }
        List<Node> arguments = call.arguments();
        int result = call.isCallOf("begin") ? arguments.size() - 1 : call.isCallOf("begin0") ? 0 : -1;
        boolean keepsAll = CONTAINERS.stream().anyMatch(container -> names.isLibrarys(callee, container))
                || call.isCallOf("cons")
                || call.isCallOf("list");
        for (int i = 0; i < arguments.size(); i++) {
            walk(arguments.get(i), keepsAll || i == result ? fate : Escapes.Fate.USED_UP);
        }
    }

    private void let(Node.Bind let, Escapes.Fate fate) {
        Names.Frame frame = names.enter(let);
        for (int i = 0; i < let.names().size(); i++) {
            Node value = let.values().get(i);
            Shape shape = names.of(value);
            names.hidden(let.names().get(i), value instanceof Node.Maker ? shape : UNKNOWN, false)
                    .ifPresent(warnings::add);
            walk(value, Escapes.Fate.USED_UP);
            names.bind(let.names().get(i).text(), shape);
        }
        walk(let.body(), fate.leaving(frame));
        names.leave();
    }

    /** {@code symbols} is the number of tapes, if a machine calls the procedure. */
    private void procedure(Node.Maker maker, int symbols) {
        walkAll(maker.captures());
        List<Shape> captured = maker.captures().stream().map(names::of).toList();
        boolean insidePolish = names.isInPolish();
        Names.Frame frame = names.enter(maker);
        escapes.enter(frame);
        for (int i = 0; i < captured.size(); i++) {
            names.bind(maker.captures().get(i).text(), captured.get(i));
        }
        Census.boundBy(maker).forEach(parameter -> names.bind(parameter, UNKNOWN));
        if (maker instanceof Node.Lambda lambda) {
            walk(lambda.body(), Escapes.Fate.USED_UP.leaving(frame));
        } else if (maker instanceof Node.Prefix prefix) {
            calls.check(prefix, symbols, insidePolish);
            walkAll(prefix.items());
        } else if (maker instanceof Node.Diagram automaton) {
            new MachineChecks(automaton, names, warnings).run();
            automaton.states().forEach(state -> state(state, automaton.prefixArity()));
        }
        escapes.leave(maker);
        names.leave();
    }

    private void state(StateNode state, int tapes) {
        calledByMachine(state.base(), tapes);
        calledByMachine(state.output(), tapes);
        for (TransitionNode transition : state.transitions()) {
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
        if (node instanceof Node.Prefix prefix) {
            procedure(prefix, tapes);
        } else {
            walk(node, Escapes.Fate.USED_UP);
        }
    }
}
