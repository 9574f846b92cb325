package org.theorylisp.compiler;

import java.util.ArrayList;
import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.script.TheoryScriptEngine;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** Makes Theory Lisp known to {@code javax.script}, by the names {@code theory-lisp} and {@code tlc}. */
public final class TheoryScriptEngineFactory implements ScriptEngineFactory {
    /** Not from the manifest: a module has none to ask, and a shaded jar has its application's. A test holds it to the pom's. */
    private static final String RELEASE = "0.1.0";

    private static final Environment STANDARD = Environment.standard();

    /** For the service loader. */
    public TheoryScriptEngineFactory() {}

    /** An engine with the standard environment, and the streams of its script context. */
    @Override
    public ScriptEngine getScriptEngine() {
        return new TheoryScriptEngine(this, STANDARD);
    }

    /** An engine with these permissions, limits and actions. Its script context starts with no reader, in place of {@code System.in}. */
    public ScriptEngine getScriptEngine(Environment environment) {
        ScriptEngine engine = new TheoryScriptEngine(this, environment);
        engine.getContext().setReader(null);
        return engine;
    }

    @Override
    public String getEngineName() {
        return "tlc";
    }

    @Override
    public String getEngineVersion() {
        return RELEASE;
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

    /** The language has no numbered versions of its own, and grows with each release of tlc. */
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
        List<String> parts = new ArrayList<>(List.of(method, receiver));
        parts.addAll(List.of(arguments));
        return "(" + String.join(" ", parts) + ")";
    }

    @Override
    public String getOutputStatement(String text) {
        return "(display " + Printer.source(Text.of(text)) + ")";
    }

    @Override
    public String getProgram(String... statements) {
        return String.join("\n", List.of(statements));
    }
}
