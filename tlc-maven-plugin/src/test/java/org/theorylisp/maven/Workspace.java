package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.SystemStreamLog;

/** A project on disk, built without Maven. Its sources are in src, and inc is on its include path. */
final class Workspace {
    private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

    final Path root;
    String compiler = "1";
    boolean limits;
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
        Options options = new Options(compiler, root, List.of(root.resolve("src"), root.resolve("inc")), limits);
        Layout layout = new Layout(root.resolve("java"), root.resolve("classes"), root.resolve("receipts"));
        SystemStreamLog log = new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                onLog.accept(line.toString());
            }
        };
        return new IncrementalBuild(execution, options, layout, log)
                .run(new SourceSet(root.resolve("src"), includes, excludes).find(log), new HashMap<>());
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
