package org.theorylisp.runtime.serial;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.report.Packed;

/** What serialization has to know about the compiled classes of a program. */
public final class ProgramClasses {
    /** The programs that have run in this JVM, for a stream that has only a name and no class loader that knows it. */
    private static final Map<Class<?>, Boolean> STARTED = Collections.synchronizedMap(new WeakHashMap<>());

    public final Class<?> program;

    /** All that format 1 knew a build by. It misses most changes to the source, and varies with the compiler. */
    public final int fingerprint;

    /** For each class, by what its name adds to the program's. */
    final Map<String, Uses> uses = new TreeMap<>();

    private final Instance instance;
    private final @Nullable String sourceDigest;

    /** The names that a class uses, and the suffixes of the classes that it mentions. */
    record Uses(List<String> names, List<String> classes) {}

    /** The program has been linked to the instance. */
    public ProgramClasses(Program compiled, Instance instance) {
        this.program = compiled.getClass();
        this.fingerprint = compiled.uses().hashCode();
        this.instance = instance;
        for (Packed packed = new Packed(compiled.uses()); packed.hasMore(); ) {
            uses.put(packed.string(), new Uses(strings(packed), strings(packed)));
        }
        sourceDigest = instance.names().stream()
                .filter(name -> name.startsWith(Program.SOURCE_DIGEST))
                .findFirst()
                .orElse(null);
        STARTED.put(program, true);
    }

    private static List<String> strings(Packed packed) {
        List<String> strings = new ArrayList<>();
        for (int left = packed.number(); left > 0; left--) {
            strings.add(packed.string());
        }
        return strings;
    }

    /** The program class of this name that the thread or the runtime can load; failing that, those that have run. */
    public static Set<Class<?>> named(String name) {
        Set<Class<?>> found = new LinkedHashSet<>();
        for (ClassLoader loader :
                new ClassLoader[] {Thread.currentThread().getContextClassLoader(), ProgramClasses.class.getClassLoader()
                }) {
            try {
                return Set.of(Class.forName(name, false, loader));
            } catch (ClassNotFoundException elsewhere) {
                // The next place may have it.
            }
        }
        synchronized (STARTED) {
            found.addAll(STARTED.keySet());
        }
        found.removeIf(type -> !type.getName().equals(name));
        return found;
    }

    /**
     * Makes a program whose generated class, which has the name without the suffix, may not have been used yet. In a
     * named module, it is that class's initializer that opens their package to the runtime.
     */
    public static Program instantiate(Class<?> program, String suffix) throws ReflectiveOperationException {
        Class<? extends Program> type = program.asSubclass(Program.class);
        String name = type.getName();
        if (type.getModule().isNamed() && name.endsWith(suffix)) {
            Class.forName(name.substring(0, name.length() - suffix.length()), true, type.getClassLoader());
        }
        return type.getConstructor().newInstance();
    }

    /** Whether the global may get another value once the top level has run. */
    public boolean mayChange(String name) {
        return sourceDigest == null
                || instance.slot(Program.ASSIGNED + name) >= 0
                || instance.slot(Program.ASSIGNED + Program.ANY_NAME) >= 0;
    }

    /** Of the source; for classes of format 1, which do not carry that, of their bytes. */
    public String digest() throws IOException, NoSuchAlgorithmException {
        if (sourceDigest != null) {
            return sourceDigest;
        }
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        List<String> suffixes = new ArrayList<>(uses.keySet());
        suffixes.add("$$Constants");
        for (String suffix : suffixes) {
            try (InputStream in =
                    program.getResourceAsStream("/" + program.getName().replace('.', '/') + suffix + ".class")) {
                digest.update(in == null ? new byte[0] : in.readAllBytes());
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
