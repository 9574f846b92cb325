package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.frontend.tiers.Recompiler;

/**
 * With so low a threshold that nearly everything is compiled again, random programs that arrive late print what they do
 * at {@code -O0}, where nothing is. Their forms run twice, so that versions meet the names that later forms have changed.
 */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class LateCodeAgreementTest {
    /** Definitions that change in the middle of a call, of a loop, or of the procedure itself. */
    private static final String REDEFINING = """
            effect := (display @var " ") | 2* (set! @name @int) | (define @name @int) | (set! @fun @proc)
                | (define @fun @proc) | 2* (@fun @int) | 2* (let ((i 0)) (while (< i 4) @effect (inc! i)))
                | (let ((i 0)) (while (< i 5) (when (= i 3) @late) (display (@fun i)) (inc! i)))
                | (let ((i 0)) (try (while (< i 5) (inc! i) (when (= i 4) (car (@fun i)))) (catch (e) (display i))))
                | (let ((i 2)) (do @effect (dec! i) while (> i 0))) | @late
            late = (eval "(define @fun (lambda (@var) (+ @var @digit)))") | (eval "(set! @name @digit)")
                | (set! @fun (eval "(lambda (n) (set! @var (+ n @var)))")) | (eval "(define abs (lambda (n) @var))")
            form = 3* (try @int (catch (e) "failed")) | 4* (try (begin @effect (list a b c)) (catch (e) "failed"))
                | (try (let ((@fun @proc)) (list @int a b)) (catch (e) "failed")) | (define @name @digit)
                | (define @fun (lambda (@var) @int)) | (define @fun (make @digit))
                  | 2* (define @fun ((lambda (p) p) @proc))
            """;

    private int programs;
    private int versions;

    @Property(tries = 4, seed = "1")
    void namesMeanTheSame(@ForAll Random random) throws IOException {
        check(ScopePrograms.generate(random), random);
    }

    @Property(tries = 8, seed = "2")
    void redefinitionsTakeEffectAtOnce(@ForAll Random random) throws IOException {
        check(ScopePrograms.generate(random, ScopePrograms.RULES + REDEFINING), random);
    }

    @Property(tries = 3, seed = "3")
    void noAssignmentIsLost(@ForAll Random random) throws IOException {
        check(AssignmentPrograms.generate(random), random);
    }

    @Property(tries = 3, seed = "4")
    void effectsAndErrorsComeInTheSameOrder(@ForAll Random random) throws IOException {
        check(random.nextBoolean() ? ErrorPrograms.generate(random) : RecordPrograms.generate(random), random);
    }

    @Property(tries = 3, seed = "5")
    void machinesRunTheSame(@ForAll Random random) throws IOException {
        check(random.nextBoolean() ? MachinePrograms.small(random) : MachinePrograms.scanning(random), random);
    }

    @AfterProperty
    void versionsWereMade() {
        assertTrue(versions >= programs, versions + " versions for " + programs + " programs");
    }

    private void check(List<String> generated, Random random) throws IOException {
        int route = random.nextInt(3);
        List<String> twice = new ArrayList<>(generated);
        // Where they are loaded as two texts, the second also replaces the definitions of the first.
        twice.addAll(generated.stream()
                .filter(form -> route == 2 || !form.startsWith("(define"))
                .toList());
        // The evaluator leaves out the forms that would not end.
        List<String> forms = Prediction.of(twice).forms();
        String source = String.join("\n", forms) + "\n";
        boolean typed = route == 0;
        Path file = Files.createTempFile("late", ".tl");
        Path first = Files.createTempFile("first", ".tl");
        Path second = Files.createTempFile("second", ".tl");
        if (route == 1) {
            Files.writeString(file, "(eval \"0\")\n" + source);
        } else if (route == 2) {
            int half = forms.size() / 2;
            Files.writeString(first, printing(forms.subList(0, half)));
            Files.writeString(second, printing(forms.subList(half, forms.size())));
            Files.writeString(file, "(load (strcat \"%s\")) (load (strcat \"%s\"))".formatted(first, second));
        }
        String command = typed ? "repl" : "run";
        String input = typed ? source : "";
        try {
            Outcome expected = Outcome.of(input, command, file.toString(), "-O0");
            System.setProperty(Recompiler.HOT_PROPERTY, String.valueOf(1 + random.nextInt(3)));
            System.setProperty(Recompiler.TRACE_PROPERTY, "true");
            Outcome actual = Outcome.of(input, command, file.toString());
            assertEquals(summary(expected), summary(actual), () -> command + "\n" + source + actual.errors());
            programs++;
            versions += actual.errors().split("compiled again", -1).length - 1;
        } finally {
            System.clearProperty(Recompiler.HOT_PROPERTY);
            System.clearProperty(Recompiler.TRACE_PROPERTY);
            for (Path written : List.of(file, first, second)) {
                Files.delete(written);
            }
        }
    }

    private static String printing(List<String> forms) {
        return forms.stream()
                .map(form -> form.matches("(?s)\\((def|include|set!).*") ? form : "(println " + form + ")")
                .collect(Collectors.joining("\n"));
    }

    /** The list of calls under an error depends on which tail calls have become jumps. */
    private static String summary(Outcome outcome) {
        return outcome.output()
                + outcome.status()
                + outcome.errors()
                        .lines()
                        .filter(line -> line.contains("error:") || line.contains("hint:"))
                        .toList();
    }
}
