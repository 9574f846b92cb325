package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.theorylisp.compiler.ClassCompiler;

/** A project on disk, built without Maven. Its sources are in src, and inc is on its include path. */
final class Workspace {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    final Path root;
    String compiler = "1";
    boolean limits;
    String javaFolder = "java";
    Consumer<String> onLog = line -> {};

    Workspace(Path folder) throws IOException {
        root = Files.createDirectories(folder).toRealPath();
    }

    /** Every file gets the same time, so only its content can show that it changed. */
    Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(Files.writeString(file, text), LONG_AGO);
    }

    BuildResult build() throws IOException {
        return build("default", List.of(), List.of());
    }

    BuildResult build(String execution, List<String> includes, List<String> excludes) throws IOException {
        Options options =
                new Options(compiler, root, searchPath(), limits ? Set.of(ClassCompiler.Option.LIMITS) : Set.of());
        Layout layout = new Layout(
                root.resolve("java"), root.resolve(javaFolder), root.resolve("classes"), root.resolve("receipts"));
        return new IncrementalBuild(execution, options, layout, log())
                .run(new SourceSet(root.resolve("src"), includes, excludes).find(log()), new HashMap<>());
    }

    void check(boolean failOnWarning) throws IOException, MojoFailureException {
        SourceCheck check = new SourceCheck(root, log());
        check.add(new SourceSet(root.resolve("src"), List.of(), List.of()), searchPath());
        check.report(failOnWarning);
    }

    private List<Path> searchPath() {
        return List.of(root.resolve("src"), root.resolve("inc"));
    }

    Log log() {
        return new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                onLog.accept(line.toString());
            }

            @Override
            public void warn(CharSequence line) {
                onLog.accept("warning: " + line);
            }

            @Override
            public void error(CharSequence line) {
                onLog.accept("error: " + line);
            }
        };
    }

    /** The files and folders under one. */
    List<Path> tree(String folder) throws IOException {
        try (Stream<Path> entries = Files.walk(root.resolve(folder))) {
            return entries.skip(1).sorted().toList();
        }
    }

    boolean has(String name) {
        return Files.exists(root.resolve(name));
    }
}
