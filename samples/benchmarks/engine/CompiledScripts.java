import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Prints the calling thread's CPU time for one {@code eval}, in the best of several rounds. Every result is checked. */
public class CompiledScripts {
  static final int ROUNDS = 6;
  static final long ROUND_NANOSECONDS = 400_000_000;

  public static void main(String[] arguments) throws ScriptException {
    String rule = "(if (> n 500) (* n 2) (+ n 1))";
    LongUnaryOperator ruled = n -> n > 500 ? n * 2 : n + 1;
    String loop = "(defun (sum i total) (if (= i 0) total (sum (- i 1) (+ total n)))) (sum 100000 0)";
    ScriptEngine engine = new ScriptEngineManager().getEngineByName("theory-lisp");
    Bindings same = engine.createBindings();
    List<Integer> unread = Collections.nCopies(10_000, 1);
    time("a rule, the same bindings", engine, rule, () -> same, ruled);
    time("a rule, new bindings", engine, rule, engine::createBindings, ruled);
    same.put("unread", unread);
    time("a rule, beside a list of 10,000", engine, rule, () -> same, ruled);
    time("100,000 calls, new bindings", engine, loop, engine::createBindings, n -> 100_000 * n);
  }

  static void time(String label, ScriptEngine engine, String text, Supplier<Bindings> source, LongUnaryOperator expected)
      throws ScriptException {
    CompiledScript script = ((Compilable) engine).compile(text);
    double best = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = clock();
      long count = 0;
      for (; count % 32 != 0 || clock() - start < ROUND_NANOSECONDS; count++) {
        Bindings bindings = source.get();
        bindings.put("n", count % 1000);
        if (!script.eval(bindings).equals(expected.applyAsLong(count % 1000))) {
          throw new IllegalStateException(label + " gave a wrong result");
        }
      }
      best = Math.min(best, (clock() - start) / 1000.0 / count);
    }
    System.out.printf("%-34s %9.2f microseconds%n", label, best);
  }

  static long clock() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
