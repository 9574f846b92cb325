package org.theorylisp.compiler.link;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.output.OutputFile;

/** Writes a bundle to disk. The same bundle always gives the same bytes. */
public final class Outputs {
    /** Any fixed time would do; this is near the earliest that the format holds. */
    private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    /** A small jar starts sooner if nothing has to be inflated; a larger one is better small. */
    private static final int MOST_STORED = 256 * 1024;

    /** Beside so much, as in a jar that holds the compiler, the runtime's size hardly counts. */
    private static final int LARGE = 4 * MOST_STORED;

    private Outputs() {}

    /** None of the {@code sources} is written over. */
    public static void writeJar(Bundle bundle, @Nullable String mainClass, Path jar, Collection<Path> sources)
            throws IOException {
        Map<String, byte[]> files = mainClass == null ? bundle.files() : bundle.filesToRun(mainClass);
        long size = 0;
        for (byte[] bytes : files.values()) {
            size += bytes.length;
        }
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(whole)) {
            add(zip, JarFile.MANIFEST_NAME, manifest(mainClass), true);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                boolean stored =
                        size <= MOST_STORED || (size > LARGE && file.getKey().startsWith(Bundle.RUNTIME));
                add(zip, file.getKey(), file.getValue(), stored);
            }
        }
        OutputFile.write(jar, whole.toByteArray(), sources);
    }

    public static void writeFolder(Bundle bundle, Path folder, Collection<Path> sources) throws IOException {
        for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
            OutputFile.writeOneOfMany(folder.resolve(file.getKey()), file.getValue(), sources);
        }
    }

    private static byte[] manifest(@Nullable String mainClass) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        if (mainClass != null) {
            manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, mainClass);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] bytes, boolean stored) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(TIME);
        if (stored) {
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(bytes.length);
            entry.setCrc(checksum.getValue());
        }
        zip.putNextEntry(entry);
        zip.write(bytes);
        zip.closeEntry();
    }
}
