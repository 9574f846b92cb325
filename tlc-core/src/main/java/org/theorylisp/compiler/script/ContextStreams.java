package org.theorylisp.compiler.script;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.host.TextSink;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** An instance's input and output, which lead to whichever script context is in use. */
final class ContextStreams {
    Ends ends = new Ends(null, null, null);

    /** What a script context has. The context itself is not kept, since that would keep its bindings alive. */
    record Ends(
            @Nullable Reader reader,
            @Nullable Writer output,
            @Nullable Writer errors) {
        static Ends of(ScriptContext context) {
            return new Ends(context.getReader(), context.getWriter(), context.getErrorWriter());
        }
    }

    /** An input or an error output that the environment has already stays. */
    Environment attachTo(Environment environment) {
        Policy own = Bridge.compileTimeHost(environment).policy();
        Environment writing = environment.withTextOutput(new CurrentWriter(false));
        Environment reading = own.input() ? writing : writing.withInput(new CurrentInput());
        return own.access().errors() ? reading : reading.withErrorOutput(new TextSink(new CurrentWriter(true)));
    }

    private final class CurrentWriter extends Writer {
        private final boolean forErrors;

        CurrentWriter(boolean forErrors) {
            this.forErrors = forErrors;
        }

        private Writer current() {
            Writer writer = forErrors ? ends.errors : ends.output;
            return writer == null ? Writer.nullWriter() : writer;
        }

        @Override
        public void write(char[] text, int from, int length) throws IOException {
            current().write(text, from, length);
        }

        @Override
        public void flush() throws IOException {
            current().flush();
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }

    /** Gives one character at a time, so that what a script leaves unread is still in the reader for its host. */
    private final class CurrentInput extends InputStream {
        private byte[] character = {};
        private int next;

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            if (next == character.length && !advance()) {
                return -1;
            }
            int count = Math.min(most, character.length - next);
            System.arraycopy(character, next, into, from, count);
            next += count;
            return count;
        }

        private boolean advance() throws IOException {
            Reader reader = ends.reader;
            if (reader == null) {
                throw new Failure(RuntimeErrors.NO_INPUT);
            }
            int first = reader.read();
            if (first < 0) {
                return false;
            }
            int second = Character.isHighSurrogate((char) first) ? reader.read() : -1;
            String text =
                    second < 0 ? String.valueOf((char) first) : new String(new char[] {(char) first, (char) second});
            character = text.getBytes(StandardCharsets.UTF_8);
            next = 0;
            return true;
        }
    }
}
