package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalBuildTest {
    private Workspace project;
    private Path main;
    private Path other;

    @BeforeEach
    void buildOnce(@TempDir Path folder) throws IOException {
        project = new Workspace(folder.resolve("a project"));
        main = project.write("src/app/main.tl", "(include \"lib/outer.tl\") (include \"util.tl\") (define x deep)");
        other = project.write("src/etc/other.tl", "(defun (spin n) (spin n))");
        project.write("inc/lib/outer.tl", "(include \"inner.lisp\")");
        project.write("inc/inner.lisp", "(define deep 1)");
        assertRebuilds(main, other);
    }

    private BuildResult assertRebuilds(Path... sources) throws IOException {
        BuildResult result = project.build();
        assertEquals(Set.of(), result.errors());
        assertEquals(List.of(sources), result.compiled());
        assertEquals(List.of(), project.build().compiled());
        return result;
    }

    @Test
    void aTouchedSourceIsNotCompiled() throws IOException {
        Files.setLastModifiedTime(main, FileTime.from(Instant.now()));
        assertEquals(Set.of(), assertRebuilds().changedOutputs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/app/main.tl", "inc/lib/outer.tl", "inc/inner.lisp"})
    void anEditAtAnyDepthRebuildsOnlyWhatReadsIt(String file) throws IOException {
        project.write(file, "(define deep 2)");
        assertFalse(assertRebuilds(main).changedOutputs().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/app/lib/outer.tl", "src/lib/outer.tl", "inc/lib/inner.lisp", "inc/util.tl"})
    void aFileThatHidesAnIncludedOneRebuilds(String file) throws IOException {
        project.write(file, "(define deep 2)");
        BuildResult result = project.build("default", List.of("**/main.tl", "**/other.tl"), List.of());
        assertTrue(result.compiled().contains(main));
        assertFalse(result.changedOutputs().isEmpty());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkThatLeadsElsewhereRebuilds() throws IOException {
        Path link = project.root.resolve("inc/inner.lisp");
        Files.delete(link);
        Files.createSymbolicLink(link, project.write("one/inner.lisp", "(define deep 1)"));
        assertRebuilds(main);
        Files.delete(link);
        Files.createSymbolicLink(link, project.write("two/inner.lisp", "(define deep 2)"));
        assertRebuilds(main);
    }

    @Test
    void anEditDuringCompilationIsNotMissed() throws IOException {
        project.write("src/app/main.tl", "(constexpr (begin (display \"expanding\") 1))");
        project.onLog = line -> {
            if (line.equals("expanding")) {
                try {
                    Files.setLastModifiedTime(Files.writeString(main, "(define y 2)"), FileTime.from(Instant.now()));
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
        };
        project.build();
        assertRebuilds(main);
    }

    @Test
    void limitsRebuild() throws IOException {
        project.limits = true;
        assertFalse(assertRebuilds(main, other).changedOutputs().isEmpty());
    }

    @Test
    void anotherCompilerRebuildsButKeepsOutputsThatAreRight() throws IOException {
        project.compiler = "2";
        assertEquals(Set.of(), assertRebuilds(main, other).changedOutputs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"java/app/Main.java", "classes/app/Main$tl.class"})
    void aLostOrAlteredOutputComesBack(String name) throws IOException {
        Path output = project.root.resolve(name);
        Files.delete(output);
        assertEquals(Set.of(output), assertRebuilds(main).changedOutputs());
        project.write(name, "altered");
        assertEquals(Set.of(output), assertRebuilds(main).changedOutputs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "source=\\u12"})
    void aDamagedReceiptRebuilds(String text) throws IOException {
        project.write("receipts/app.Main.properties", text);
        assertRebuilds(main);
    }

    @Test
    void deletedSourcesLeaveOnlyOtherPeoplesFiles() throws IOException {
        project.write("classes/app/Main.class", "javac's");
        Path neighbour = project.write("classes/app/Neighbour.class", "javac's");
        Files.move(project.root.resolve("src"), project.root.resolve("gone"));
        assertRebuilds();
        assertEquals(List.of(neighbour.getParent(), neighbour), project.tree("classes"));
        assertEquals(List.of(), project.tree("java"));
    }

    @Test
    void anExcludedSourceLosesItsClass() throws IOException {
        project.build("default", List.of(), List.of("etc/**"));
        assertFalse(project.has("classes/etc"));
        assertTrue(project.has("classes/app"));
    }

    @Test
    void executionsLeaveEachOthersClassesWhileTheSourcesExist() throws IOException {
        assertEquals(
                Set.of(), project.build("second", List.of("etc/**"), List.of()).changedOutputs());
        assertEquals(
                Set.of(), project.build("default", List.of("app/**"), List.of()).changedOutputs());
        Files.delete(other);
        project.build("default", List.of("app/**"), List.of());
        assertFalse(project.has("classes/etc"));
    }

    @Test
    void errorsOfAllFilesAreReportedOnceEachUntilMended() throws IOException {
        Path shared = project.write("inc/inner.lisp", "\n  )");
        Path third = project.write("src/zzz/third.tl", "(if)");
        project.write("src/etc/other.tl", "(include \"inner.lisp\")");
        for (int attempt = 0; attempt < 2; attempt++) {
            List<SourceError> errors = List.copyOf(project.build().errors());
            assertEquals(2, errors.size(), errors::toString);
            assertTrue(errors.get(0).format().startsWith(shared + ":[2,3] this `)` closes nothing"), errors::toString);
            assertTrue(errors.get(1).format().startsWith(third + ":[1,4] expected an expression"), errors::toString);
        }
        assertTrue(project.has("java/app/Main.java"));
        project.write("inc/inner.lisp", "(define deep 1)");
        project.write("src/zzz/third.tl", "1");
        assertRebuilds(other, third);
    }

    @Test
    void twoSourcesOfOneClassAreAnError() throws IOException {
        Path first = project.write("src/app/price-list.tl", "1");
        Path second = project.write("src/app/priceList.tl", "2");
        String error = project.build().errors().iterator().next().format();
        assertTrue(error.startsWith(second + ": duplicate class: app.PriceList also comes from " + first), error);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNameThatTheLocaleCannotSpellIsNotPassedOver() throws IOException {
        Path file = Files.writeString(Path.of(URI.create(project.root.toUri() + "src/%FF.tl")), "1");
        assumeFalse(file.toFile().exists(), "this locale has a letter for every byte");
        assertTrue(assertThrows(IOException.class, project::build).getMessage().contains("LC_ALL"));
    }

    @Test
    void theNeedForTheCompilerIsRemembered() throws IOException {
        project.write("src/etc/other.tl", "(defun (run text) (eval text))");
        assertEquals(List.of(other), assertRebuilds(other).needingCompiler());
        assertEquals(List.of(other), assertRebuilds().needingCompiler());
    }
}
