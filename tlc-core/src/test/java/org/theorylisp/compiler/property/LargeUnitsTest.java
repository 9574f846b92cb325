package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Runner;

/** However the passes cut up, spill and pack large random code, it verifies and prints what a plain evaluator does. */
class LargeUnitsTest {
    private static final int SEEDS = Effort.times(8);
    private static final int LARGEST = 6000;

    @Test
    void compiledCodeAgreesWithTheEvaluator() throws Exception {
        FutureTask<Long> decided = new FutureTask<>(
                () -> LongStream.range(0, SEEDS).filter(LargeUnitsTest::check).count());
        new Thread(null, decided, "compiler", Runner.STACK_BYTES).start();
        assertTrue(decided.get() > SEEDS / 2);
    }

    /** Gives false if the evaluator gave up. */
    private static boolean check(long seed) {
        int size = LARGEST >> (seed % 4);
        String expected;
        try {
            expected = UnitEvaluator.outputOf(RandomUnit.of(seed, size));
        } catch (Undecided endless) {
            return false;
        }
        for (boolean optimize : List.of(false, true)) {
            String which = "seed " + seed + (optimize ? "" : " with -O0");
            assertEquals(
                    expected, assertDoesNotThrow(() -> outputOf(RandomUnit.of(seed, size), optimize), which), which);
        }
        return true;
    }

    private static String outputOf(Unit unit, boolean optimize) throws ClassNotFoundException {
        Instance instance = new Instance();
        ClassFiles files = new Pipeline(Target.PROGRAM.optimizing(optimize)).compile(unit, "Random", instance);
        MemoryLoader loader = new MemoryLoader(files);
        for (String name : files.classes().keySet()) {
            Class.forName(name, true, loader);
        }
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        Host host = Host.of(InputStream.nullInputStream(), output, output);
        new Context(instance, host).run(loader.program());
        host.output().flush();
        return output.toString(StandardCharsets.UTF_8);
    }
}
