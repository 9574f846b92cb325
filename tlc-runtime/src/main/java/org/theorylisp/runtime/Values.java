package org.theorylisp.runtime;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.ContainerWalk.Level;
import org.theorylisp.runtime.ContainerWalk.View;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.HostValue;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Converts between the values of one instance and Java's. A subclass says where its language is not as Theory Lisp. */
class Values {
    final Bridge bridge;

    Values(Bridge bridge) {
        this.bridge = bridge;
    }

    /** For the language whose mark the instance's program has. */
    static Values of(Bridge bridge) {
        Instance instance = bridge.instance();
        if (instance.slot(Program.ACTINIDE) >= 0) {
            return new ActinideValues(bridge);
        }
        if (instance.slot(Program.LISP_1_5) >= 0) {
            return new Lisp15Values(bridge);
        }
        return instance.slot(Program.MUON) >= 0 ? new MuonValues(bridge) : new Values(bridge);
    }

    private record ProcedureView(Bridge bridge, Procedure procedure) implements TheoryFunction {
        @Override
        public @Nullable Object call(@Nullable Object... arguments) {
            return bridge.call(procedure, arguments);
        }

        @Override
        public String toString() {
            return TheoryException.withinMemory(() -> bridge.values().describe(procedure));
        }
    }

    private final class JavaProcedure extends Procedure {
        private final Object original;
        private final TheoryFunction function;

        /** Negative for any number. */
        private final int arity;

        JavaProcedure(Object original, int arity, TheoryFunction function) {
            bridge.instance().admitForeignCode();
            this.original = original;
            this.arity = arity;
            this.function = function;
        }

        @Override
        public int prefixArity() {
            return Math.max(0, arity);
        }

        @Override
        protected String expectation() {
            return "this Java function takes " + RuntimeErrors.count(arity, "argument");
        }

        @Override
        public String source() {
            return "(Java function)";
        }

        @Override
        protected @Nullable Object callMany(Context context, int depth, Object[] arguments) {
            context.host().output().flush();
            if (arity >= 0 && arguments.length != arity) {
                return super.callMany(context, depth, arguments);
            }
            Object result = callJava(function, arguments);
            // It may have compiled more code into the instance.
            context.seeAllNames();
            return result;
        }
    }

    @Nullable
    Object toJava(Object value) {
        if (value instanceof Text) {
            return value.toString();
        }
        if (value instanceof Rational ratio) {
            return new Fraction(ratio);
        }
        if (value instanceof Symbol symbol) {
            return new TheorySymbol(symbol, null);
        }
        if (isList(value)) {
            return new ListView.OfPairs(this, value);
        }
        if (value instanceof Pair pair) {
            return new PairView(this, pair);
        }
        if (value instanceof Container container) {
            return ContainerViews.of(container, this);
        }
        if (value instanceof Automaton automaton) {
            return new Machine(bridge, automaton);
        }
        if (value instanceof Procedure procedure) {
            return procedure instanceof JavaProcedure wrapped ? wrapped.original : new ProcedureView(bridge, procedure);
        }
        if (value instanceof HostValue host) {
            return host.object();
        }
        return value == Atom.VOID ? null : value;
    }

    boolean isList(Object value) {
        return Pair.isList(value);
    }

    Object[] itemsOf(Object list) {
        return Pair.items(list, "a list");
    }

    final Object fromJava(@Nullable Object value) {
        if (value == null || !isToBeEntered(value)) {
            return leafFromJava(value);
        }
        ContainerWalk walk = new ContainerWalk(value);
        while (true) {
            Level level = walk.innermost();
            if (level.isDone()) {
                Object built = assemble(level.container, Arrays.copyOf(level.items, level.next, Object[].class));
                if (!walk.leave()) {
                    return built;
                }
                walk.innermost().convert(built);
            } else {
                Object item = level.items[level.next];
                if (item != null && isToBeEntered(item)) {
                    walk.enter(item);
                } else {
                    level.convert(leafFromJava(item));
                }
            }
        }
    }

    private boolean isToBeEntered(Object value) {
        return ContainerWalk.isContainer(value) && !(value instanceof View view && view.owner() == this);
    }

    /** The value for a Java container, whose items have been converted. */
    Object assemble(Object container, Object[] items) {
        if (container instanceof TheoryCollections.Marked && getClass() == Values.class) {
            return ContainerViews.assemble(container, items);
        }
        return ContainerWalk.isEntry(container) ? new Pair(items[0], items[1]) : Pair.list(items);
    }

    /** For anything but a container that has to be copied. */
    Object leafFromJava(@Nullable Object value) {
        if (value == null) {
            return Atom.VOID;
        }
        if (value instanceof Boolean truth) {
            return truth.booleanValue();
        }
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        }
        if (value instanceof Double || value instanceof Float) {
            return ((Number) value).doubleValue();
        }
        if (value instanceof CharSequence || value instanceof Character) {
            return Text.of(value.toString());
        }
        if (value instanceof BigInteger big) {
            return Numbers.integer(big);
        }
        if (value instanceof Fraction ratio) {
            return ratio.toValue();
        }
        if (value instanceof TheorySymbol named) {
            return named.symbol;
        }
        return structure(value);
    }

    private Object structure(Object value) {
        if (value instanceof View view) {
            return view.shown();
        }
        if (value instanceof Tape tape) {
            return tape.toValue(bridge);
        }
        if (value instanceof Machine machine) {
            return machine.automatonIn(bridge);
        }
        return value instanceof ProcedureView view && view.bridge == bridge ? view.procedure : function(value);
    }

    /** For what a Java function has returned. */
    Object resultFromJava(@Nullable Object value) {
        return fromJava(value);
    }

    String describe(Procedure procedure) {
        return Printer.quoted(procedure);
    }

    /** For what is neither data nor a function. */
    Object foreign(Object value) {
        if (getClass() == Values.class) {
            return new HostValue(value);
        }
        throw TheoryException.misuse(
                RuntimeErrors.UNCONVERTIBLE_VALUE, value.getClass().getName());
    }

    private Object function(Object value) {
        if (value instanceof TheoryFunction function) {
            return new JavaProcedure(value, -1, function);
        }
        JavaFunction function = JavaFunction.of(value);
        if (function != null) {
            return new JavaProcedure(value, function.method().getParameterCount(), function);
        }
        return foreign(value);
    }

    /** What the function throws becomes an error that the program can catch, unless it is a limit or an exit. */
    Object callJava(TheoryFunction function, Object[] arguments) {
        @Nullable Object[] given = new Object[arguments.length];
        for (int i = 0; i < given.length; i++) {
            given[i] = toJava(arguments[i]);
        }
        try {
            return resultFromJava(function.call(given));
        } catch (TheoryException nested) {
            throw nested.kind() == TheoryException.Kind.ERROR
                    ? Failure.relayed(nested.code(), nested.reason(), nested)
                    : nested;
        } catch (Failure | Stop own) {
            throw own;
        } catch (RuntimeException thrown) {
            throw JavaFunction.failure(thrown);
        }
    }
}
