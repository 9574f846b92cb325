package org.theorylisp.runtime.host;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;

/** Where a compiled program lies on the disk. */
public final class ClassFolders {
    private ClassFolders() {}

    /** The folder of the class's jar, or its folder of classes and the one around that. None for a class made in memory. */
    public static List<Path> of(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL url = source == null ? null : source.getLocation();
        if (url == null || !url.getProtocol().equals("file")) {
            return List.of();
        }
        try {
            Path location = Path.of(url.toURI());
            Path around = location.resolveSibling("");
            return Files.isDirectory(location) ? List.of(location, around) : List.of(around);
        } catch (URISyntaxException | IllegalArgumentException noPath) {
            return List.of();
        }
    }
}
