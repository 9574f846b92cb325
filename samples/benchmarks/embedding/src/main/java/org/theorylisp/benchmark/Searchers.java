package org.theorylisp.benchmark;

import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Machine;

/** One regular expression, as tlc and each of its peers compiles it. */
record Searchers(Machine machine, RunAutomaton brics, Pattern jdk, com.google.re2j.Pattern re2j) {
    static Searchers of(String pattern) {
        String source = "(define sought (regex \"" + pattern + "\"))";
        return new Searchers(
                new ScriptCompiler().compile("sought.tl", source).start().machine("sought"),
                new RunAutomaton(new RegExp(pattern, RegExp.NONE).toAutomaton(), true),
                Pattern.compile(pattern),
                com.google.re2j.Pattern.compile(pattern));
    }

    static void requireEqual(long... results) {
        for (long result : results) {
            if (result != results[0] || result == 0) {
                throw new IllegalStateException("the results are " + Arrays.toString(results));
            }
        }
    }
}
