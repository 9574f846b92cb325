package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objenesis.strategy.StdInstantiatorStrategy;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;

/** What a job on many computers has to send, under Java's serialization and under Kryo. */
class TravellingValuesTest {
    private static final String SOURCE = """
            (define marker (automaton\\1 (s ({= "a"} "x" s) ({= blank} -> t) ({#t} -> s)) (t ({#t} . accept))))
            (define steps (automaton\\1 (s ({= 1} -> next)) (s ({= 2} -> next)) (s ({= 3} -> accept))))
            (defun (expecting wanted) (automaton\\1 [wanted] (s ({= wanted} -> accept))))
            (define spinning (automaton\\1 (s ({#t} 1 s))))
            (define-record-type point (make-point x) point? (x point-x))
            (define data (list 1/2 "s" null (cons 1 (cons 2 3)) (vector 1 (list 2)) (hash-table "k" (list 1)) (make-point 4)))
            (defun (kinds all) (list (pair? (at 3 all)) (vector? (at 4 all)) (hash-table? (at 5 all))))
            """;

    private static final Script SCRIPT = Scripts.start(SOURCE);

    enum Coin {
        PENNY
    }

    record Price(BigDecimal amount) implements Serializable {}

    private static final class Gadget implements Serializable {
        private static final long serialVersionUID = 1;
    }

    @SuppressWarnings("unchecked")
    private static <T> T ship(String way, T value) throws Exception {
        if (way.equals("java")) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
            }
            return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        }
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        if (way.equals("objenesis")) {
            kryo.setReferences(true);
            kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
        }
        Output out = new Output(64, -1);
        kryo.writeClassAndObject(out, value);
        return (T) kryo.readClassAndObject(new Input(out.toBytes()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "kryo", "objenesis"})
    void resultsTapesAndListsTravel(String way) throws Exception {
        Machine marker = SCRIPT.machine("marker");
        Machine.Result result = marker.run(ship(way, Tape.withoutBlank("a", Coin.PENNY)));
        Machine.Result copy = ship(way, ship(way, result));
        assertEquals(result, copy);
        assertEquals(
                "t 5 xPENNY",
                copy.state() + " " + copy.steps() + " " + copy.tapes().get(0).text());
        assertEquals(Tape.withBlank(1), ship(way, Tape.withBlank(1)));
        assertEquals(Machine.Decision.ACCEPT, marker.run(copy.tapes().get(0)).decision());

        Object data = ship(way, ship(way, SCRIPT.get("data")));
        assertEquals(data, SCRIPT.get("data"));
        assertEquals(data.hashCode(), SCRIPT.get("data").hashCode());
        assertEquals("[1/2, s, [], 1=2=3, [1, [2]], {k=[1]}, {x=4}]", data.toString());
        assertEquals(List.of(true, true, true), SCRIPT.call("kinds", data));
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "kryo", "objenesis"})
    void runsAndMachinesCompiledAtRunTimeTravel(String way) throws Exception {
        Machine.Run run = SCRIPT.machine("steps").start().onTransition((from, event, to) -> {});
        run.feed(1);
        Machine.Run copy = ship(way, run);
        assertEquals(Set.of(2L), SCRIPT.machine("steps").resume(copy).possibleEvents());
        assertTrue(copy.feed(2) && copy.feed(3));
        assertEquals("s (ACCEPT) 3", ship(way, copy) + " " + copy.steps());
        assertFalse(ship(way, copy).feed(3));

        Price price = new Price(BigDecimal.TEN);
        assertTrue(ship(way, (Machine) SCRIPT.call("expecting", price)).start().feed(price));

        Machine limited = ship(way, SCRIPT.machine("spinning"))
                .withEnvironment(Environment.standard().withStepLimit(50));
        assertEquals(4, Scripts.outOfSteps(50, () -> limited.accepts("a")).line());
    }

    @Test
    void aTextThatIncludesAFileTravelsWithoutIt(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("letter.tl"), "(define letter \"q\")");
        Machine machine = new ScriptCompiler()
                .withEnvironment(Environment.standard().allowingFiles())
                .withIncludePath(List.of(folder))
                .withoutLimits()
                .compile("m.tl", """
                        (include "letter.tl")
                        (define-constexpr drawn (random))
                        (defun (fits? c) (cond ((> drawn 1) #f) (#t (= c letter))))
                        (define m (automaton\\1 (s (fits? . accept))))
                        """)
                .start()
                .machine("m");
        Files.delete(file);
        Machine copy = ship("java", machine);
        assertEquals(List.of("q"), Stream.of("p", "q").filter(copy).toList());
        Scripts.error(
                "compiled with limits",
                () -> copy.withEnvironment(Environment.standard().withStepLimit(1)));
    }

    @Test
    void whatCannotTravelIsRefusedBeforeItLeaves() throws Exception {
        assertThrows(NotSerializableException.class, () -> ship("java", SCRIPT.call("expecting", new Object())));
        Object holder = ship("java", SCRIPT.call("expecting", new Gadget()));
        Scripts.assertContains(
                "Gadget",
                assertThrows(KryoException.class, () -> ship("kryo", holder)).getMessage());
    }
}
