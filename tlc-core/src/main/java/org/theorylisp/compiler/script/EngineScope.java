package org.theorylisp.compiler.script;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Tiering;
import org.theorylisp.compiler.lang.theory.TheorySession;
import org.theorylisp.compiler.lang.theory.lower.Increment;
import org.theorylisp.compiler.lang.theory.stage.Reading;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.report.Position;

/** The instance and the macros behind one set of a script engine's bindings. */
final class EngineScope {
    /** Who made each procedure, list or container in a binding. Another engine must not call it with its maker's limits. */
    private static final WeakIdentityMap<WeakReference<EngineScope>> MAKERS = new WeakIdentityMap<>();

    final Bridge bridge;
    final TheorySession session;

    /** The session with whose siblings it shares its code, if any. */
    final @Nullable TheorySession family;

    /** Each compiled script that it has met, as it was read then. */
    final Map<CompiledScript, Program> programs = new WeakHashMap<>();

    private final Environment environment;
    private final ContextStreams streams = new ContextStreams();
    private final MirroredGlobals globals;
    private final List<String> ownArguments = new ArrayList<>();
    private List<String> arguments = List.of();
    private int depth;

    EngineScope(Environment environment, @Nullable TheorySession family) {
        this.environment = environment;
        this.family = family;
        bridge = new Bridge(streams.attachTo(environment));
        session = bridge.enter(context -> {
            ownArguments.addAll(context.host().arguments());
            return family != null ? family.sibling(context) : newSession(context);
        });
        globals = new MirroredGlobals(this, bridge, session);
    }

    private static TheorySession newSession(Context context) {
        return TheorySession.forJava(context, Tiering.loader(context.instance(), Target.EMBEDDED.withLimits(true)));
    }

    /** The scope of which the bindings are a whole copy, if there is one: they go on with it. */
    static @Nullable EngineScope copiedIn(ScriptContext context, Environment environment) {
        for (Object value : context.getBindings(ScriptContext.ENGINE_SCOPE).values()) {
            EngineScope maker = makerOf(value);
            if (maker != null
                    && maker.environment == environment
                    && MirroredGlobals.visibleIn(context).keySet().containsAll(maker.globals.boundNames())) {
                return maker;
            }
        }
        return null;
    }

    static @Nullable EngineScope makerOf(@Nullable Object value) {
        WeakReference<EngineScope> maker = value == null ? null : MAKERS.get(value);
        return maker == null ? null : maker.get();
    }

    void noteMade(Object value) {
        MAKERS.put(value, new WeakReference<>(this));
    }

    /** Does the work with the context's bindings, streams and arguments, and then gives the bindings what has changed. */
    <T extends @Nullable Object> T within(ScriptContext context, Supplier<T> work) throws ScriptException {
        Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
        ContextStreams.Ends outerEnds = streams.ends;
        List<String> outerArguments = arguments;
        streams.ends = ContextStreams.Ends.of(context);
        arguments = argumentsIn(context);
        depth++;
        try {
            globals.importFrom(context);
            try {
                return work.get();
            } finally {
                globals.exportTo(bindings);
            }
        } catch (CompileError error) {
            Position place = error.span().position();
            throw new ScriptException(error.getMessage(), place.file(), place.line(), place.column());
        } catch (TheoryException failure) {
            ScriptException thrown = failure.line() > 0
                    ? new ScriptException(failure.reason(), failure.file(), failure.line(), failure.column())
                    : new ScriptException(failure.reason());
            thrown.initCause(failure);
            throw thrown;
        } finally {
            // The outermost context's streams stay, for the procedures that Java has taken.
            if (--depth > 0) {
                streams.ends = outerEnds;
                arguments = outerArguments;
            }
        }
    }

    private List<String> argumentsIn(ScriptContext context) {
        Object given = context.getAttribute(ScriptEngine.ARGV);
        if (given == null) {
            return ownArguments;
        }
        Collection<?> words = given instanceof Object[] array
                ? Arrays.asList(array)
                : given instanceof Collection<?> collection ? collection : List.of(given);
        return words.stream().map(String::valueOf).toList();
    }

    private <T> T enter(Function<Context, T> work) {
        return bridge.enter(context -> {
            if (!context.host().arguments().equals(arguments)) {
                context.setHost(context.host().withArguments(arguments));
            }
            return work.apply(context);
        });
    }

    Reading compile(SourceFile text) {
        return enter(context -> session.compile(context, text));
    }

    Increment prepare(SourceFile text) {
        return enter(context -> session.prepare(context, text));
    }

    @Nullable
    Object run(Increment code) {
        return bridge.toJava(enter(code::run));
    }

    @Nullable
    Object run(Program program) {
        return bridge.toJava(enter(context -> context.run(program)));
    }

    @Nullable
    Object call(Procedure procedure, List<@Nullable Object> given) {
        Object[] values =
                given.stream().map(bridge::fromJava).map(session::handIn).toArray();
        return bridge.toJava(enter(context -> procedure.invoke(context, values)));
    }

    /** Null unless the global is a procedure that takes so many arguments. */
    @Nullable
    Procedure procedure(String name, int count) {
        return bridge.instance().global(name) instanceof Procedure procedure && procedure.takes(count)
                ? procedure
                : null;
    }

    /** Those of the globals and of the bindings. */
    List<String> names() {
        List<String> names = new ArrayList<>(bridge.instance().names());
        names.addAll(globals.boundNames());
        return names;
    }
}
