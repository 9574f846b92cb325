package org.theorylisp.compiler;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.analysis.CallGraph;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.analysis.TypeInference;
import org.theorylisp.compiler.automata.TableBuilder;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.lower.InstructionSelector;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** Who may use whom. docs/architecture.md gives the reasons. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.theorylisp");

    private static final String ROOT = "org.theorylisp.compiler";
    private static final String LANGUAGES = "lang.theory lang.actinide lang.lisp15 lang.muon";
    private static final String MACHINES =
            "machine.model machine.algorithms machine.printer machine.importer machine.table machine.decide";

    /** Each package, and the others that it may use. The API is the root package. */
    private static final Map<String, String> USES = Map.ofEntries(
            entry("source", ""),
            entry("ir", "source"),
            entry("frontend", "source ir"),
            entry("lang.theory", "source ir frontend machine.model machine.algorithms"),
            entry("lang.actinide", "source ir frontend"),
            entry("lang.lisp15", "source ir frontend"),
            entry("lang.muon", "source ir frontend"),
            entry("analysis", "ir"),
            entry("optimize", "ir analysis"),
            entry("automata", "source ir analysis"),
            entry("lower", "ir analysis automata"),
            entry("explain", "source ir frontend analysis automata lower"),
            entry("emit", "source ir analysis automata lower"),
            entry("output", "source"),
            entry("link", "source emit output"),
            entry("driver", "source ir frontend automata optimize lower explain emit link " + LANGUAGES),
            entry("machine.model", "source"),
            entry("machine.algorithms", "source machine.model"),
            entry("machine.table", "machine.model"),
            entry("machine.macro", "machine.model machine.table"),
            entry("machine.decide", "machine.table machine.macro"),
            entry("machine.diagram", "source output machine.model"),
            entry("machine.markov", "output machine.model"),
            entry("machine.printer", "source ir lang.theory machine.model machine.algorithms"),
            entry(
                    "machine.importer",
                    "source frontend lang.theory machine.model machine.algorithms machine.printer machine.markov"),
            entry(
                    "machine.simulate",
                    "source ir frontend lang.theory automata lower emit output link driver " + MACHINES),
            entry("machine.marking", "source frontend lang.theory lower output driver machine.simulate " + MACHINES),
            entry("script", "source lang.theory lower link driver"),
            entry("API", "source frontend lang.actinide lower emit link driver script " + MACHINES),
            entry(
                    "cli",
                    "source frontend lang.lisp15 lang.muon lower output link driver machine.diagram machine.simulate "
                            + "machine.marking machine.markov lang.theory "
                            + MACHINES));

    private static final String RUNTIME = "org.theorylisp.runtime";

    /** The same for the runtime, from the bottom up. */
    private static final Map<String, String> RUNTIME_USES = Map.ofEntries(
            entry("report", ""),
            entry("value", "report"),
            entry("tape", "value"),
            entry("actinide", "report value"),
            entry("host", "report value"),
            entry("abi", "report value tape host"),
            entry("abi.actinide", "report value actinide host abi"),
            entry("abi.lisp15", "report value host abi"),
            entry("abi.muon", "report value host abi"),
            entry("dfa", "report value tape abi"),
            entry("serial", "report value abi"),
            entry("API", "report value actinide host abi abi.actinide abi.muon dfa serial tape"));

    @Test
    void dependenciesFollowThePipeline() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        USES.keySet()
                .forEach(name -> layers.layer(name).definedBy(name.equals("API") ? ROOT : ROOT + "." + name + ".."));
        USES.forEach((name, used) -> layers.whereLayer(name).mayOnlyAccessLayers((name + " " + used).split(" ")));
        layers.ensureAllClassesAreContainedInArchitectureIgnoring(resideOutsideOfPackage(ROOT + ".."))
                .check(CLASSES);
    }

    /** A part may use those before it. The language's own package, which holds its faces to the driver, comes last. */
    @ParameterizedTest
    @ValueSource(strings = {"Theory", "Actinide", "Lisp15", "Muon"})
    void theLanguagesAreLaidOutAlike(String name) {
        List<String> parts = List.of(".syntax", ".expand", ".library", ".lower", ".stage", ".check", "");
        String language = ROOT + ".lang." + name.toLowerCase(Locale.ROOT);
        for (JavaClass type : CLASSES.getPackage(language).getClassesInPackageTree()) {
            int level = parts.indexOf(type.getPackageName().substring(language.length()));
            assertTrue(level >= 0, type.getName() + " is in none of the usual parts");
            for (String later : parts.subList(level + 1, parts.size())) {
                type.getDirectDependenciesFromSelf()
                        .forEach(use -> assertNotEquals(
                                language + later, use.getTargetClass().getPackageName(), use.getDescription()));
            }
        }
        Map.of("FrontEnd", FrontEnd.class, "Program", SourceProgram.class, "Session", Session.class)
                .forEach((suffix, face) ->
                        assertTrue(CLASSES.get(language + "." + name + suffix).isAssignableTo(face), suffix));
        assertTrue(CLASSES.contain(language + ".library.Builtins") || CLASSES.contain(language + ".library.Builtin"));
        assertTrue(CLASSES.contain(language + ".lower.UnitBuilder"));
    }

    @Test
    void theRootHoldsTheApiAlone() {
        assertEquals(
                "ActinideModule ActinideSession ClassCompiler CompiledClass CompiledProgram Diagnostic Language ScriptCompiler TheoryScriptEngineFactory TuringMachine TuringRun",
                CLASSES.getPackage(ROOT).getClasses().stream()
                        .filter(type -> type.isTopLevelClass()
                                && !type.isArray()
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info"))
                        .sorted()
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void onlyThePipelineCallsTheEmitter() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Pipeline")
                .and()
                .resideOutsideOfPackage("..emit")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Emitter.class)
                .check(CLASSES);
    }

    /** It may read what the passes found, and runs none of them. */
    @Test
    void theEmitterDecidesNothing() {
        noClasses()
                .that()
                .resideInAPackage("..emit")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        TypeInference.class,
                        CodeSize.class,
                        CallGraph.class,
                        TableBuilder.class,
                        InstructionSelector.class)
                .orShould()
                .callMethod(Target.class, "optimize")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.theorylisp.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theRuntimesPackagesPointOneWay() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        RUNTIME_USES.forEach(
                (name, used) -> layers.layer(name).definedBy(name.equals("API") ? RUNTIME : RUNTIME + "." + name));
        RUNTIME_USES.forEach(
                (name, used) -> layers.whereLayer(name).mayOnlyAccessLayers((name + " " + used).split(" ")));
        layers.ensureAllClassesAreContainedInArchitectureIgnoring(resideOutsideOfPackage(RUNTIME + ".."))
                .check(CLASSES);
    }

    /** {@code Bridge} is for tlc-core. The root's other classes are not public: they convert to and from the API's types. */
    @Test
    void theRuntimesRootShowsTheApiAlone() {
        assertEquals(
                "Bridge Environment Fraction Lexer Machine MachineParcel Match MultipleValues Script Stepper Tape TheoryCollections TheoryException TheoryFunction TheorySymbol",
                CLASSES.getPackage(RUNTIME).getClasses().stream()
                        .filter(type -> type.isTopLevelClass()
                                && !type.isArray()
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .map(JavaClass::getSimpleName)
                        .sorted()
                        .collect(Collectors.joining(" ")));
    }

    /** Only a program's own call of {@code error} brings its own words. */
    @Test
    void runTimeErrorsComeFromTheCatalogueAndFillIt() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Core.class)
                .should()
                .callConstructor(Failure.class, String.class)
                .check(CLASSES);
        for (RuntimeErrors row : RuntimeErrors.values()) {
            assertTrue(
                    CLASSES.get(RuntimeErrors.class).getField(row.name()).getAccessesToSelf().stream()
                            .anyMatch(use -> !use.getOriginOwner().isEquivalentTo(RuntimeErrors.class)),
                    row + " is never raised");
        }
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
