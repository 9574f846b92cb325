package org.theorylisp.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.TreeSet;

/** Keeps receipts between builds, in a properties file for each class. */
final class ReceiptStore {
    private static final String EXTENSION = ".properties";
    private static final String READ = "read.";
    private static final String OUTPUT = "output.";

    private final Layout layout;
    private final Path folder;

    ReceiptStore(Layout layout) {
        this.layout = layout;
        this.folder = layout.receipts();
    }

    /** By class name. */
    Map<String, Receipt> load() throws IOException {
        Map<String, Receipt> receipts = new TreeMap<>();
        if (!Files.isDirectory(folder)) {
            return receipts;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + EXTENSION)) {
            for (Path file : files) {
                String name = file.getFileName().toString();
                try {
                    receipts.put(name.substring(0, name.length() - EXTENSION.length()), read(file));
                } catch (IllegalArgumentException damaged) {
                    Files.delete(file);
                }
            }
        }
        return receipts;
    }

    void save(String className, Receipt receipt) throws IOException {
        Properties properties = new Properties();
        properties.setProperty("execution", receipt.execution());
        properties.setProperty("source", receipt.source().toString());
        properties.setProperty("fingerprint", receipt.fingerprint());
        properties.setProperty("javaSources", receipt.javaSources().toString());
        properties.setProperty("needsCompiler", String.valueOf(receipt.needsCompiler()));
        receipt.filesRead().forEach(file -> properties.setProperty(READ + file, ""));
        receipt.outputs().forEach((name, digest) -> properties.setProperty(OUTPUT + name, digest));
        Path draft = Files.createDirectories(folder).resolve(className + ".new");
        try (OutputStream out = Files.newOutputStream(draft)) {
            properties.store(out, null);
        }
        Files.move(draft, folder.resolve(className + EXTENSION), StandardCopyOption.ATOMIC_MOVE);
    }

    void delete(String className) throws IOException {
        Files.deleteIfExists(folder.resolve(className + EXTENSION));
    }

    private Receipt read(Path file) throws IOException {
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
        }
        List<Path> filesRead = new ArrayList<>();
        Map<String, String> outputs = new TreeMap<>();
        for (String key : new TreeSet<>(properties.stringPropertyNames())) {
            if (key.startsWith(READ)) {
                filesRead.add(Path.of(key.substring(READ.length())));
            } else if (key.startsWith(OUTPUT)) {
                outputs.put(key.substring(OUTPUT.length()), required(properties, key));
            }
        }
        return new Receipt(
                required(properties, "execution"),
                Path.of(required(properties, "source")),
                filesRead,
                required(properties, "fingerprint"),
                Path.of(properties.getProperty(
                        "javaSources", layout.javaSources().toString())),
                outputs,
                Boolean.parseBoolean(required(properties, "needsCompiler")));
    }

    private static String required(Properties properties, String key) {
        String value = properties.getProperty(key);
        if (value == null) {
            throw new IllegalArgumentException("No " + key);
        }
        return value;
    }
}
