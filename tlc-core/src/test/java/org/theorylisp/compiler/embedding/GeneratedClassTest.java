package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.ClassCompiler;
import org.theorylisp.compiler.Diagnostic;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryException;

/** The class that a program becomes, both as {@code --class} writes it and as Java source. */
class GeneratedClassTest {
    private static final String NAME = "com.acme.Words";
    private static final String SOURCE = """
            (display "started")
            "a value that the command line would echo"
            ; Words that end in abb.
            ;
            ;
            ;; A second paragraph.
            ;
            (define ends-in-abb (automaton\\1
              (s ({= "a"} -> a) ({= "b"} -> s))
              (a ({= "a"} -> a) ({= "b"} -> ab))
              (ab ({= "a"} -> a) ({= "b"} -> abb))
              (abb ({= "a"} -> a) ({= "b"} -> s) ({= blank} . accept))))
            (defun (even? n) (= 0 (modulo n 2)))
            (define count 0)
            (defun (bump!) (inc! count))
            (define gather (lambda (first ...) (cons first va_args)))
            (define sum {+ $1 $2})
            (define ready? #t)
            (define MAX-SIZE 9)
            ; */ public int injected; /* \\u002a\\u002f \\u <b>&amp; {@link Nothing} café 😀
            ; @deprecated
            (defun (list->text int java a-b a_b + -) (strcat int java a-b a_b + -))
            (defun (a-b) "earlier")
            (defun (a_b) "later")
            (defun (new) 1)
            (defun (to-string) 2)
            (defun (call x) 3)
            (define class 4)
            (defun (größe) 5)
            (defun (<+>) 6)
            (defun (*/x) 7)
            (defun (_2nd rest) 8)
            (defun (spin) (while #t 1))
            """;

    @TempDir
    static Path folder;

    private static Path source;
    private static String javaSource;
    private static Map<String, Class<?>> classes;

    @BeforeAll
    static void build() throws Exception {
        source = Files.writeString(folder.resolve("words.tl"), SOURCE);
        Path built = folder.resolve("classes");
        Path java = JavaTools.generate(source, NAME, built);
        javaSource = Files.readString(java);
        List<Path> sources = new ArrayList<>(List.of(java));
        Path small = Files.writeString(folder.resolve("small.tl"), "(define m R) (define n (automaton\\1 (s)))");
        for (String awkward : List.of("Object", "a.Machine", "a.Script", "b.Environment", "b.String")) {
            sources.add(JavaTools.generate(small, awkward, built));
        }
        String classPath = JavaTools.path(JavaTools.RUNTIME, JavaTools.locationOf(Nullable.class));
        JavaTools.javac(built, classPath, sources, "-Xdoclint:all", "-parameters", "-encoding", "US-ASCII");
        Path jar = JavaTools.jar(source, NAME, folder.resolve("thin.jar"), "--no-runtime", "--limits");
        classes = Map.of(
                "source",
                JavaTools.loader(built).loadClass(NAME),
                "jar",
                JavaTools.loader(jar).loadClass(NAME));
    }

    private static Script make(String way, Environment environment) throws Exception {
        return (Script) classes.get(way).getConstructor(Environment.class).newInstance(environment);
    }

    private static Script make(String way) throws Exception {
        return make(way, Environment.standard().withTextOutput(new StringBuilder()));
    }

    private static Object invoke(Script script, String name, Object... arguments) throws Exception {
        return Stream.of(script.getClass().getDeclaredMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .invoke(script, arguments);
    }

    private static Set<String> signatures(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method -> method + Arrays.toString(method.getParameters()))
                .collect(Collectors.toSet());
    }

    @Test
    void bothWaysGiveTheSameMethodsNamedAsJavaWould() {
        assertEquals(signatures(classes.get("source")), signatures(classes.get("jar")));
        assertEquals(
                Set.of(
                        "endsInAbb isEven getCount bump gather sum isReady getMaxSize listToText aB aB_2 new_ toString_ call_ getClass_ größe x _2nd spin"
                                .split(" ")),
                Stream.of(classes.get("jar").getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .map(Method::getName)
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"source", "jar"})
    void methodsReachTheirDefinitions(String way) throws Exception {
        Script words = make(way);
        assertEquals(Machine.class, words.getClass().getMethod("endsInAbb").getReturnType());
        assertTrue(((Machine) invoke(words, "endsInAbb")).accepts("babb"));
        assertEquals(true, invoke(words, "isEven", 4));
        assertEquals(9L, invoke(words, "getMaxSize"));
        assertEquals("123456", invoke(words, "listToText", 1, 2, 3, 4, 5, 6));
        assertEquals(List.of(1L, 2L, 3L), invoke(words, "gather", 1, new Object[] {2, 3}));
        assertEquals(Arrays.asList(1L, null), invoke(words, "gather", 1, null));
        assertEquals(3L, invoke(words, "sum", (Object) new Object[] {1, 2}));
        assertEquals(5L, invoke(words, "größe"));
        assertEquals(7L, invoke(words, "x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"source", "jar"})
    void stringsSettleClashes(String way) throws Exception {
        Script words = make(way);
        assertEquals("earlier", invoke(words, "aB"));
        assertEquals("later", words.call("a_b"));
        assertEquals(6L, words.call("<+>"));
        Scripts.error("`absent` is not defined", () -> words.get("absent"));
        Scripts.error("not an automaton", () -> words.machine("count"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"source", "jar"})
    void eachInstanceRunsTheTopLevelOnceAndSharesNothing(String way) throws Exception {
        StringBuilder output = new StringBuilder();
        Script first = make(way, Environment.standard().withTextOutput(output));
        Script second = make(way);
        invoke(first, "bump");
        invoke(first, "bump");
        assertEquals(2L, invoke(first, "getCount"));
        assertEquals(0L, invoke(second, "getCount"));
        assertEquals("started", output.toString());
    }

    @Test
    void commentsBecomeJavadocAndStayText() {
        Scripts.assertContains("/**\n     * Words that end in abb.\n", javaSource);
        Scripts.assertContains("<p>A second paragraph.", javaSource);
        Scripts.assertContains("&#42;/ public int injected;", javaSource);
        Scripts.assertContains("&#64;deprecated", javaSource);
        assertEquals(0, classes.get("source").getDeclaredFields().length);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void limitsAreACompileOption() throws Exception {
        Environment limited =
                Environment.standard().withTextOutput(new StringBuilder()).withStepLimit(1000);
        Script checked = make("jar", limited);
        Scripts.outOfSteps(1000, () -> checked.call("spin"));
        Throwable refusal = assertThrows(ReflectiveOperationException.class, () -> make("source", limited))
                .getCause();
        Scripts.assertContains(
                "compiled with limits",
                assertInstanceOf(TheoryException.class, refusal).reason());
    }

    @Test
    void aJarHoldsTheRuntimeUnlessToldNotTo() throws Exception {
        try (JarFile thin = new JarFile(folder.resolve("thin.jar").toFile())) {
            assertEquals(
                    List.of(),
                    thin.stream()
                            .filter(entry -> entry.getName().startsWith("org/"))
                            .toList());
        }
        Path jar = JavaTools.jar(source, NAME, folder.resolve("words.jar"));
        Path app = Files.createDirectory(folder.resolve("app"));
        Path main = Files.writeString(app.resolve("App.java"), """
                import org.theorylisp.runtime.*;
                class App {
                    public static void main(String[] arguments) {
                        com.acme.Words words = new com.acme.Words();
                        System.out.print(" " + words.endsInAbb().accepts("abb") + " " + words.sum(1, 2));
                        System.out.print(" " + words.endsInAbb().run(Tape.withoutBlank("a", "b", "b")).decision());
                        try {
                            words.isEven("x");
                        } catch (TheoryException e) {
                            System.out.print(" " + e.line());
                        }
                    }
                }
                """);
        JavaTools.javac(app, jar.toString(), List.of(main));
        assertEquals("started true 3 ACCEPT 13", JavaTools.java(app, "-cp", JavaTools.path(app, jar), "App"));
    }

    @ParameterizedTest
    @CsvSource({
        "com/acme/price-list.tl,com.acme.PriceList",
        "my-app/int/2d.tl,my_app.int_.Program2d",
        "java/x.tl,java_.X",
        "+.tl,Program",
        "org/theorylisp/runtime/script.tl,org_.theorylisp.runtime.Script"
    })
    void pathsGiveValidClassNames(String path, String name) {
        assertEquals(name, ClassCompiler.classNameFor(Path.of(path)));
        assertTrue(ClassCompiler.isClassName(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a..B", "a.class", "a.record", "var", "a.org", "java.lang.X", "a-b"})
    void namesThatJavaRefusesAreDiagnosed(String name) {
        List<Diagnostic> diagnostics =
                ClassCompiler.compile(source, name, List.of(), false).diagnostics();
        assertEquals(1, diagnostics.size());
        Scripts.assertContains("cannot be the name", diagnostics.get(0).message());
    }
}
