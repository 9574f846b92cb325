package org.theorylisp.compiler.lang.theory.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.theorylisp.runtime.host.ClassFolders;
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

    private static List<Path> folders() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(ClassLocation::isCompiledProgram)
                        .map(ClassFolders::of)
                        .filter(folders -> !folders.isEmpty())
                        .findFirst())
                .orElse(List.of());
    }

    private static boolean isCompiledProgram(Class<?> type) {
        try {
            return type.getDeclaredMethod(SiteTable.METHOD).getReturnType() == String.class;
        } catch (NoSuchMethodException | LinkageError notCompiled) {
            return false;
        }
    }
}
