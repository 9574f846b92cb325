package org.theorylisp.runtime;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.actinide.Evaluation;
import org.theorylisp.runtime.abi.muon.Actions;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.host.ProgramSource;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.serial.ProgramClasses;
import org.theorylisp.runtime.value.Failure;

/** The way from Java into one instance of a program. It is public for tlc-core's sake, and is no part of the API. */
public final class Bridge {
    private final Instance instance = new Instance();
    private Values values = new Values(this);
    private final ContextPool contexts;
    private final boolean wantsLimits;
    private final Map<String, Optional<Object>> bindings;

    private @Nullable ProgramClasses build;
    private @Nullable ProgramSource source;
    private volatile boolean started;

    public Bridge(Environment environment) {
        TheoryException.prepare();
        wantsLimits = environment.hasLimit();
        bindings = environment.bindings;

        Host host = environment.host(new Policy.Actions() {
            @Override
            public Object perform(String name, Object[] arguments) {
                TheoryFunction action = environment.actions.get(name);
                return action == null ? super.perform(name, arguments) : values.callJava(action, arguments);
            }

            @Override
            public boolean has(String name) {
                return environment.actions.containsKey(name)
                        || (environment.stepwise && name.equals(Actions.TOP_LEVEL));
            }
        });
        contexts = new ContextPool(instance, host, environment.seed != null);
    }

    /** For an Actinide instance that has no program to start with. */
    public static Bridge forActinide(Environment environment) {
        Bridge bridge = new Bridge(environment);
        bridge.instance.define(Program.ACTINIDE, true);
        bridge.adoptLanguage();
        return bridge;
    }

    /** For a text that could not be compiled. */
    public static TheoryException refusal(String code, String reason, Position place, String report) {
        return TheoryException.at(place, code, reason, report);
    }

    private void adoptLanguage() {
        values = Values.of(this);
        for (String name : values instanceof ActinideValues ? bindings.keySet() : Set.<String>of()) {
            if (instance.slot(Evaluation.COMPILED_IN + name) >= 0) {
                throw TheoryException.misuse(RuntimeErrors.BUILTIN_COMPILED_IN, name);
            }
            instance.define(
                    name, fromJava(Objects.requireNonNull(bindings.get(name)).orElse(null)));
        }
    }

    Values values() {
        return values;
    }

    /** For compile-time code, which has no actions. */
    public static Host compileTimeHost(Environment environment) {
        return environment.host(new Policy.Actions());
    }

    /** Runs the program's top level. */
    public static Script start(Program program, Environment environment) {
        return start(program, environment, null);
    }

    /** With a source, the program's machines can be serialized. */
    public static Script start(Program program, Environment environment, @Nullable ProgramSource source) {
        return new Script(program, environment, false, source);
    }

    public Instance instance() {
        return instance;
    }

    public @Nullable Object toJava(Object value) {
        try {
            return values.toJava(value);
        } catch (OutOfMemoryError exhausted) {
            throw TheoryException.outOfMemory();
        }
    }

    public Object fromJava(@Nullable Object value) {
        try {
            return values.fromJava(value);
        } catch (OutOfMemoryError exhausted) {
            throw TheoryException.outOfMemory();
        }
    }

    /** Java passes a lone {@code null} for varargs as no array at all. */
    static @Nullable Object[] varargs(@Nullable Object @Nullable [] given) {
        return given == null ? new Object[1] : given;
    }

    /** Null unless another JVM can have the classes too: they are a generated class's, or there is a {@link #source}. */
    @Nullable
    ProgramClasses build() {
        return build;
    }

    /** Of a program that was compiled at run time. */
    @Nullable
    ProgramSource source() {
        return source;
    }

    /** Whether the globals have had their first values. */
    boolean hasStarted() {
        return started;
    }

    void noteStarted() {
        started = true;
    }

    void link(Program whole, boolean generated, @Nullable ProgramSource text) {
        if (wantsLimits && !whole.checksLimits()) {
            throw TheoryException.misuse(RuntimeErrors.NO_LIMIT_CHECKS);
        }
        instance.link(whole);
        source = text;
        build = generated || text != null ? new ProgramClasses(whole, instance) : null;
        adoptLanguage();
    }

    /** The global's value; a procedure or a machine keeps working however the global changes. */
    public Object global(String name) {
        Object value = instance.global(name);
        if (value == null) {
            throw TheoryException.misuse(RuntimeErrors.UNBOUND_NAME, name);
        }
        return value;
    }

    public @Nullable Object call(Object procedure, @Nullable Object[] arguments) {
        @Nullable Object[] all = varargs(arguments);
        Object[] given = new Object[all.length];
        for (int i = 0; i < given.length; i++) {
            given[i] = fromJava(all[i]);
        }
        return toJava(enter(context -> Procedure.of(procedure).invoke(context, given)));
    }

    /** Does the work with no dynamic bindings and fresh limits, and turns whatever stops it into one kind of exception. */
    public <T> T enter(Function<Context, T> work) {
        return enter(work, lease());
    }

    ContextPool.Lease lease() {
        try {
            return contexts.take();
        } catch (OutOfMemoryError exhausted) {
            throw TheoryException.outOfMemory();
        }
    }

    /** Ends the lease. */
    <T> T enter(Function<Context, T> work, ContextPool.Lease lease) {
        try {
            T result = perform(work, lease.context);
            contexts.giveBack(lease);
            return result;
        } catch (Throwable thrown) {
            TheoryException translated = translate(thrown, lease);
            if (translated == null) {
                throw thrown;
            }
            throw translated;
        }
    }

    private static <T> T perform(Function<Context, T> work, Context context) {
        context.beginCall();
        try {
            return work.apply(context);
        } finally {
            context.endCall();
            if (context.host().output().isPending()) {
                context.host().output().flush();
            }
        }
    }

    /** Ends the lease. It gives null for what is not the program's doing. */
    private @Nullable TheoryException translate(Throwable thrown, ContextPool.Lease lease) {
        try {
            if (thrown instanceof StackOverflowError overflow) {
                contexts.discard(lease);
                return TheoryException.of(Failure.tooDeep(Trace.of(overflow, instance::classNamed)));
            }
            contexts.giveBack(lease);
            if (thrown instanceof Failure failure) {
                return TheoryException.of(failure);
            }
            if (thrown instanceof Exit exit) {
                return TheoryException.of(exit);
            }
            if (thrown instanceof Stop stop) {
                return TheoryException.of(stop);
            }
            return thrown instanceof OutOfMemoryError ? TheoryException.outOfMemory() : null;
        } catch (OutOfMemoryError exhausted) {
            return TheoryException.outOfMemory();
        }
    }
}
