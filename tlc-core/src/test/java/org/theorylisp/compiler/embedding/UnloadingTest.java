package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Script;

/** Dropped programs give their metaspace back. The system properties {@code programs} and {@code metaspace} scale it up. */
class UnloadingTest {
    /** Compiles, calls and drops as many programs as its argument says; with a second argument it keeps them. */
    static final class Churn {
        private Churn() {}

        public static void main(String[] arguments) {
            List<Script> kept = new ArrayList<>();
            long sum = 0;
            for (int i = 0; i < Integer.parseInt(arguments[0]); i++) {
                String source =
                        "(define f (lambda (x) (+ x " + i + "))) (define m (automaton\\1 (s ({= 1} . accept))))";
                Script script = new ScriptCompiler().compile("churn.tl", source).start();
                sum += (Long) script.call("f", 1 - i) * (script.machine("m").accepts("1") ? 1 : 0);
                if (arguments.length > 1) {
                    kept.add(script);
                }
            }
            System.out.print(sum + " run, " + kept.size() + " kept");
        }
    }

    @Test
    void droppedProgramsAreUnloaded(@TempDir Path folder) throws Exception {
        String programs = System.getProperty("programs", "2000");
        String metaspace = "-XX:MaxMetaspaceSize=" + System.getProperty("metaspace", "10m");
        assertEquals(
                programs + " run, 0 kept",
                JavaTools.java(folder, metaspace, "-cp", JavaTools.EVERYTHING, Churn.class.getName(), programs));
    }
}
