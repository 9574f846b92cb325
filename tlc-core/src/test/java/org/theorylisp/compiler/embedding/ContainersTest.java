package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryCollections;

/** Vectors, tables and records as a host sees them, and what a script needs its host's leave for. */
class ContainersTest {
    private static final String SOURCE = """
        (define-record-type tally (make-tally count seen) tally? (count tally-count set-tally-count!) (seen tally-seen))
        (define items (vector 1 "a"))
        (define table (hash-table "items" items (vector 1) 0.5))
        (define tally (make-tally 0 table))
        (hash-table-set! table "self" (list tally))
        (defun (show value) (strcat value))
        (defun (same? value) (eq? value tally))
        (defun (count!) (set-tally-count! tally (+ 1 (tally-count tally))) (tally-count tally))
        (defun (whole?) (and (eq? items (hash-table-ref table "items")) (eq? tally (car (hash-table-ref (tally-seen tally) "self")))
                             (hash-table-exists? table (vector 1))))
        (define third (automaton\\1 (s ((lambda (c) (and (= (count!) 3) (whole?))) . accept) ({#t} . reject))))
        """;

    @Test
    @SuppressWarnings("unchecked")
    void changesShowOnBothSides() {
        Script script = Scripts.start(SOURCE);
        ((List<Object>) script.get("items")).set(0, 2.5);
        Map<Object, Object> table = (Map<Object, Object>) script.get("table");
        table.remove("self");
        table.put(1, "one");
        assertEquals(
                "(hash-table \"items\" (vector 2.500000 \"a\") (vector 1) 0.500000 1 \"one\")",
                script.call("show", table));
        assertEquals(List.of(2.5, "a"), table.get("items"));
        Map<Object, Object> tally = (Map<Object, Object>) script.get("tally");
        script.call("count!");
        assertEquals(1L, tally.get("count"));
        assertEquals(true, script.call("same?", tally));
        assertThrows(UnsupportedOperationException.class, () -> tally.put("count", "x"));
        assertEquals(
                "(hash-table 1 (vector (cons 2 null)))",
                script.call(
                        "show", TheoryCollections.hashTable(Map.of(1, TheoryCollections.vector(List.of(List.of(2)))))));
    }

    @Test
    void aSerializedMachineKeepsThemWithTheirCycles(@TempDir Path folder) throws Exception {
        Path jar = JavaTools.jar(
                Files.writeString(folder.resolve("a.tl"), SOURCE), "a.Kept", folder.resolve("a.jar"), "--no-runtime");
        ClassLoader loader = JavaTools.loader(jar);
        Machine machine = ((Script) loader.loadClass("a.Kept").getConstructor().newInstance()).machine("third");
        assertFalse(machine.accepts("x"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(machine);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
                return Class.forName(type.getName(), false, loader);
            }
        }) {
            Machine copy = (Machine) in.readObject();
            assertFalse(copy.accepts("x"));
            assertTrue(copy.accepts("x"));
        }
    }

    @Test
    void eachWayOutNeedsItsOwnPermission(@TempDir Path folder) {
        String source = """
            (defun (save file) (write-file file "kept"))
            (defun (fetch file) (read-file file))
            (defun (unset) (get-environment-variable "TLC_NO_SUCH_VARIABLE"))
            (defun (warn) (display-error "careful"))
            """;
        String file = folder.resolve("out").toString();
        Script reader = Scripts.start(source, Environment.standard().allowingFiles());
        Scripts.error("allowingFileWrites", () -> reader.call("save", file));
        Scripts.error("allowingEnvironmentVariables", () -> reader.call("unset"));
        Scripts.error("withErrorOutput", () -> reader.call("warn"));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Script writer = Scripts.start(
                source,
                Environment.standard()
                        .allowingFileWrites()
                        .allowingEnvironmentVariables()
                        .withErrorOutput(errors));
        writer.call("save", file);
        writer.call("warn");
        Scripts.error("allowingFiles", () -> writer.call("fetch", file));
        assertEquals(
                List.of("kept", false, "careful\n"),
                List.of(reader.call("fetch", file), writer.call("unset"), errors.toString(StandardCharsets.UTF_8)));
    }
}
