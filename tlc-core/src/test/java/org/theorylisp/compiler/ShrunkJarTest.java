package org.theorylisp.compiler;

import static com.tngtech.archunit.core.domain.JavaModifier.PRIVATE;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption.DoNotIncludeTests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program's jar has only the part of the runtime that it can reach. {@link ProgramsTest} shows that this is enough. */
class ShrunkJarTest {
    @TempDir
    Path folder;

    private Path compile(String name, String program) throws IOException {
        Path source = Files.writeString(folder.resolve(name + ".tl"), program);
        Path jar = folder.resolve(name + ".jar");
        assertEquals(new Outcome("", "", 0), Outcome.of("", "compile", source.toString(), "-o", jar.toString()));
        return jar;
    }

    /** Each class costs about a hundredth of what the JVM itself takes to start. */
    @Test
    void helloLoadsFewClassesThoughItSharesItsClassPath() throws IOException, InterruptedException {
        Path other = compile("other", "(+ 1 2)");
        Path hello = compile("hello", "(display \"hello\" (newline))");
        Outcome outcome = Jvm.run(folder, "", "-verbose:class", "-cp", other + File.pathSeparator + hello, "Hello");
        assertTrue(outcome.output().lines().anyMatch("hello"::equals), outcome.errors());
        List<String> loaded =
                outcome.output().lines().filter(line -> line.endsWith(".jar")).toList();
        assertTrue(loaded.size() > 1 && loaded.size() <= 20, () -> String.join("\n", loaded));
        assertFalse(outcome.output().contains("other.jar"));
    }

    /** In a jar they are all in one package, where the one would override the other. */
    @Test
    @Tag("slow")
    void noRuntimeMethodHasTheSignatureOfAHiddenOne() {
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(new DoNotIncludeTests())
                .importPackages("org.theorylisp.runtime")) {
            for (JavaClass above : type.getAllRawSuperclasses()) {
                boolean isApart = above.getName().startsWith("org.")
                        && !above.getPackageName().equals(type.getPackageName());
                for (JavaMethod method : isApart ? above.getMethods() : Set.<JavaMethod>of()) {
                    boolean isHidden =
                            Collections.disjoint(method.getModifiers(), Set.of(PUBLIC, PROTECTED, PRIVATE, STATIC));
                    for (JavaMethod own : isHidden ? type.getMethods() : Set.<JavaMethod>of()) {
                        assertNotEquals(
                                method.getName() + method.getDescriptor(),
                                own.getName() + own.getDescriptor(),
                                type.getName());
                    }
                }
            }
        }
    }

    @Test
    void aStringThatSpellsARuntimeClassStaysAsItIs() throws IOException, ReflectiveOperationException {
        String name = "org/theorylisp/runtime/abi/Io";
        assertEquals(new Outcome(name, "", 0), IsolatedJar.run(compile("names", "(display \"" + name + "\")"), ""));
    }
}
