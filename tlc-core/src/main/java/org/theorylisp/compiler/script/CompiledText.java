package org.theorylisp.compiler.script;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.stage.Reading;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Program;

/** A text whose code serves all the scopes of its engine's family that have the same macros. */
final class CompiledText extends CompiledScript {
    private static final int MOST_READINGS = 16;

    private final TheoryScriptEngine engine;
    private final SourceFile text;
    private final List<Reading> readings = new CopyOnWriteArrayList<>();

    /** Each scope then compiles it for itself, so a new one would only burden the family. */
    private volatile boolean runsCodeWhenRead;

    CompiledText(TheoryScriptEngine engine, SourceFile text, ScriptContext context) throws ScriptException {
        this.engine = engine;
        this.text = text;
        EngineScope scope = engine.scopeOf(context, true);
        scope.within(context, () -> programFor(scope));
    }

    @Override
    public @Nullable Object eval(ScriptContext context) throws ScriptException {
        EngineScope scope = engine.scopeOf(Objects.requireNonNull(context, "context"), !runsCodeWhenRead);
        return scope.within(context, () -> scope.run(programFor(scope)));
    }

    private Program programFor(EngineScope scope) {
        Program program = scope.programs.get(this);
        if (program == null) {
            program = readingFor(scope).program();
            scope.programs.put(this, program);
        }
        return program;
    }

    private Reading readingFor(EngineScope scope) {
        for (Reading reading : readings) {
            if (scope.session.adopt(reading)) {
                return reading;
            }
        }
        Reading reading = scope.compile(text);
        runsCodeWhenRead = reading.ranCode() && readings.isEmpty();
        if (scope.family != null && !reading.ranCode() && readings.size() < MOST_READINGS) {
            readings.add(reading);
        }
        return reading;
    }

    @Override
    public ScriptEngine getEngine() {
        return engine;
    }
}
