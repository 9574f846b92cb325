package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/** On random programs, {@code tlc run}, {@code tlc run -O0} and the {@link Evaluator} print and exit alike. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class AgreementTest {
    private int programs;
    private int finishedPrograms;
    private int results;
    private int failedResults;
    private int droppedForms;
    private int recoveries;
    private int recoveriesWanted;
    private boolean hasDisagreed;

    @Property(tries = 150, seed = "1")
    void namesMeanTheSame(@ForAll Random random) {
        check(ScopePrograms.generate(random));
    }

    @Property(tries = 100, seed = "7")
    void noAssignmentIsLost(@ForAll Random random) {
        check(AssignmentPrograms.generate(random));
    }

    @Property(tries = 60, seed = "8")
    void inliningAndFusingKeepTheOrder(@ForAll Random random) {
        check(RecordPrograms.generate(random));
    }

    @Property(tries = 40, seed = "9")
    void listsAreTheSameHoweverTheyAreHeld(@ForAll Random random) {
        check(ListPrograms.generate(random));
    }

    @Property(tries = 80, seed = "2")
    void numbersAreTheSame(@ForAll Random random) {
        check(NumberPrograms.generate(random));
    }

    @Property(tries = 80, seed = "3")
    void effectsAndErrorsComeInTheSameOrder(@ForAll Random random) {
        recoveriesWanted += 2;
        check(ErrorPrograms.generate(random));
    }

    @Property(tries = 50, seed = "4")
    void smallMachinesRunTheSame(@ForAll Random random) {
        check(MachinePrograms.small(random));
    }

    @Property(tries = 40, seed = "5")
    void scansStopOnTheSameCell(@ForAll Random random) {
        check(MachinePrograms.scanning(random));
    }

    @Property(tries = 20, seed = "6")
    void largeMachinesRunTheSame(@ForAll Random random) {
        check(MachinePrograms.large(random));
    }

    /** Generated forms echo one result each, which holds the string {@code "failed"} if an error got that far. */
    @AfterProperty
    void mostCasesWereWorthRunning() {
        if (hasDisagreed) {
            return;
        }
        assertTrue(finishedPrograms >= 0.8 * programs, finishedPrograms + " of " + programs + " programs finished");
        assertTrue(results >= 3 * programs, results + " results from " + programs + " programs");
        assertTrue(droppedForms <= 0.3 * results, droppedForms + " forms dropped for " + results + " results");
        assertTrue(failedResults <= 0.25 * results, failedResults + " of " + results + " results are errors");
        assertTrue(recoveries >= recoveriesWanted, "only " + recoveries + " forms caught an error");
    }

    private void check(List<String> forms) {
        Prediction expected = Prediction.of(forms);
        hasDisagreed = true;
        Optional<String> difference = Comparison.difference(expected);
        if (difference.isPresent()) {
            fail(Comparison.difference(Shrinker.shrink(expected)).orElse(difference.get()));
        }
        hasDisagreed = false;
        programs++;
        finishedPrograms += expected.status() == 0 ? 1 : 0;
        results += (int) expected.output().lines().count();
        failedResults += (int) expected.output()
                .lines()
                .filter(line -> line.contains("\"failed\""))
                .count();
        droppedForms += expected.dropped();
        recoveries += expected.recovered();
    }
}
