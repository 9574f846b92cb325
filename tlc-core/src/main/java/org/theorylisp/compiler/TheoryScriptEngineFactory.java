package org.theorylisp.compiler;

import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.script.TheoryScriptEngine;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** Makes Theory Lisp known to {@code javax.script}, by the names {@code theory-lisp} and {@code tlc}. */
public final class TheoryScriptEngineFactory implements ScriptEngineFactory {
    private static final Environment STANDARD = Environment.standard();

    /** For the service loader. */
    public TheoryScriptEngineFactory() {}

    /** An engine with the standard environment, which writes to its script context's writer. */
    @Override
    public ScriptEngine getScriptEngine() {
        return getScriptEngine(STANDARD);
    }

    /** An engine with these permissions, limits and actions. It too writes to its script context's writer. */
    public ScriptEngine getScriptEngine(Environment environment) {
        return new TheoryScriptEngine(this, environment);
    }

    @Override
    public String getEngineName() {
        return "tlc";
    }

    @Override
    public String getEngineVersion() {
        return Objects.requireNonNullElse(
                TheoryScriptEngineFactory.class.getPackage().getImplementationVersion(), "unknown");
    }

    @Override
    public List<String> getExtensions() {
        return List.of("tl");
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("text/x-theory-lisp");
    }

    @Override
    public List<String> getNames() {
        return List.of("theory-lisp", "tlc");
    }

    @Override
    public String getLanguageName() {
        return "Theory Lisp";
    }

    @Override
    public String getLanguageVersion() {
        return getEngineVersion();
    }

    @Override
    public @Nullable Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION, ScriptEngine.LANGUAGE_VERSION -> getEngineVersion();
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.NAME -> getNames().get(0);
            default -> null;
        };
    }

    /** There are no objects, so the receiver is the procedure's first argument. */
    @Override
    public String getMethodCallSyntax(String receiver, String method, String... arguments) {
        return ("(" + method + " " + receiver + " " + String.join(" ", arguments)).strip() + ")";
    }

    @Override
    public String getOutputStatement(String text) {
        return "(display " + Printer.source(Text.of(text)) + ")";
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", statements);
    }
}
