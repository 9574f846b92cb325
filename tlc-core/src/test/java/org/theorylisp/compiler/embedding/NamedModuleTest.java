package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ModuleVisitor;
import org.objectweb.asm.Opcodes;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryException;

/** A class from {@code tlc compile --class}, in a package that its module neither exports nor opens. */
class NamedModuleTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws IOException {
        Path classes = folder.resolve("classes");
        Path source = Files.writeString(folder.resolve("rules.tl"), """
                (defun (first-of list)
                  (car list))
                (defun (twice f x) (f (f x)))
                (defun (starting-with letter) (automaton\\1 [letter] (start ({= letter} . accept))))
                """);
        assertEquals(
                new Outcome("", "", 0),
                Outcome.of(
                        "",
                        "compile",
                        source.toString(),
                        "--class",
                        "hidden.Rules",
                        "--no-runtime",
                        "-d",
                        classes.toString()));
        Path door = Files.writeString(folder.resolve("Door.java"), """
                package door;
                public class Door implements java.util.function.Supplier<Object[]> {
                    public Object[] get() { return new Object[] {new hidden.Rules(), (steps.Step) n -> 3 * n}; }
                }
                """);
        Path step = Files.writeString(
                folder.resolve("Step.java"), "package steps; public interface Step { long next(long n); }");
        JavaTools.javac(classes, JavaTools.path(classes, JavaTools.RUNTIME), List.of(door, step));
        // Here the runtime is on the class path, which javac would not let a module's source require.
        ClassWriter descriptor = new ClassWriter(0);
        descriptor.visit(Opcodes.V17, Opcodes.ACC_MODULE, "module-info", null, null, null);
        ModuleVisitor module = descriptor.visitModule("app", 0, null);
        module.visitRequire("java.base", Opcodes.ACC_MANDATED, null);
        module.visitExport("door", 0);
        Files.write(classes.resolve("module-info.class"), descriptor.toByteArray());
    }

    /** Each call loads the module afresh, as another JVM would. */
    private static ClassLoader load() {
        ModuleLayer boot = ModuleLayer.boot();
        Configuration graph = boot.configuration()
                .resolve(ModuleFinder.of(folder.resolve("classes")), ModuleFinder.of(), Set.of("app"));
        ModuleLayer.Controller control =
                ModuleLayer.defineModulesWithOneLoader(graph, List.of(boot), Script.class.getClassLoader());
        control.addReads(control.layer().findModule("app").orElseThrow(), Script.class.getModule());
        return control.layer().findLoader("app");
    }

    private static Object[] scriptAndLambda() throws ReflectiveOperationException {
        return (Object[])
                ((Supplier<?>) load().loadClass("door.Door").getConstructor().newInstance()).get();
    }

    @Test
    void anErrorKeepsItsPosition() throws Exception {
        Script rules = (Script) scriptAndLambda()[0];
        TheoryException error = assertThrows(TheoryException.class, () -> rules.call("first-of", 7));
        assertEquals("rules.tl:2:3", error.file() + ":" + error.line() + ":" + error.column());
        assertFalse(rules.getClass().getModule().isOpen("hidden"));
        assertFalse(rules.getClass().getModule().isOpen("steps", Script.class.getModule()));
    }

    @Test
    void aLambdasInterfaceMayBeInAnyPackage() throws Exception {
        Object[] made = scriptAndLambda();
        assertEquals(9L, ((Script) made[0]).call("twice", made[1], 1));
    }

    @Test
    void aMachineIsReadBeforeItsGeneratedClassHasBeenUsed() throws Exception {
        Script rules = (Script) scriptAndLambda()[0];
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(rules.call("starting-with", "z"));
        }
        ClassLoader fresh = load();
        try (ObjectInputStream in =
                new ClassLoaderObjectInputStream(fresh, new ByteArrayInputStream(bytes.toByteArray()))) {
            assertEquals(
                    List.of("zoo"),
                    Stream.of("zoo", "ooz").filter((Machine) in.readObject()).toList());
        }
    }
}
