package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.ActinideSession;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;

/** A whole program, with its macros run ahead of it, does what its forms do when each is expanded and run in turn. */
class ActinideAgreementTest {
    private static final int PROGRAMS = Effort.times(60);
    private static final List<String> PRELUDE = List.of(
            "(define log (vector))",
            "(define a 1)",
            "(define b 2)",
            "(define (f . xs) (length xs))",
            "(define (g . xs) 7)",
            "(define-macro (m e) e)");

    private final Random random = new Random(Long.getLong("seed", 1));

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Fills in a template: E is an integer expression, V a variable, S a statement, and P any number of values. */
    private String fill(String template, int depth) {
        StringBuilder text = new StringBuilder();
        for (char c : template.toCharArray()) {
            text.append(
                    switch (c) {
                        case 'E' -> expression(depth - 1);
                        case 'V' -> any("a", "b");
                        case 'S' ->
                            fill(
                                    any(
                                            "(define V E)",
                                            "(define V E)",
                                            "(if E (define V E))",
                                            "(define (h x) (+ x E))",
                                            "(vector-add log E)",
                                            "(define (g . xs) (+ V (length xs)))",
                                            "E"),
                                    depth - 1);
                        case 'P' ->
                            fill(
                                    any(
                                            "E",
                                            "(values)",
                                            "(values E E)",
                                            "(if E (values E E) E)",
                                            "((lambda () S (define b E)))"),
                                    depth - 1);
                        default -> String.valueOf(c);
                    });
        }
        return text.toString();
    }

    private String expression(int depth) {
        return depth <= 0
                ? any("a", "b", "0", "3", "(g)", "(vector-length log)")
                : fill(
                        any(
                                "(+ E P)",
                                "(- E E)",
                                "(if E E E)",
                                "(f P P)",
                                "(g P)",
                                "(m E)",
                                "(let ((V E)) S E)",
                                "((lambda (V) S S E) E)",
                                "((lambda () (define (k) E) S (+ (k) (begin S (k)))))",
                                "((lambda () (define (k) (j)) (define (j) E) S ((head (list k j)))))",
                                "(begin S E)",
                                "(reduce + (map (lambda (V) S E) (list E P)))",
                                "(let ((k (lambda (V) E))) (k (k E)))"),
                        depth);
    }

    private String form() {
        return fill(
                any(
                        "E",
                        "E",
                        "E",
                        "S",
                        "S",
                        "(list P P)",
                        "(define-macro (m e) (list '+ e V))",
                        "(define-macro (m e) (vector-add log 0) (list '- e (vector-length log)))",
                        "(define-macro (m e) (list g e))",
                        "(define-syntax-rule (m e) (+ e e))",
                        "(define (f . xs) (g V))",
                        random.nextInt(4) == 0 ? any("(eval '(define V E))", "(define - +)") : "log"),
                3);
    }

    @Test
    void wholeProgramsAgreeWithFormByForm(@TempDir Path folder) throws IOException {
        int finished = 0;
        for (int i = 0; i < PROGRAMS; i++) {
            List<String> forms = new ArrayList<>(PRELUDE);
            while (forms.size() < PRELUDE.size() + 8) {
                forms.add(form());
            }
            StringBuilder expected = new StringBuilder();
            ActinideSession session = ActinideSession.standard(Environment.standard());
            try {
                forms.forEach(form -> session.run(form)
                        .forEach(
                                value -> expected.append(session.display(value)).append('\n')));
            } catch (TheoryException failure) {
                continue;
            }
            finished++;
            String program = String.join("\n", forms);
            Path file = Files.writeString(folder.resolve("random.ac"), program);
            assertEquals(new Outcome(expected.toString(), "", 0), Outcome.of("", "run", file.toString()), program);
        }
        assertTrue(finished > PROGRAMS / 2, finished + " programs ran to their end");
    }
}
