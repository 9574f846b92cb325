package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.value.Described;

/**
 * Classes that users have compiled must keep running on later runtimes. The files in linkage/ list what they may link against:
 * a line may be added, with a higher {@code Program.VERSION} if generated code uses it, but none changed or removed.
 */
class StableLinkageTest {
    private static final Path LISTED = Path.of("src/test/resources/linkage");

    private static final Path STORED = Path.of("src/test/resources/releases/format-1");
    private static final String RUNTIME = "org.theorylisp.runtime";

    /** Compiled classes catch a {@code Failure}, and their procedures implement {@code Described}. */
    private static final Set<String> OUTSIDE_ABI = Set.of(
            RUNTIME + ".Environment",
            RUNTIME + ".Machine",
            RUNTIME + ".Machine$State",
            RUNTIME + ".Script",
            RUNTIME + ".value.Described",
            RUNTIME + ".value.Failure");

    /** Of {@code abi}, and with the prefix {@code runtime} of the API, which a user's Java classes link against. */
    private static Set<String> linkable() {
        Set<String> members = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(RUNTIME)) {
            boolean api = type.getPackageName().equals(RUNTIME) && !type.isEquivalentTo(Bridge.class);
            boolean linked = api || type.getPackageName().contains(".abi") || type.isEquivalentTo(Described.class);
            String name = type.getName().replaceFirst("org\\.theorylisp\\.(runtime\\.abi\\.)?", "");
            if (name.startsWith("Detours$")) {
                members.add(name + " is named");
            }
            if (OUTSIDE_ABI.contains(type.getName())) {
                members.add(name + " is "
                        + Stream.concat(type.getRawSuperclass().stream(), type.getRawInterfaces().stream())
                                .map(JavaClass::getSimpleName)
                                .collect(Collectors.joining(
                                        " ", Modifier.toString(type.reflect().getModifiers()) + " ", ""))
                                .strip());
            }
            for (JavaMember member : linked && type.getModifiers().contains(JavaModifier.PUBLIC)
                    ? type.getMembers()
                    : Set.<JavaMember>of()) {
                Set<JavaModifier> modifiers = member.getModifiers();
                if (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED)) {
                    String kind = modifiers.contains(JavaModifier.STATIC)
                            ? " static "
                            : modifiers.contains(JavaModifier.ABSTRACT) ? " abstract " : " ";
                    members.add(name + "." + member.getName() + kind
                            + member.getDescriptor().replaceAll("L[\\w/]+/", "L"));
                }
            }
        }
        return members;
    }

    /** The classes of the runtime that a jar's constant pools name, as types or in descriptors. */
    private static Set<String> namedOutsideAbi(Path jar) throws IOException {
        Set<String> named = new TreeSet<>();
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(file.entries())) {
                String bytes = new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                Pattern.compile("org/theorylisp/(?!runtime/abi/)[\\w/$]+")
                        .matcher(bytes)
                        .results()
                        .forEach(match -> named.add(match.group().replace('/', '.')));
            }
        }
        return named;
    }

    @ParameterizedTest
    @ValueSource(strings = {"script.tl", "tables.tl", "words.tl", "forms.ac", "lists.lisp", "facts.mu"})
    void compiledClassesNameNothingElseOutsideAbi(String source, @TempDir Path folder) throws IOException {
        Path jar = folder.resolve("today.jar");
        Outcome outcome = Outcome.of(
                "",
                "compile",
                STORED.resolve(source).toString(),
                "--class",
                "Today",
                "--limits",
                "--no-runtime",
                "-o",
                jar.toString());
        assertEquals(0, outcome.status(), outcome.errors());
        Set<String> named = namedOutsideAbi(jar);
        named.addAll(namedOutsideAbi(STORED.resolve(source.replaceFirst("\\..*", ".jar"))));
        assertTrue(named.contains(RUNTIME + ".Script") && OUTSIDE_ABI.containsAll(named), named::toString);
    }

    @Test
    void whatCompiledClassesLinkAgainstIsAsListed() throws IOException {
        Set<String> present = linkable();
        Set<String> lost = new TreeSet<>();
        for (File list : LISTED.toFile().listFiles()) {
            lost.addAll(Files.readAllLines(list.toPath()));
        }
        Set<String> unlisted = new TreeSet<>(present);
        unlisted.removeAll(lost);
        lost.removeAll(present);
        assertEquals(Set.of(), lost, "compiled classes may still need these");
        assertEquals("", String.join("\n", unlisted), "add these to " + LISTED);
    }
}
