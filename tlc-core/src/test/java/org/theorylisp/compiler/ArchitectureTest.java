package org.theorylisp.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Who may use whom. docs/architecture.md gives the reasons. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.theorylisp");

    @Test
    void dependenciesFollowThePipeline() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("source")
                .definedBy("..compiler.source")
                .layer("ir")
                .definedBy("..compiler.ir")
                .layer("pattern")
                .definedBy("..compiler.pattern")
                .layer("theory")
                .definedBy("..compiler.theory..")
                .layer("analysis")
                .definedBy("..compiler.analysis")
                .layer("emit")
                .definedBy("..compiler.emit")
                .layer("link")
                .definedBy("..compiler.link")
                .layer("driver")
                .definedBy("org.theorylisp.compiler")
                .layer("cli")
                .definedBy("..compiler.cli")
                .whereLayer("source")
                .mayNotAccessAnyLayer()
                .whereLayer("ir")
                .mayOnlyAccessLayers("source")
                .whereLayer("pattern")
                .mayOnlyAccessLayers("source")
                .whereLayer("theory")
                .mayOnlyAccessLayers("source", "ir", "pattern")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("source", "ir")
                .whereLayer("emit")
                .mayOnlyAccessLayers("source", "ir", "analysis")
                .whereLayer("link")
                .mayOnlyAccessLayers("source", "emit")
                .whereLayer("cli")
                .mayOnlyAccessLayers("source", "driver")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.theorylisp.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void runtimeNeedsOnlyTheJdk() {
        classes()
                .that()
                .resideInAPackage("org.theorylisp.runtime..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.theorylisp.runtime..", "java..", "org.jspecify.annotations")
                .check(CLASSES);
    }

    @Test
    void librariesStayWhereTheyBelong() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..emit", "..link")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.objectweb..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage("..cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
        // A jar that can eval carries the compiler, but not commons-io.
        noClasses()
                .that()
                .resideOutsideOfPackage("..link")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache..")
                .check(CLASSES);
    }
}
