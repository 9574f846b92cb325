package org.theorylisp.compiler.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.TheoryFrontEnd;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** The classes that a program becomes, as docs/architecture.md promises them. */
class ClassShapeTest {
    private static final String PROGRAM = """
            (define skip (automaton\\1 (s ({= blank} . halt) ({#t} -> self))))
            (define main (automaton\\1 (first: skip ({#t} <- second)) (second ({= 1} . accept) ({#t} . reject))))
            (define unused (automaton\\1 (only ({#t} . accept))))
            (define square {* $1 $1})
            (begin (lambda (x) x) (square 3))
            (main (list 1 null 1))
            """;

    @TempDir
    Path scratch;

    private Disassembly compile(String program, String... options) throws IOException {
        return Disassembly.of(Files.writeString(scratch.resolve("shape.tl"), program), scratch, options);
    }

    /** Each state reads one cell. The last accepts. */
    private static String chain(int states, String output) {
        return IntStream.range(0, states - 1)
                .mapToObj(i -> "(s" + i + " " + output + " ({= " + i % 7 + "} -> next) ({#t} . reject))")
                .collect(Collectors.joining("\n", "(define chain (automaton\\1 ", "(last ({#t} . accept))))"));
    }

    private static List<Integer> stateNumbers(int count) {
        return IntStream.range(State.FIRST, State.FIRST + count).boxed().toList();
    }

    @Test
    void withoutOptimisationEachLambdaPnExpressionAndAutomatonIsOneClass() throws IOException {
        Disassembly classes = compile(PROGRAM, "-O0");
        List<String> names = classes.routines().stream()
                .map(name -> name.replaceFirst("\\$\\d+", ""))
                .toList();
        assertEquals(6, Collections.frequency(names, "PN_expression"), names::toString);
        for (String name : List.of("skip", "main", "unused", "square", "lambda")) {
            assertEquals(1, Collections.frequency(names, name), names::toString);
        }
        assertEquals(List.of(stateNumbers(2)), Disassembly.firstSwitches(classes.code("main")));
    }

    @Test
    void anOptimisedAutomatonKeepsItsClassAndItsSwitch() throws IOException {
        Disassembly classes = compile(PROGRAM);
        assertEquals(List.of("main", "skip", "unused"), classes.routines());
        assertEquals(List.of(stateNumbers(1)), Disassembly.firstSwitches(classes.code("skip")));
        assertEquals(List.of(stateNumbers(1)), Disassembly.firstSwitches(classes.code("unused")));
        assertTrue(Disassembly.firstSwitches(classes.code("main")).get(0).containsAll(stateNumbers(2)));
    }

    @Test
    void aLargeAutomatonIsOneClassWithACaseForEachState() throws IOException {
        for (Disassembly classes : List.of(compile(chain(800, "")), compile(chain(800, ""), "-O0"))) {
            assertEquals(
                    List.of("chain"),
                    classes.routines().stream()
                            .filter(name -> name.startsWith("chain"))
                            .toList());
            assertEquals(
                    stateNumbers(800),
                    Disassembly.firstSwitches(classes.code("chain")).get(0));
        }
    }

    /** Small, in a table, and in groups of states; the last two over more than one switch. */
    @ParameterizedTest
    @CsvSource({"5,'',true", "5,'',false", "1100,'',true", "1100,{random},true", "200,'',false"})
    void anAutomatonResumesInAnyState(int states, String output, boolean optimize) throws IOException {
        Path file = Files.writeString(scratch.resolve("resume.tl"), chain(states, output));
        Host host = Host.of(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        Context context = new Context(new Instance(), host);
        Target target = Target.EMBEDDED.optimizing(optimize);
        Unit unit = new TheoryFrontEnd()
                .read(new Sources(List.of(file), null, List.of()), new Pipeline(target), host, false)
                .lowerForJava(optimize);
        context.run(new Pipeline(target).load(unit, context.instance()));
        Automaton chain = (Automaton) context.instance().global("chain");
        for (int state = 0; state < states; state++) {
            Object[] rest =
                    LongStream.range(state, states).map(i -> i % 7).boxed().toArray();
            Object[] tapes = {new Pair(1L, new Pair(Atom.NULL, Pair.list(rest)))};
            assertEquals(1L, ((Pair) chain.resume(context, tapes, state)).car());
        }
        Object[] tapes = {Pair.list(new Object[] {1L, Atom.NULL, 1L})};
        assertEquals(-1L, ((Pair) chain.resume(context, tapes, 0)).car());
        assertEquals(
                "the machine has no state " + states,
                assertThrows(IndexOutOfBoundsException.class, () -> chain.resume(context, tapes, states))
                        .getMessage());
    }
}
