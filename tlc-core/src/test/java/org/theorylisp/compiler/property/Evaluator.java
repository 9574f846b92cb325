package org.theorylisp.compiler.property;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.expand.Parser;
import org.theorylisp.compiler.lang.theory.expand.Stage;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** Theory Lisp by walking the syntax tree, with one chain of frames and no tail calls. */
final class Evaluator {
    /** Stands for text that the language does not fix: an error's message, or a printed procedure. */
    static final String OPEN_TEXT = "<open>";

    private static final int STEPS_PER_FORM = 25_000;
    private static final int DEEPEST_CALL = 600;

    final StringBuilder output = new StringBuilder();
    private final Frame library = new Frame(null);
    private final Frame globals = new Frame(library);
    private final Map<String, Callable> builtins = Natives.builtins(this);
    private int steps;
    private int depth;
    private int caughtErrors;

    Evaluator() {
        library.variables.putAll(builtins);
        Natives.fillLibrary(this, library);
    }

    /** The text must not run code at compile time. */
    static List<Node> parse(String text) {
        Stage idle = (Stage) Proxy.newProxyInstance(
                Stage.class.getClassLoader(), new Class<?>[] {Stage.class}, InvocationHandler::invokeDefault);
        return new Parser(Lexer.tokens(new SourceFile("generated", text)), new MacroTable(), idle).forms();
    }

    /** Runs and echoes a top-level form. One that is {@link Undecided} leaves no trace. */
    void runForm(Node form) {
        Map<String, Object> globalsBefore = Map.copyOf(globals.variables);
        int printedBefore = output.length();
        steps = 0;
        try {
            Object value = evaluate(form, globals);
            print(value == Atom.VOID ? "" : Printer.quoted(value) + "\n");
        } catch (Undecided undecided) {
            globals.variables.clear();
            globals.variables.putAll(globalsBefore);
            output.setLength(printedBefore);
            throw undecided;
        }
    }

    int caughtErrors() {
        return caughtErrors;
    }

    void print(String text) {
        if (text.contains(OPEN_TEXT)) {
            throw new Undecided("prints a procedure or a message");
        }
        output.append(text);
    }

    void countStep() {
        if (++steps > STEPS_PER_FORM) {
            throw new Undecided("too many steps");
        }
    }

    Object evaluate(Node node, Frame frame) {
        countStep();
        if (node instanceof Node.Literal literal) {
            return literal.value();
        } else if (node instanceof Node.Name name) {
            return frame.get(name.text());
        } else if (node instanceof Node.Apply apply) {
            return apply(apply, frame);
        } else if (node instanceof Node.Define define) {
            globals.variables.put(define.name().text(), evaluate(define.value(), frame));
            return Atom.VOID;
        } else if (node instanceof Node.Set update) {
            return frame.set(update.name().text(), evaluate(update.value(), frame));
        } else if (node instanceof Node.Let bind) {
            return bind(bind, new Frame(frame));
        } else if (node instanceof Node.If branch) {
            return evaluate(holds(branch.test(), frame) ? branch.then() : branch.otherwise(), frame);
        } else if (node instanceof Node.Cond cond) {
            return choose(cond, frame);
        } else if (node instanceof Node.Try attempt) {
            return attempt(attempt, frame);
        } else if (node instanceof Node.While repeat) {
            return repeat(repeat, new Frame(frame));
        }
        Node.ProcedureExpr maker = (Node.ProcedureExpr) node;
        return new Callable.Closure(maker, evaluateAll(maker.captures(), frame));
    }

    Object call(Object procedure, List<Object> arguments, Frame caller) {
        if (Callable.of(procedure) instanceof Callable.Native builtin) {
            return builtin.body().apply(arguments, caller);
        }
        Callable.Closure closure = (Callable.Closure) procedure;
        try {
            if (++depth > DEEPEST_CALL) {
                throw new Undecided("too deep");
            }
            if (closure.maker() instanceof Node.Lambda lambda) {
                return callLambda(lambda, arguments, closure.enter(caller));
            }
            return closure.maker() instanceof Node.PolishExpr prefix
                    ? callPrefix(prefix, arguments, closure.enter(caller))
                    : MachineRun.call(this, closure, arguments, caller);
        } finally {
            depth--;
        }
    }

    private Object apply(Node.Apply apply, Frame frame) {
        Object operator = apply.operator() instanceof Node.Name name && builtins.containsKey(name.text())
                ? builtins.get(name.text())
                : evaluate(apply.operator(), frame);
        return call(operator, evaluateAll(apply.arguments(), frame), frame);
    }

    private List<Object> evaluateAll(List<? extends Node> nodes, Frame frame) {
        List<Object> values = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Node.Splice splice) {
                values.addAll(Arrays.asList(Pair.items(evaluate(splice.list(), frame), "%")));
            } else {
                values.add(evaluate(node, frame));
            }
        }
        return values;
    }

    private Object bind(Node.Let bind, Frame frame) {
        for (int i = 0; i < bind.names().size(); i++) {
            frame.variables.put(
                    bind.names().get(i).text(), evaluate(bind.values().get(i), frame));
        }
        return evaluate(bind.body(), frame);
    }

    private boolean holds(Node test, Frame frame) {
        return Natives.truth(evaluate(test, frame));
    }

    private Object choose(Node.Cond cond, Frame frame) {
        for (int i = 0; i < cond.tests().size(); i++) {
            if (holds(cond.tests().get(i), frame)) {
                return evaluate(cond.results().get(i), frame);
            }
        }
        return Atom.VOID;
    }

    private Object attempt(Node.Try attempt, Frame frame) {
        try {
            return evaluate(attempt.body(), frame);
        } catch (Failure failure) {
            caughtErrors++;
            Frame handler = new Frame(frame);
            handler.variables.put(attempt.message().text(), Text.of(OPEN_TEXT));
            return evaluate(attempt.handler(), handler);
        }
    }

    private Object repeat(Node.While repeat, Frame frame) {
        if (!repeat.testsFirst()) {
            evaluate(repeat.body(), frame);
        }
        while (holds(repeat.test(), frame)) {
            evaluate(repeat.body(), frame);
        }
        return Atom.VOID;
    }

    private Object callLambda(Node.Lambda lambda, List<Object> arguments, Frame frame) {
        int fixed = lambda.parameters().size();
        if (lambda.variadic() ? arguments.size() < fixed : arguments.size() != fixed) {
            throw new Failure("wrong number of arguments");
        }
        for (int i = 0; i < fixed; i++) {
            frame.variables.put(lambda.parameters().get(i).text(), arguments.get(i));
        }
        if (lambda.variadic()) {
            frame.variables.put("va_args", Pair.chain(arguments.toArray(), fixed, Atom.NULL));
        }
        return evaluate(lambda.body(), frame);
    }

    private Object callPrefix(Node.PolishExpr prefix, List<Object> arguments, Frame frame) {
        frame.variables.put("nargs", (long) arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            frame.variables.put("$" + (i + 1), arguments.get(i));
        }
        List<Object> items = evaluateAll(prefix.items(), frame);
        Deque<Object> stack = new ArrayDeque<>();
        boolean hasInserted = false;
        for (int i = items.size() - 1; i >= 0; i--) {
            Object item = items.get(i);
            if (item instanceof Callable procedure) {
                int missing = procedure.prefixArity() - stack.size();
                if (missing > 0 && hasInserted) {
                    throw new Undecided("two procedures lack arguments");
                }
                hasInserted |= missing > 0;
                List<Object> operands = implicitArguments(missing, frame);
                while (operands.size() < procedure.prefixArity()) {
                    operands.add(stack.pop());
                }
                item = call(procedure, operands, frame);
            }
            stack.push(item);
        }
        if (stack.size() > 1) {
            throw new Failure("multiple values");
        }
        return stack.pop();
    }

    private static List<Object> implicitArguments(int count, Frame frame) {
        List<Object> inserted = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            inserted.add(frame.get("$" + i));
            if (frame.owner("$" + i) != frame) {
                throw new Undecided("inserts an argument of an outer call");
            }
        }
        return inserted;
    }
}
