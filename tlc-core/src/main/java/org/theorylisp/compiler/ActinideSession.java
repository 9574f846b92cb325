package org.theorylisp.compiler;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Tiering;
import org.theorylisp.compiler.lang.actinide.expand.Macros;
import org.theorylisp.compiler.lang.actinide.stage.LiveStage;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.MultipleValues;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.TheoryFunction;
import org.theorylisp.runtime.TheorySymbol;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.actinide.Results;
import org.theorylisp.runtime.abi.actinide.Texts;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.actinide.Port;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/**
 * An Actinide top level that a host drives form by form, each compiled as it comes. A program can do nothing outside
 * it but call what the host has bound. A session is for one thread at a time, and stays usable after a failure. What a
 * host's function throws comes out unchanged; any other failure is a {@link TheoryException}.
 */
public final class ActinideSession {
    private static final String TEXT_NAME = "(script)";

    private final Bridge bridge;
    private final LiveStage stage;

    /** A host's function under the name that it was bound to. */
    private static final class Named extends Procedure {
        private final String name;
        private final Procedure function;

        Named(String name, Procedure function) {
            this.name = name;
            this.function = function;
        }

        @Override
        public int prefixArity() {
            return 0;
        }

        @Override
        protected String expectation() {
            return "`" + name + "` takes other arguments";
        }

        @Override
        public String source() {
            return Notation.BUILTIN + name + ">";
        }

        @Override
        protected @Nullable Object callMany(Context context, int depth, Object[] arguments) {
            return function.apply(context, depth, arguments);
        }
    }

    private ActinideSession(Environment environment, boolean minimal) {
        bridge = Bridge.forActinide(environment);
        stage = bridge.enter(context ->
                new LiveStage(context, Tiering.loader(context.instance(), Target.PROGRAM.withLimits(true)), minimal));
    }

    /** {@return a session with every builtin, and the environment's limits and bindings} */
    public static ActinideSession standard(Environment environment) {
        return new ActinideSession(environment, false);
    }

    /** {@return one without arithmetic, comparison, logic, ports, concat, map, filter, reduce and let} */
    public static ActinideSession minimal(Environment environment) {
        return new ActinideSession(environment, true);
    }

    /** {@return the first form of a string, or the next of a port} */
    public @Nullable Object read(Object stringOrPort) {
        Object source = bridge.fromJava(stringOrPort);
        return bridge.toJava(within(context -> Texts.read(source instanceof Port ? source : Texts.openPort(source))));
    }

    /** {@return the form with its macros expanded} */
    public @Nullable Object expand(@Nullable Object form) {
        Object own = bridge.fromJava(form);
        return bridge.toJava(within(context -> stage.expand(context, own)));
    }

    /** {@return the values of the form} */
    public List<@Nullable Object> eval(@Nullable Object form) {
        Object own = bridge.fromJava(form);
        return values(context -> stage.eval(context, own));
    }

    /** {@return the values of the text's first form} */
    public List<@Nullable Object> run(String text) {
        return values(context -> stage.run(context, SourceReader.of(TEXT_NAME, text), Report.NOTHING, 1));
    }

    /** {@return the values of the text's last form, after running them all} Messages call the text {@code name}. */
    public List<@Nullable Object> load(String name, String text) {
        return values(context -> stage.run(context, SourceReader.of(name, text), Report.NOTHING, Integer.MAX_VALUE));
    }

    /** {@return the values that a procedure or a builtin yields for these arguments} */
    public List<@Nullable Object> call(@Nullable Object procedure, @Nullable Object... arguments) {
        Procedure callee = Procedure.of(Results.callable(bridge.fromJava(procedure)));
        Object[] given = Pair.items(bridge.fromJava(arguments == null ? new Object[1] : arguments), "call");
        return values(context -> callee.invoke(context, given));
    }

    /** {@return the value as Actinide prints it} */
    public String display(@Nullable Object value) {
        return Notation.of(bridge.fromJava(value));
    }

    /** {@return this session's symbol with the name} */
    public TheorySymbol symbol(String name) {
        return (TheorySymbol) Objects.requireNonNull(bridge.toJava(Symbol.of(name)));
    }

    /** {@return an Actinide list, as forms are made of} A Java list would go in as a vector. */
    public @Nullable Object list(@Nullable Object... items) {
        return bridge.toJava(bridge.fromJava(items == null ? new Object[1] : items));
    }

    /** {@return a port that reads the text} */
    public Object port(String text) {
        return new Port(text, 0);
    }

    /** {@return the value of a top-level variable} It is an error if there is none. */
    public @Nullable Object get(String name) {
        return eval(symbol(name)).get(0);
    }

    /** Sets a top-level variable, which may be a builtin's. */
    public void bind(String name, @Nullable Object value) {
        bridge.instance().define(name, bridge.fromJava(value));
    }

    /** Binds a function. It yields what it returns: one value, or any number as {@link MultipleValues}. */
    public void bindFunction(String name, TheoryFunction function) {
        bridge.instance().define(name, named(name, function));
    }

    /** Binds a function that yields no value. */
    public void bindVoid(String name, Consumer<List<@Nullable Object>> action) {
        bindFunction(name, arguments -> {
            action.accept(Arrays.asList(arguments));
            return MultipleValues.of();
        });
    }

    /** Puts a function in the macro table. It gets the unexpanded operands, and returns a form. */
    public void bindMacro(String name, TheoryFunction transformer) {
        bridge.instance().define(Macros.PREFIX + name, named(name, transformer));
    }

    /** Binds the module's values and functions, then its macros, and then runs its programs in order. */
    public void install(ActinideModule module) {
        module.values.forEach(this::bind);
        module.functions.forEach(this::bindFunction);
        module.macros.forEach(this::bindMacro);
        module.sources.forEach(text -> load(TEXT_NAME, text));
    }

    private Procedure named(String name, TheoryFunction function) {
        return new Named(name, (Procedure) bridge.fromJava(function));
    }

    private List<@Nullable Object> values(Function<Context, Object> work) {
        Object result = bridge.toJava(within(work));
        return result instanceof MultipleValues several ? several : Collections.singletonList(result);
    }

    private Object within(Function<Context, Object> work) {
        try {
            return bridge.enter(work);
        } catch (CompileError error) {
            throw error.getCause() instanceof RuntimeException thrown
                    ? thrown
                    : Bridge.refusal(
                            error.code(), error.getMessage(), error.span().position(), error.report());
        } catch (TheoryException failure) {
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : failure;
        }
    }
}
