package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objenesis.strategy.StdInstantiatorStrategy;
import org.theorylisp.runtime.Fraction;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.MachineParcel;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;

/** Kryo writes, reads and copies machines with no serializer of ours. */
class KryoTest {
    private static final String SOURCE = """
            (define allowed (list "a"))
            (defun (allow! letters) (set! allowed letters))
            (define listed (automaton\\1 (s ({= blank} . accept) ({list-contains allowed $1} -> s))))
            (defun (among all) (automaton\\1 [all] (s ({= blank} . accept) ({list-contains all $1} -> s))))
            (define plain (automaton\\1 (s ({= "a"} -> s) ({= blank} . accept))))
            """;

    @TempDir
    static Path folder;

    private static ClassLoader loader;

    @BeforeAll
    static void build() throws IOException {
        loader = compile(SOURCE, "first");
    }

    private static ClassLoader compile(String source, String name) throws IOException {
        return JavaTools.loader(JavaTools.jar(
                Files.writeString(folder.resolve(name + ".tl"), source),
                "a.Packed",
                folder.resolve(name + ".jar"),
                "--no-runtime"));
    }

    private static Script start() throws Exception {
        return (Script) loader.loadClass("a.Packed").getConstructor().newInstance();
    }

    private static Kryo lenient() {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        return kryo;
    }

    private static Object ship(Kryo kryo, Object value) {
        Output out = new Output(64, -1);
        kryo.writeClassAndObject(out, value);
        return kryo.readClassAndObject(new Input(out.toBytes()));
    }

    private static List<String> accepted(Object machine) {
        return Stream.of("aa", "bb", "é").filter((Machine) machine).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, false",
        "false, false, true",
        "false, true, false",
        "false, true, true",
        "true, false, false",
        "true, true, true"
    })
    void machinesTravelAndAreCopiedWithTheirPresentGlobals(
            boolean registered, boolean noConstructors, boolean references) throws Exception {
        Kryo kryo = registered ? new Kryo() : lenient();
        kryo.setReferences(references);
        if (registered) {
            kryo.register(Machine.class);
            kryo.register(MachineParcel.class);
        }
        if (noConstructors) {
            kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
        }
        Script script = start();
        Machine listed = script.machine("listed");
        script.call("allow!", List.of("b"));
        Object large =
                script.call("among", Stream.generate(() -> "é").limit(10_000).toList());
        List<Object> machines = List.of(script.machine("plain"), listed, large);
        List<List<String>> expected = List.of(List.of("aa"), List.of("bb"), List.of("é"));
        for (int i = 0; i < machines.size(); i++) {
            Object machine = machines.get(i);
            assertEquals(expected.get(i), accepted(ship(kryo, machine)));
            assertEquals(expected.get(i), accepted(kryo.copy(machine)));
            assertEquals(expected.get(i), accepted(kryo.copyShallow(machine)));
            assertEquals(expected.get(i), accepted(ship(kryo, kryo.copy(ship(kryo, machine)))));
        }
        Machine laidOut = listed.withDigits(Machine.Digits.INTEGERS).withTwoWayTapes(true);
        assertEquals(Tape.twoWay(7), ((Machine) ship(kryo, laidOut)).tapeOf("7"));
    }

    @Test
    void aMachineThatNeverChangesNeedsOnlyItsOwnClassRegistered() throws Exception {
        Kryo kryo = new Kryo();
        kryo.register(Machine.class);
        Script script = start();
        assertEquals(List.of("aa"), accepted(ship(kryo, script.machine("plain"))));
        assertEquals(List.of("é"), accepted(ship(kryo, script.call("among", List.of("é")))));
        Scripts.assertContains(
                "MachineParcel",
                assertThrows(KryoException.class, () -> ship(kryo, script.machine("listed")))
                        .getMessage());
    }

    @Test
    void changedClassesAreRefused() throws Exception {
        Script script = start();
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(compile(SOURCE.replace("{= \"a\"}", "{= \"b\"}"), "second"));
        try {
            Scripts.error("its source has changed", () -> accepted(ship(lenient(), script.machine("plain"))));
            Scripts.assertContains(
                    "its source has changed",
                    assertThrows(KryoException.class, () -> ship(lenient(), script.machine("listed")))
                            .getMessage());
        } finally {
            thread.setContextClassLoader(usual);
        }
    }

    @Test
    void aFractionTravels() {
        assertEquals(Fraction.of(-2, 3), ship(lenient(), Fraction.of(-2, 3)));
        assertEquals(Fraction.of(-2, 3), lenient().copy(Fraction.of(-2, 3)));
    }
}
