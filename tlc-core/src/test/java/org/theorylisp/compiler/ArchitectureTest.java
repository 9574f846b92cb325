package org.theorylisp.compiler;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Who may use whom. docs/architecture.md gives the reasons. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.theorylisp");

    /** Each package, and the others that it may use. The drivers, in the root package, may use any. */
    private static final Map<String, String> USES = Map.ofEntries(
            entry("source", ""),
            entry("ir", "source"),
            entry("pattern", "source"),
            entry("frontend", "source ir"),
            entry("theory", "source ir pattern frontend"),
            entry("actinide", "source ir pattern frontend"),
            entry("lisp15", "source ir frontend"),
            entry("muon", "source ir frontend"),
            entry("analysis", "source ir"),
            entry("emit", "source ir analysis"),
            entry("output", "source"),
            entry("link", "source emit output"),
            entry("machine", "source ir frontend theory analysis emit link"),
            entry("cli", "source output machine driver"));

    @Test
    void dependenciesFollowThePipeline() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
        layers.layer("driver").definedBy("org.theorylisp.compiler");
        USES.keySet().forEach(name -> layers.layer(name).definedBy("org.theorylisp.compiler." + name + ".."));
        USES.forEach((name, used) -> layers.whereLayer(name).mayOnlyAccessLayers((name + " " + used).split(" ")));
        layers.check(CLASSES);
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
