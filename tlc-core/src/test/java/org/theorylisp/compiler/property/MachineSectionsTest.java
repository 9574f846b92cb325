package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.runtime.abi.Scan;

/** Machines keep within the sizes that the JIT and a class file set: the largest that still get an inner loop, in several shapes, too. */
class MachineSectionsTest {
    private static final int HUGE_METHOD = 8000;
    private static final int LARGEST_INLINED = 325;

    @TempDir
    Path folder;

    /** A shape is the number of tapes, and a state that goes on to NEXT or BACK. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 ({= 0} <- NEXT) ({= 1} -> BACK) ({= 2} <- self) ({= 3} 0 NEXT) ({= 4} -> self) ({#t} k BACK)",
                "1 ({number?} <- NEXT) ({string?} -> self) ({#t} (strcat \"a\" k) BACK)",
                "1 ({> $1 n} <- NEXT) {(set! n (+ n (* 3 $1)))} ({not flag} -> BACK) {(set! flag (= $1 2))} ({#t} n NEXT)",
                "3 ({= $1 $2} <- <- <- NEXT) ({= $3 k} -> -> -> BACK) {(inc! n)} ({#t} k 1 2 NEXT)",
                "2 ((lambda (a b) (= a b)) n (+ n 1) self) ({< $1 $2} <- -> NEXT) {(set! n $1)} ({#t} n n BACK)",
                "1 :blankOnL ({= 1} 0 NEXT) ({#t} -> BACK)"
            })
    void methodsStaySmallEnoughForTheJit(String shape) throws IOException {
        int fitting = 8;
        for (int step = 32; step > 0; step /= 2) {
            fitting += hasInnerLoop(shape, fitting + step) ? step : 0;
        }
        Path classes = folder.resolve("classes");
        Outcome compiled = Outcome.of("", "compile", write(shape, fitting), "-d", classes.toString());
        assertEquals(0, compiled.status(), compiled.errors());
        Map<String, Integer> sizes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(path -> path.toString().endsWith("$automaton.class"))
                    .toList()) {
                measure(Files.readAllBytes(file), sizes);
            }
        }
        assertTrue(sizes.containsKey("part1$0$steps") && sizes.containsKey("part1$0$section1"), sizes.toString());
        assertTrue(sizes.values().stream().allMatch(size -> size < HUGE_METHOD), sizes.toString());
    }

    /** The runtime knows a machine by one string constant. One that was pieced together on each call would be new each time. */
    @Test
    void aLongStringIsNoMode() throws IOException {
        String source =
                "(define note \"\") (automaton\\1 (a ({= 0} -> b) {(set! note \"%s\")} ({#t} . halt)) (b ({#t} -> a)))";
        for (int length : List.of(5, 70_000)) {
            Path file = Files.writeString(folder.resolve("note.tl"), source.formatted("x".repeat(length)));
            String chosen = Outcome.of("", "compile", file.toString(), "--dump", "select")
                    .output();
            assertEquals(length == 5, chosen.contains("window-cache"));
        }
    }

    /** With a copy for each state that scans, a machine takes the JIT several times as long. */
    @Test
    void theJitDoesNotCopyAScanIntoAMachine() throws IOException {
        Map<String, Integer> sizes = new TreeMap<>();
        try (InputStream in = Scan.class.getResourceAsStream("Scan.class")) {
            measure(in.readAllBytes(), sizes);
        }
        assertTrue(sizes.get("cross") > LARGEST_INLINED, sizes.toString());
    }

    private boolean hasInnerLoop(String shape, int states) throws IOException {
        String chosen = Outcome.of("", "compile", write(shape, states), "--dump", "select")
                .output();
        return chosen.substring(Math.max(0, chosen.indexOf(":sections")))
                .replaceAll("(?s)\n\n.*", "")
                .contains("inner-loop");
    }

    private String write(String shape, int states) throws IOException {
        StringBuilder source = new StringBuilder("(define n 0) (define flag #f)\n");
        source.append("(lambda (k) (automaton\\" + shape.charAt(0) + " [k]");
        String state = shape.substring(shape.charAt(2) == ':' ? 2 : 1);
        for (int i = 0; i < states; i++) {
            source.append(
                    "\n (q" + i + state.replace("NEXT", "q" + (i + 1) % states).replace("BACK", "q" + i / 2) + ")");
        }
        return Files.writeString(folder.resolve("large.tl"), source + "))").toString();
    }

    private static void measure(byte[] classFile, Map<String, Integer> sizes) {
        ClassVisitor copier = new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
                    @Override
                    public void visitMaxs(int stack, int locals) {
                        Label end = new Label();
                        visitLabel(end);
                        sizes.merge(name, end.getOffset(), Math::max);
                    }
                };
            }
        };
        new ClassReader(classFile).accept(copier, 0);
    }
}
