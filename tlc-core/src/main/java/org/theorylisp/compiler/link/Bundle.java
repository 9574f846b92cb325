package org.theorylisp.compiler.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.emit.ClassFiles;

/** Collects the files that a program needs to run on its own: its classes, and those of tlc that they lead to. */
public final class Bundle {
    static final String RUNTIME = "org/theorylisp/runtime/";

    private static final List<String> CARRIED = List.of("org/theorylisp/", "org/objectweb/asm/");

    private final Map<String, byte[]> own;
    private final boolean carries;
    private final List<String> services = new ArrayList<>();
    private final List<String> resources = new ArrayList<>();

    /** {@code more} holds further classes by their internal names. Without {@code carries} none of tlc's are added. */
    public Bundle(ClassFiles program, Map<String, byte[]> more, boolean carries) {
        this.own = new TreeMap<>(program.classes());
        this.carries = carries;
        own.putAll(more);
    }

    /** Adds one of tlc's classes, with all that it leads to. */
    public void carry(String className) {
        services.add(className);
    }

    public void carryResource(String path) {
        resources.add(path);
    }

    /** The contents by path. Each of tlc's classes is whole, so other programs and Java code can use it too. */
    SortedMap<String, byte[]> files() {
        return collect(null);
    }

    /**
     * The same for a program that is only run. Unless it may compile code, which could call anything, it gets just the methods
     * that it can reach. Those get names of its own, so that they hide no whole class on a shared class path.
     */
    SortedMap<String, byte[]> filesToRun(String mainClass) {
        if (!carries || !services.isEmpty() || !Relocation.isPossible(own.values())) {
            return files();
        }
        Relocation relocation = new Relocation(mainClass);
        SortedMap<String, byte[]> moved = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : collect(new Shrinker(own)).entrySet()) {
            moved.put(relocation.apply(file.getKey()), relocation.classFile(file.getValue()));
        }
        return moved;
    }

    private SortedMap<String, byte[]> collect(@Nullable Shrinker shrinker) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        Deque<String> wanted = new ArrayDeque<>(services);
        for (Map.Entry<String, byte[]> file : own.entrySet()) {
            files.put(file.getKey() + ".class", file.getValue());
            wanted.addAll(carries ? new ConstantPool(file.getValue()).classes() : List.of());
        }
        while (!wanted.isEmpty()) {
            String name = wanted.pop();
            if (isCarried(name) && !files.containsKey(name + ".class")) {
                byte[] bytes = shrinker == null ? resource(name + ".class") : shrinker.shrunk(name);
                files.put(name + ".class", bytes);
                wanted.addAll(new ConstantPool(bytes).classes());
            }
        }
        for (String path : resources) {
            files.put(path, resource(path));
        }
        return files;
    }

    private static boolean isCarried(String name) {
        for (String prefix : CARRIED) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    static byte[] resource(String path) {
        try {
            return IOUtils.resourceToByteArray(path, Bundle.class.getClassLoader());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
