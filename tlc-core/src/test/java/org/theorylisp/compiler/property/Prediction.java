package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.theorylisp.runtime.value.Failure;

/**
 * What the {@link Evaluator} says that a program does.
 *
 * @param forms the top-level forms that it could decide, up to the first that ends the program with an error
 * @param dropped how many it could not decide
 * @param recovered how many of the forms caught an error
 */
record Prediction(List<String> forms, String output, int status, int dropped, int recovered) {
    private static final long STACK_BYTES = 256L << 20;

    static Prediction of(List<String> candidates) {
        return CompletableFuture.supplyAsync(
                        () -> evaluate(candidates), task -> new Thread(null, task, "evaluator", STACK_BYTES).start())
                .join();
    }

    String source() {
        return String.join("\n", forms) + "\n";
    }

    private static Prediction evaluate(List<String> candidates) {
        Evaluator evaluator = new Evaluator();
        List<String> kept = new ArrayList<>();
        int dropped = 0;
        int recovered = 0;
        for (String form : candidates) {
            int caughtBefore = evaluator.caughtErrors();
            try {
                Evaluator.parse(form).forEach(evaluator::runForm);
                kept.add(form);
                recovered += evaluator.caughtErrors() > caughtBefore ? 1 : 0;
            } catch (Undecided undecided) {
                dropped++;
            } catch (Failure failure) {
                kept.add(form);
                return new Prediction(kept, evaluator.output.toString(), 1, dropped, recovered);
            }
        }
        return new Prediction(kept, evaluator.output.toString(), 0, dropped, recovered);
    }
}
