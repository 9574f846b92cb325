package org.theorylisp.compiler.link;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** Writes a bundle to disk. The same bundle always gives the same bytes. */
public final class Outputs {
    /** Any fixed time would do; this is near the earliest that the format holds. */
    private static final LocalDateTime TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

    /** A small jar starts sooner if nothing has to be inflated; a larger one is better small. */
    private static final int MOST_STORED = 256 * 1024;

    private Outputs() {}

    /** The jar appears whole or not at all. */
    public static void writeJar(Bundle bundle, @Nullable String mainClass, Path jar) throws IOException {
        Path target = jar.toAbsolutePath();
        FileUtils.createParentDirectories(target.toFile());
        Path partial = target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        long size = 0;
        for (byte[] bytes : bundle.files().values()) {
            size += bytes.length;
        }
        try {
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                add(
                        zip,
                        "META-INF/MANIFEST.MF",
                        ("Manifest-Version: 1.0\r\n" + (mainClass == null ? "" : "Main-Class: " + mainClass + "\r\n")
                                        + "\r\n")
                                .getBytes(StandardCharsets.UTF_8),
                        true);
                for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
                    add(zip, file.getKey(), file.getValue(), size <= MOST_STORED);
                }
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    public static void writeFolder(Bundle bundle, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
            FileUtils.writeByteArrayToFile(folder.resolve(file.getKey()).toFile(), file.getValue());
        }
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
