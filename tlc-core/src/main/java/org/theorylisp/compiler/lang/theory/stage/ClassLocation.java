package org.theorylisp.compiler.lang.theory.stage;

import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.SiteTable;
import org.theorylisp.runtime.report.Trace;

/** Where the compiled program that is calling {@code load} lies on the disk. */
final class ClassLocation {
    private ClassLocation() {}

    /** Where a file may lie that was beside the calling source, if the sources' folder has become the classes'. */
    static List<Path> candidates(String name, Path caller) {
        List<Path> places = new ArrayList<>();
        for (Path folder : folders()) {
            Position call = Trace.here().innermost();
            if (call != null) {
                places.add(folder.resolve(call.file()).resolveSibling(name));
            }
            places.add(folder.resolve(caller).resolveSibling(name));
            places.add(folder.resolve(name));
        }
        return places;
    }

    /** The folder of its jar, or its folder of classes and the one around that. None for classes made in memory. */
    private static List<Path> folders() {
        Path location = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(ClassLocation::isKeptProgram)
                        .findFirst())
                .map(ClassLocation::location)
                .orElse(null);
        if (location == null) {
            return List.of();
        }
        Path around = location.resolveSibling("");
        return Files.isDirectory(location) ? List.of(location, around) : List.of(around);
    }

    private static boolean isKeptProgram(Class<?> type) {
        try {
            return type.getDeclaredMethod(SiteTable.METHOD).getReturnType() == String.class && location(type) != null;
        } catch (NoSuchMethodException | LinkageError notCompiled) {
            return false;
        }
    }

    private static @Nullable Path location(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL url = source == null ? null : source.getLocation();
        try {
            return url != null && url.getProtocol().equals("file") ? Path.of(url.toURI()) : null;
        } catch (URISyntaxException | IllegalArgumentException noPath) {
            return null;
        }
    }
}
