package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.machine.marking.WordTable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceReader;

/** The lists of words that {@code mark} reads. */
class WordTableTest {
    private static String read(String text, boolean hasKey) {
        return WordTable.read(SourceReader.of("w.csv", text), hasKey, new ArrayList<>()).stream()
                .map(row -> row.word() + ":" + (row.verdict() == null ? "" : row.verdict())
                        + (row.output() == null ? "" : ">" + row.output()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\taccept\n01\treject\n0011\taccept\n",
                "\ufeffword,verdict\r\n,Accept\r\n\r\n01,REJECT\r\n0011,accept\r\n,\r\n",
                "sep=;\nHomework 3: words;\n;\n\"Input\";\"Result\"\n\"\";\"Accept\"\n\"01\";\"Reject\"\n=\"0011\";Accept",
                "#,Verdict,Input string,Note\n1,yes,\u03bb,\"the empty\none\"\n2,no,01,\n3,yes,'0011,\n",
                "accept\n01   reject\n0011 accept\n",
                "# tests, for question 2\naccept, \u03b5\nreject, 01\naccept, 0011\n",
                "| word | expected |\n|---|---|\n| | accept |\n| 01 | reject |\n| 0011 | accept |\n",
                "Palabra;Resultado\n;accept\n01;reject\n0011;accept\n",
                "file\tword\tverdict\toutput\na.jff\t\taccept\t\na.jff\t01\treject\t\na.jff\t0011\taccept\t\n"
            })
    void oneListInManyForms(String text) {
        assertEquals(":accept 01:reject 0011:accept", read(text, false));
    }

    @Test
    void outputs() {
        assertEquals(":> ab:>01 c:reject", read("\u03bb,\nab,01\nc,reject\n", false));
        assertEquals("ab:accept>01 c:reject", read("Input\tOutput\tResult\nab\t01\tAccept\nc\t\tReject\n", false));
        assertEquals("a:accept>1 b:reject>0", read("a,1\nb,0\n", false));
        assertEquals("a:>1 b:>0", read("word,output\na,1\nb,0\n", false));
        assertEquals("a\tb:accept", read("Input 1,Input 2,Result\na,b,accept\n", false));
    }

    @Test
    void signsThatAreSymbols() {
        assertEquals("a,b:accept a;\"b:reject", read("a,b\taccept\na;\"b\treject\n", false));
        assertEquals("a,b:accept \":reject", read("\"a,b\",accept\n\"\"\"\",reject\n", false));
        assertEquals(":reject \u03bb:accept", read(",reject\n\u03bb,accept\n", false));
        assertEquals("#:accept ---:reject", read("# accept\n--- reject\n", false));
    }

    @Test
    void wordsAloneNeedAKey() {
        assertEquals("ab: ba:", read("word\nab\n\nba\n", true));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,accept/b,rejcet|2|`rejcet` is not a verdict",
                "a,yes/b,no/c,yse|3|`yse` is not a verdict",
                "ab,acept/b,accept|1|`acept` is not a verdict",
                "a,accept/b|2|the word `b` has no verdict or output",
                "ab/ba|1|the word `ab` has no verdict or output",
                "a,accept/b,reject/a,reject|3|the word `a` comes twice, with different results",
                "1,a,accept/2,b,reject|1|cannot tell which of these columns holds the words",
                "1,accept/1.01E+11,reject|2|a spreadsheet has turned this into the number `1.01E+11`",
                "word,verdict|1|there are no words here"
            })
    void doubtsAreErrorsWithTheirLine(String text, int line, String message) {
        CompileError error = assertThrows(CompileError.class, () -> read(text.replace('/', '\n'), false));
        assertEquals(line + " " + message, error.span().line() + " " + error.getMessage());
    }
}
