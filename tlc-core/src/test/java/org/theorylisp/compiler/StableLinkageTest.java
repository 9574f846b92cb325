package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.theorylisp.runtime.Script;

/**
 * Classes that users have compiled must keep running on later runtimes. The files in linkage/ list what they may link against:
 * a line may be added, with a higher {@code Program.VERSION} if generated code uses it, but none changed or removed.
 */
class StableLinkageTest {
    private static final Path LISTED = Path.of("src/test/resources/linkage");

    private static Set<String> linkable() {
        Set<String> members = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter().importPackages("org.theorylisp.runtime")) {
            boolean linked = type.getPackageName().contains(".abi") || type.isEquivalentTo(Script.class);
            for (JavaMember member : linked && type.getModifiers().contains(JavaModifier.PUBLIC)
                    ? type.getMembers()
                    : Set.<JavaMember>of()) {
                Set<JavaModifier> modifiers = member.getModifiers();
                if (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED)) {
                    String kind = modifiers.contains(JavaModifier.STATIC)
                            ? " static "
                            : modifiers.contains(JavaModifier.ABSTRACT) ? " abstract " : " ";
                    members.add(type.getName().replaceFirst(".*\\.(abi|runtime)\\.", "") + "." + member.getName() + kind
                            + member.getDescriptor().replaceAll("L[\\w/]+/", "L"));
                }
            }
        }
        return members;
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
