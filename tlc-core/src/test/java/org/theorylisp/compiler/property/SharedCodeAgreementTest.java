package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleScriptContext;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import org.theorylisp.compiler.TheoryScriptEngineFactory;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.runtime.Environment;

/**
 * Sets of bindings that share compiled scripts, and versions that are made almost at once, each run a different choice of a
 * random program's forms. They get what they would from {@code eval} with no versions and nothing shared.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SharedCodeAgreementTest {
    private static final int SETS_OF_BINDINGS = 3;
    private static final int MOST_STEPS = 500;
    private static final List<Object> HOST_VALUES = List.of(2, 5, List.of(1, 2), "text");

    private int compared;

    private record Twins(ScriptContext alone, ScriptContext sharing) {}

    @Property(tries = 3, seed = "1")
    void noSetOfBindingsSeesAnother(@ForAll Random random) throws Exception {
        List<String> forms = ScopePrograms.generate(random);
        ScriptEngine engine = new TheoryScriptEngineFactory()
                .getScriptEngine(Environment.standard().withStepLimit(MOST_STEPS));
        List<CompiledScript> scripts = new ArrayList<>();
        System.setProperty(Recompiler.HOT_PROPERTY, String.valueOf(1 + random.nextInt(3)));
        try {
            for (String form : forms) {
                scripts.add(((Compilable) engine).compile(form));
            }
        } finally {
            System.clearProperty(Recompiler.HOT_PROPERTY);
        }
        List<Twins> going = new ArrayList<>();
        while (going.size() < SETS_OF_BINDINGS) {
            going.add(new Twins(new SimpleScriptContext(), new SimpleScriptContext()));
        }
        for (int i = 0; i < forms.size(); i++) {
            for (Twins twins : List.copyOf(going)) {
                if (random.nextInt(8) == 0) {
                    bind(twins, random);
                } else if (!compare(engine, forms.get(i), scripts.get(i), twins)) {
                    going.remove(twins);
                }
            }
        }
    }

    @AfterProperty
    void formsWereCompared() {
        assertTrue(compared > 30, compared + " forms");
    }

    private static void bind(Twins twins, Random random) {
        String name = List.of("a", "b", "c").get(random.nextInt(3));
        Object value = HOST_VALUES.get(random.nextInt(HOST_VALUES.size()));
        twins.alone.setAttribute(name, value, ScriptContext.ENGINE_SCOPE);
        twins.sharing.setAttribute(name, value, ScriptContext.ENGINE_SCOPE);
    }

    /** Gives false if the form does not end, since versions take fewer steps and so get further. */
    private boolean compare(ScriptEngine engine, String form, CompiledScript script, Twins twins) throws Exception {
        String expected = outcome(twins.alone, () -> engine.eval(form, twins.alone));
        if (expected.contains("the limit of")) {
            return false;
        }
        String actual = outcome(twins.sharing, () -> script.eval(twins.sharing));
        if (actual.contains("the limit of")) {
            return false;
        }
        assertEquals(expected, actual, form);
        compared++;
        return true;
    }

    private static String outcome(ScriptContext context, Callable<Object> run) throws Exception {
        StringWriter output = new StringWriter();
        context.setWriter(output);
        try {
            return run.call() + " after " + output;
        } catch (ScriptException failure) {
            return failure.getMessage() + " after " + output;
        }
    }
}
