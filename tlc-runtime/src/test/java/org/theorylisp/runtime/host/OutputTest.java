package org.theorylisp.runtime.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Text;

/** Output arrives whole and once, and a sink that refuses it ends the program in the right way. */
class OutputTest {
    private final ByteArrayOutputStream sink = new ByteArrayOutputStream();

    private static Output refusing(String reason) {
        Output output = new Output(
                new OutputStream() {
                    @Override
                    public void write(int unit) throws IOException {
                        throw new IOException(reason);
                    }
                },
                false);
        output.write("lost");
        return output;
    }

    @Test
    void noCharacterIsSplitBetweenWrites() {
        StringBuilder received = new StringBuilder();
        Output output = new Output(new TextSink(received), false);
        String text = new Random(7)
                .ints(50_000, 0, 4)
                .mapToObj(List.of("a", "é", "€", "😀")::get)
                .collect(Collectors.joining());
        output.write(text);
        output.write(Text.of(text));
        output.flush();
        assertEquals(text + text, received.toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyATerminalGetsEachLineAtOnce(boolean terminal) {
        new Output(sink, terminal).write("one\ntwo");
        assertEquals(terminal ? "one\n" : "", sink.toString(StandardCharsets.UTF_8));
    }

    @Test
    void nothingFollowsTheLastFlush() {
        Output output = new Output(sink, false);
        output.write("kept");
        output.run();
        output.write("late");
        output.flush();
        assertEquals("kept", sink.toString(StandardCharsets.UTF_8));
    }

    @Test
    void aClosedPipeEndsTheProgramQuietly() {
        assertEquals(
                141, assertThrows(Exit.class, refusing("Broken pipe")::flush).status());
    }

    @Test
    void aRunRemembersARefusalAndACallFromJavaDoesNot() {
        Output run = refusing("No space left");
        Failure failure = assertThrows(Failure.class, run::flush);
        assertEquals("cannot write the output: No space left", failure.getMessage());
        assertSame(failure, assertThrows(Failure.class, run::flush));

        Output call = run.another();
        call.write("lost");
        assertEquals("output-failed", assertThrows(Failure.class, call::flush).code());
        assertFalse(call.isRefused());
    }
}
