package org.theorylisp.maven;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ClassCompiler;
import org.theorylisp.compiler.CompiledClass;

/** One run of a goal: it brings the outputs into line with the sources, and compiles only what it must. */
final class IncrementalBuild {
    private final String execution;
    private final Options options;
    private final Layout layout;
    private final Log log;
    private final ReceiptStore store;
    private final OutputFiles outputs;
    private final Set<SourceError> errors = new LinkedHashSet<>();
    private final List<Path> needingCompiler = new ArrayList<>();

    /** The canonical paths of what the Theory Lisp sources read. */
    private final Set<Path> includedFiles = new HashSet<>();

    IncrementalBuild(String execution, Options options, Layout layout, Log log) {
        this.execution = execution;
        this.options = options;
        this.layout = layout;
        this.log = log;
        this.store = new ReceiptStore(layout);
        this.outputs = new OutputFiles(layout);
    }

    /** {@code claimedNames} has the source of each class that earlier executions built, and gains this one's. */
    BuildResult run(List<Source> sources, Map<String, Path> claimedNames) throws IOException {
        Map<String, Receipt> receipts = store.load();
        removeOrphans(receipts, sources);
        List<Source> built = new ArrayList<>();
        List<Source> stale = new ArrayList<>();
        for (SourceKind kind : SourceKind.values()) {
            List<Source> group = kind.select(sources, includedFiles);
            built.addAll(group);
            stale.addAll(build(kind, group, receipts, claimedNames));
        }
        removeOrphans(receipts, built);
        if (built.isEmpty()) {
            log.info("No sources to compile");
        } else if (stale.isEmpty() && errors.isEmpty()) {
            log.info("Nothing to compile - all classes are up to date");
        }
        return new BuildResult(files(built), files(stale), needingCompiler, outputs.changed(), errors);
    }

    /** Gives the sources that were out of date. */
    private List<Source> build(
            SourceKind kind, List<Source> sources, Map<String, Receipt> receipts, Map<String, Path> claimedNames)
            throws IOException {
        List<Source> stale = new ArrayList<>();
        for (Source source : sources) {
            Path rival = claimedNames.putIfAbsent(source.className(), source.file());
            Receipt receipt = receipts.get(source.className());
            Path javaFile = layout.resolve(Layout.output(source.className(), ".java"));
            if (rival != null && !rival.equals(source.file())) {
                errors.add(SourceError.sameClassName(source, rival));
            } else if (outputs.isHandWritten(javaFile)) {
                errors.add(SourceError.wouldReplace(source, javaFile));
            } else if (receipt != null && isCurrent(source, receipt)) {
                keep(source, receipt);
            } else {
                stale.add(source);
            }
        }
        if (!stale.isEmpty()) {
            log.info("Compiling " + stale.size() + " " + kind.title + " source file" + (stale.size() == 1 ? "" : "s")
                    + " to " + layout.classes());
        }
        for (Source source : stale) {
            compile(source, receipts.get(source.className()));
        }
        return stale;
    }

    private void removeOrphans(Map<String, Receipt> receipts, List<Source> sources) throws IOException {
        Set<String> wanted = sources.stream().map(Source::className).collect(Collectors.toSet());
        for (Map.Entry<String, Receipt> entry : receipts.entrySet()) {
            String className = entry.getKey();
            Receipt receipt = entry.getValue();
            boolean anothers = !receipt.execution().equals(execution) && Files.exists(receipt.source());
            if (!wanted.contains(className) && !anothers) {
                for (String output : receipt.outputs().keySet()) {
                    outputs.delete(output, receipt);
                }
                // javac wrote this one, but the compiler plugin leaves it when no Java source remains.
                outputs.delete(Layout.output(className, ".class"), receipt);
                store.delete(className);
            }
        }
    }

    private boolean isCurrent(Source source, Receipt receipt) throws IOException {
        return receipt.fingerprint().equals(Fingerprint.of(source.file(), receipt.filesRead(), options))
                && receipt.javaSources().equals(layout.javaSources())
                && outputs.match(receipt.outputs());
    }

    private void keep(Source source, Receipt receipt) throws IOException {
        if (!receipt.execution().equals(execution)) {
            store.save(source.className(), receipt.takenOverBy(execution));
        }
        note(source, receipt.filesRead(), receipt.needsCompiler());
    }

    private void note(Source source, Collection<Path> filesRead, boolean needsCompiler) {
        if (source.kind() == SourceKind.THEORY_LISP) {
            includedFiles.addAll(filesRead);
        }
        if (needsCompiler) {
            needingCompiler.add(source.file());
        }
    }

    /** A source with errors keeps its last outputs, so that an IDE does not mark every use of its class as well. */
    private void compile(Source source, @Nullable Receipt previous) throws IOException {
        long started = System.currentTimeMillis();
        CompiledClass compiled = ClassCompiler.compile(
                source.file(),
                source.kind().language,
                source.className(),
                options.project(),
                options.searchPath(),
                options.flags());
        compiled.output().lines().forEach(log::info);
        if (!compiled.diagnostics().isEmpty()) {
            compiled.diagnostics().forEach(error -> errors.add(SourceError.of(error)));
            return;
        }
        note(source, compiled.sources(), compiled.needsCompiler());
        Map<String, byte[]> files = new TreeMap<>(compiled.classFiles());
        files.put(
                Layout.output(source.className(), ".java"),
                compiled.javaSource().getBytes(StandardCharsets.UTF_8));
        if (previous != null) {
            for (String output : previous.outputs().keySet()) {
                boolean moves =
                        output.endsWith(".java") && !previous.javaSources().equals(layout.javaSources());
                if (moves || !files.containsKey(output)) {
                    outputs.delete(output, previous);
                }
            }
        }
        // The receipt goes first, so that a build that is killed leaves no file that the next one does not know of.
        store.save(source.className(), receipt(source, compiled, files, started));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            outputs.write(file.getKey(), file.getValue());
        }
    }

    private Receipt receipt(Source source, CompiledClass compiled, Map<String, byte[]> files, long started)
            throws IOException {
        Map<String, String> digests = new TreeMap<>();
        files.forEach(
                (name, content) -> digests.put(name, new Digest().add(content).finish()));
        List<Path> read = List.copyOf(compiled.sources());
        String fingerprint = Fingerprint.of(source.file(), read, options);
        long finished = System.currentTimeMillis();
        boolean editedMeanwhile = read.stream()
                .mapToLong(file -> file.toFile().lastModified())
                .anyMatch(modified -> modified > started && modified <= finished);
        return new Receipt(
                execution,
                source.file(),
                read,
                editedMeanwhile ? "" : fingerprint,
                layout.javaSources(),
                digests,
                compiled.needsCompiler());
    }

    private static List<Path> files(List<Source> sources) {
        return sources.stream().map(Source::file).toList();
    }
}
