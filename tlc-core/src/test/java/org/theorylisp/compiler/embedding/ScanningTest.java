package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.InputMismatchException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.runtime.Lexer;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Match;
import org.theorylisp.runtime.Script;

/** Searches and lexers, where the comparison with java.util.regex does not reach. */
class ScanningTest {
    private static final Script SCRIPT = Scripts.start("""
            (define hopeless (regex "a*b"))
            (define cyclic (regex "(a{7})*b"))
            (define greedy (regex "a|a*b"))
            (define word (regex "[a-zé]+"))
            (define space (regex "\\s+"))
            (define line (regex "[^\\n]*\\n"))
            (define marks (string->list "+-"))
            (defun (allow! text) (set! marks (string->list text)))
            (defun (mark? c) (list-contains marks c))
            (define sign (automaton\\1 (first (mark? -> more)) (more (mark? -> self) (null? . accept))))
            (define depth 0)
            (define nested
              (automaton\\1
                (open ({= "("} -> inside) {(set! depth 1)})
                (inside ({= "("} -> self) {(inc! depth)} ({= ")"} -> closed) {(dec! depth)} (string? -> self))
                (closed ({(> depth 0)} . inside) (null? . accept))))
            """);

    /** Counts the characters that are asked for. */
    private static final class Run implements CharSequence {
        private final int length;
        private long reads;

        Run(int length) {
            this.length = length;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public char charAt(int index) {
            assertTrue(++reads < 200L * length, "the text is read over and over");
            return 'a';
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return "a".repeat(to - from);
        }
    }

    @Test
    void hopelessTextsAreReadOnlyAFewTimes() {
        int length = 30_000;
        assertTrue(SCRIPT.machine("hopeless").find(new Run(length), 0).isEmpty());
        assertTrue(SCRIPT.machine("cyclic").find(new Run(length), 0).isEmpty());
        assertEquals(length, SCRIPT.machine("greedy").findAll(new Run(length)).count());
        Lexer<String> lexer = new Lexer<String>().token("a", SCRIPT.machine("greedy"));
        assertEquals(length, lexer.scan(new Run(length)).stream().count());
    }

    @Test
    void aStreamIsHeldOnlyAsFarAsAMatchNeeds() {
        String text = "é ab\n".repeat(20_000) + "c".repeat(50_000) + " d";
        Lexer<String> lexer =
                new Lexer<String>().token("word", SCRIPT.machine("word")).skip(SCRIPT.machine("space"));
        Reader watched = new StringReader(text) {
            private int given;

            @Override
            public int read(char[] window, int from, int length) throws IOException {
                assertTrue(given > 100_000 || window.length < 20_000);
                int count = super.read(window, from, length);
                given += count;
                return count;
            }
        };
        List<Lexer.Token<String>> tokens = lexer.scan(watched).stream().toList();
        assertEquals(lexer.scan(text).stream().toList(), tokens);
        assertEquals(new Lexer.Token<>("word", "d", 150_001, 150_002, 20_001, 50_002), tokens.get(40_001));
        assertEquals(
                new Lexer.Token<>("word", "d", 170_001, 170_002, 20_001, 50_002),
                lexer.scan(Streams.stream(text.getBytes(StandardCharsets.UTF_8), 7777)).stream()
                        .toList()
                        .get(40_001));
    }

    @Test
    void aMatchThatCannotGrowDoesNotWaitForMore() {
        Reader failing = new StringReader("one\n") {
            @Override
            public int read(char[] window, int from, int length) throws IOException {
                int count = super.read(window, from, length);
                if (count < 0) {
                    throw new IOException("cut off");
                }
                return count;
            }
        };
        Lexer.Cursor<Integer> lines =
                new Lexer<Integer>().token(0, SCRIPT.machine("line")).scan(failing);
        assertTrue(lines.next());
        assertEquals("one\n", lines.text());
        assertThrows(UncheckedIOException.class, lines::next);
    }

    @Test
    void aCharacterThatStartsNoTokenIsReportedAndPassed() {
        Lexer.Cursor<String> cursor = new Lexer<String>()
                .token("word", SCRIPT.machine("word"))
                .skip(SCRIPT.machine("space"))
                .scan("\n 😀ok");
        assertEquals(
                "2:2: no token starts at `😀`",
                assertThrows(InputMismatchException.class, cursor::next).getMessage());
        assertThrows(IllegalStateException.class, cursor::kind);
        assertTrue(cursor.next());
        assertEquals(new Lexer.Token<>("word", "ok", 4, 6, 2, 3), cursor.token());
        assertFalse(cursor.next());
    }

    @Test
    void aBufferIsReadInPlace() {
        ByteBuffer bytes = ByteBuffer.allocateDirect(20)
                .put(new byte[] {'x', 'a', (byte) 0xc3, 'b', (byte) 0xc3, (byte) 0xa9, 'c'})
                .position(1)
                .limit(6);
        Machine word = SCRIPT.machine("word");
        assertEquals(
                List.of(new Match(1, 2, "a"), new Match(3, 6, "bé")),
                word.findAll(bytes).toList());
        assertEquals(1, bytes.position());
        assertThrows(IndexOutOfBoundsException.class, () -> word.longestMatch(bytes, 7));
        assertThrows(IndexOutOfBoundsException.class, () -> word.longestMatch("a", 2));
        assertThrows(IndexOutOfBoundsException.class, () -> word.find("a", -1));
    }

    @Test
    void aLexerSeesAGlobalChange() {
        Lexer<String> lexer = new Lexer<String>()
                .token("word", SCRIPT.machine("word"))
                .token("sign", SCRIPT.machine("sign"))
                .otherwise("?");
        assertEquals("word a, sign +-, ? →, word b", tokens(lexer, "a+-→b"));
        SCRIPT.call("allow!", "→-");
        assertEquals("word a, ? +, sign -→, word b", tokens(lexer, "a+-→b"));
    }

    @Test
    void aMachineThatNeedsATapeScansToo() {
        Machine nested = SCRIPT.machine("nested");
        assertFalse(nested.scansInLinearTime());
        for (Machine machine : List.of(nested, nested.withTwoWayTapes(true))) {
            assertEquals(6, machine.longestMatch("(a(b))(c)", 0));
            assertEquals(-1, machine.longestMatch("(a(b)", 0));
            assertEquals(
                    List.of("(())", "(c)"),
                    machine.findAll("x(()) ((c)").map(Match::text).toList());
        }
        Lexer<String> lexer = new Lexer<String>().token("group", nested).token("word", SCRIPT.machine("word"));
        assertEquals("word a, group (b(c)), word d", tokens(lexer, "a(b(c))d"));
        assertEquals(2000, nested.findAll(new StringReader("() ".repeat(2000))).count());
    }

    @Test
    void threadsShareALexerWhileItsTableGrows() {
        String text = "ab aab é\naaaaaaab b ".repeat(50);
        for (int round = 0; round < 10; round++) {
            Lexer<String> lexer = new Lexer<String>()
                    .token("cyclic", SCRIPT.machine("cyclic"))
                    .token("word", SCRIPT.machine("word"))
                    .skip(SCRIPT.machine("space"));
            List<String> results = IntStream.range(0, 4)
                    .parallel()
                    .mapToObj(i -> tokens(lexer, text))
                    .distinct()
                    .toList();
            assertEquals(
                    List.of("word ab, word aab, word é, cyclic aaaaaaab, cyclic b, ".repeat(50)),
                    results.stream().map(result -> result + ", ").toList());
        }
    }

    @Test
    @Tag("slow")
    void aRegexOfTheLargestSizeRunsStraightOverText() {
        Machine machine =
                Scripts.start("(define m (regex \"[ab]*a[ab]{9}|c{900}\"))").machine("m");
        assertTrue(machine.scansInLinearTime());
        assertTrue(machine.accepts("ab".repeat(50_000)));
        assertFalse(machine.accepts("ab".repeat(50_000) + "b"));
        assertEquals(900, machine.longestMatch("c".repeat(1000), 0));
    }

    @Test
    @Tag("slow")
    void anExponentialRegexIsRefused() {
        Scripts.assertContains(
                "its automaton grows too large before it is minimised",
                assertThrows(RuntimeException.class, () -> Scripts.start("(regex \"[ab]*a[ab]{40}\")"))
                        .getMessage());
    }

    @Test
    @Tag("slow")
    void theSampleApplicationRuns(@TempDir Path folder) throws Exception {
        Path sample = Path.of("../samples/lexer-app").toAbsolutePath();
        Path programs = sample.resolve("src/main/tl/com/acme");
        String classPath = JavaTools.path(folder, JavaTools.RUNTIME);
        JavaTools.javac(
                folder,
                classPath,
                List.of(
                        JavaTools.generate(programs.resolve("rule-syntax.tl"), "com.acme.RuleSyntax", folder),
                        JavaTools.generate(programs.resolve("log-patterns.tl"), "com.acme.LogPatterns", folder),
                        sample.resolve("src/main/java/com/acme/Scan.java")));
        assertEquals(
                """
                2:1 KEYWORD alert
                2:7 STRING "slow \\"checkout\\""
                2:27 KEYWORD when
                2:32 NAME orders.p99
                2:43 OPERATOR >=
                2:46 DURATION 250ms
                2:52 KEYWORD and
                2:56 KEYWORD not
                2:60 NAME order_rate
                2:71 OPERATOR <
                2:73 NUMBER 0.5
                """, JavaTools.java(folder, "-cp", classPath, "com.acme.Scan", "tokens", sample + "/alerts.rules"));
        assertEquals(
                "2 192.0.2.7\n1 203.0.113.250\n",
                JavaTools.java(folder, "-cp", classPath, "com.acme.Scan", "addresses", sample + "/server.log"));
    }

    private static String tokens(Lexer<String> lexer, String text) {
        return String.join(
                ", ",
                lexer.scan(text).stream()
                        .map(token -> token.kind() + " " + token.text())
                        .toList());
    }
}
