package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files become classes, in which language, and what the classes say about where they were built. */
class LanguagesTest {
    private Workspace project;

    @BeforeEach
    void startEmpty(@TempDir Path folder) throws IOException {
        project = new Workspace(folder.resolve("a project"));
    }

    private void assertBuilds(Path... sources) throws IOException {
        BuildResult result = project.build();
        assertEquals(Set.of(), result.errors());
        assertEquals(List.of(sources), result.compiled());
        assertEquals(List.of(), project.build().compiled());
    }

    private boolean hasTwin() throws IOException {
        return Files.readString(project.root.resolve("java/app/Rules.java")).contains(" twin(");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "TL | (defun (twin x) (cons x x))",
                "Ac | (define (twin x) (cons x x))",
                "mx | twin[x] = cons[x;x]",
                "Mx | twin[x] = cons[x;x]",
                "LISP | (DEFINE ((TWIN (LAMBDA (X) (CONS X X)))))"
            })
    void theExtensionChoosesTheLanguageAndTheClassNamesItsSourceFromTheProject(String extension, String text)
            throws IOException {
        assertBuilds(project.write("src/app/rules." + extension, text));
        assertTrue(hasTwin());
        StringBuilder classes = new StringBuilder();
        for (Path file : project.tree("classes/app")) {
            classes.append(Files.readString(file, StandardCharsets.ISO_8859_1));
        }
        assertTrue(classes.indexOf("src/app/rules." + extension) >= 0);
        assertFalse(classes.indexOf("a project") >= 0);
    }

    @Test
    void anEditToALoadedFileRebuilds() throws IOException {
        Path rules = project.write("src/app/rules.lisp", "(load \"base.mx\")");
        project.write("inc/base.mx", "same[x] = x");
        assertBuilds(rules);
        project.write("inc/base.mx", "twin[x] = cons[x;x]");
        assertBuilds(rules);
        assertTrue(hasTwin());
    }

    @Test
    void twoLanguagesCannotGiveOneClass() throws IOException {
        Path first = project.write("src/app/rules.tl", "1");
        Path second = project.write("src/app/rules.mx", "twin[x] = cons[x;x]");
        String error = project.build().errors().iterator().next().format();
        assertTrue(error.startsWith(second + ": duplicate class: app.Rules also comes from " + first), error);
    }

    @ParameterizedTest
    @CsvSource({"rules.lisp", "rules.mx", "rules.mu", "parts.ac"})
    void whatTheoryLispIncludesIsNoSourceOfAnotherLanguage(String part) throws IOException {
        project.write("src/app/" + part, "(defun (twin x) (strcat x \"!\" x))");
        assertBuilds(project.write("src/app/rules.tl", "(include \"" + part + "\")"));
        assertTrue(hasTwin());
    }

    @Test
    void aLispFileWithoutLisp15IsPassedOverUnlessAPatternAsksForIt() throws IOException {
        Path rules = project.write("src/app/rules.lisp", "(define twin (lambda (x) (strcat x \"!\" x)))");
        project.write("src/app/notes.txt", "(");
        List<String> log = new ArrayList<>();
        project.onLog = log::add;
        assertBuilds();
        assertEquals(rules + " gets no class, as it has no LISP 1.5 definitions", log.get(0));
        assertEquals(
                Set.of(),
                project.build("default", List.of("**/*.lisp"), List.of()).errors());
        assertTrue(hasTwin());
    }

    @Test
    void theProjectsFolderIsSearchedBeforeTheSourceFolders() throws IOException {
        project.write("inc/shared/part.tl", "(define other 1)");
        Path rules = project.write("src/app/rules.tl", "(include \"shared/part.tl\")");
        assertBuilds(rules);
        project.write("shared/part.tl", "(defun (twin x) x)");
        assertBuilds(rules);
        assertTrue(hasTwin());
    }
}
