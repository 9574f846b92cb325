package org.theorylisp.runtime.abi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Packed;

/**
 * What the programs of an {@link Instance} have agreed on: the slots of names and the codes of tape symbols. It holds no
 * global's value, so several instances can share it. One thread at a time adds to it, while others may read.
 */
final class LinkedCode {
    private static final int QUICK_ARGUMENTS = 5;

    private final Map<String, Integer> slots = new ConcurrentHashMap<>();
    private final Map<ClassLoader, Boolean> loaders = new WeakHashMap<>();
    private volatile String[] names = {};
    private int[] argumentSlots = {};

    volatile int nameCount;
    int programCount;
    Object[] symbols = {};

    @Nullable
    Program first;

    @Nullable
    Tiers tiers;

    /** The slot of {@link Tiers#RUNNING}, once there are tiers. */
    int versionSlot = -1;

    void link(Program program) {
        program.linked = true;
        programCount++;
        first = first == null ? program : first;
        synchronized (loaders) {
            loaders.put(program.getClass().getClassLoader(), true);
        }
        if (!program.names.isEmpty()) {
            for (Packed added = new Packed(program.names); added.hasMore(); ) {
                add(added.string());
            }
        }
        int[] found = new int[QUICK_ARGUMENTS];
        for (int i = 0; i < found.length; i++) {
            found[i] = slot(argumentName(i));
        }
        argumentSlots = found;
        if (program.symbols.length > 0) {
            symbols = program.symbols;
        }
    }

    void add(String name) {
        int slot = nameCount;
        String[] room = slot < names.length ? names : Arrays.copyOf(names, 2 * slot + 1);
        room[slot] = name;
        names = room;
        nameCount = slot + 1;
        slots.put(name, slot);
    }

    List<String> names() {
        int count = nameCount;
        return Collections.unmodifiableList(Arrays.asList(names).subList(0, count));
    }

    String name(int slot) {
        return names[slot];
    }

    int slot(String name) {
        return slots.getOrDefault(name, -1);
    }

    int argumentSlot(int number) {
        int[] quick = argumentSlots;
        return number < quick.length ? quick[number] : slot(argumentName(number));
    }

    private static String argumentName(int number) {
        return number == 0 ? "nargs" : "$" + number;
    }

    @Nullable
    Class<?> classNamed(String name) {
        synchronized (loaders) {
            for (ClassLoader loader : loaders.keySet()) {
                try {
                    return Class.forName(name, false, loader);
                } catch (ClassNotFoundException foreign) {
                    // It may be another program's.
                }
            }
        }
        return null;
    }
}
