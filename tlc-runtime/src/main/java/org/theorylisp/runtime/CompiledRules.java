package org.theorylisp.runtime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.serial.ProgramClasses;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.HostValue;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * The rules of a machine whose tests and outputs are code, which runs on {@linkplain Automaton#answer request}.
 *
 * <p>They are {@link Packed}. After the count of states, each has its number; its name; the requests for its tests and its
 * output; whether its first test always holds; the count and the names of the globals that its tests read; whether those
 * are pure; and the count of its transitions, each with the parts of an {@link Edge}. The symbols come last: {@code s} for a
 * string or {@code i} for an integer, and the text. So do the tallies of each output that has nothing else: {@code t}, the
 * request, a global's name and the amount.
 */
final class CompiledRules extends EventRules {
    private final Automaton automaton;
    private final Instance instance;
    private final List<String> globals;
    private final int[] tests;
    private final Edge[][] edges;

    CompiledRules(Packed data, BoundMachine machine) {
        automaton = machine.automaton;
        instance = machine.bridge.instance();
        tests = new int[data.number()];
        edges = new Edge[tests.length][];
        boolean plain = Alphabet.arePlainData(automaton.captures());
        Map<String, Boolean> constant = new LinkedHashMap<>();
        Map<Integer, StateRule> byNumber = new TreeMap<>();
        for (int i = 0; i < tests.length; i++) {
            int index = data.number() - FIRST;
            String name = data.string();
            tests[index] = data.number();
            int output = data.number();
            boolean certain = data.number() != 0;
            boolean steady = plain;
            for (int left = data.number(); left > 0; left--) {
                steady &= constant.computeIfAbsent(data.string(), global -> isConstant(global, machine.bridge));
            }
            steady &= data.number() != 0;
            edges[index] = new Edge[data.number()];
            for (int j = 0; j < edges[index].length; j++) {
                edges[index][j] = new Edge(data.number(), data.number() != 0, data.number(), data.number());
            }
            byNumber.put(index, new StateRule(name, output, steady, certain ? edges[index][0] : null));
        }
        states.addAll(byNumber.values());
        while (data.hasMore()) {
            char tag = data.tag();
            if (tag == 't') {
                tallies.computeIfAbsent(data.number(), request -> new ArrayList<>())
                        .add(new Tally(data.string(), data.number()));
            } else {
                symbols.add(tag == 's' ? Text.of(data.string()) : Long.valueOf(data.string()));
            }
        }
        globals = List.copyOf(constant.keySet());
    }

    private static boolean isConstant(String global, Bridge bridge) {
        ProgramClasses build = bridge.build();
        return build != null
                && bridge.hasStarted()
                && !build.mayChange(global)
                && Alphabet.arePlainData(
                        new @Nullable Object[] {bridge.instance().global(global)});
    }

    @Override
    List<Object> candidates() {
        List<Object> found = new ArrayList<>(symbols);
        Object[] captures = automaton.captures();
        for (int i = 1; i < captures.length; i += 2) {
            addSymbols(captures[i], found);
        }
        for (String global : globals) {
            addSymbols(instance.global(global), found);
        }
        return found;
    }

    /** A value that the tests may compare with, or a list of such. */
    private static void addSymbols(@Nullable Object value, List<Object> found) {
        for (Object item :
                value != null && Pair.isList(value) ? Pair.items(value, "events") : new @Nullable Object[] {value}) {
            if (item instanceof Text || item instanceof Long || item instanceof HostValue) {
                found.add(item);
            }
        }
    }

    @Override
    @Nullable
    Edge choose(Context context, int state, Object[] symbol) {
        int choice = automaton.answer(context, tests[state - FIRST], symbol);
        return choice < 0 ? null : edges[state - FIRST][choice];
    }
}
