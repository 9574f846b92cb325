package org.theorylisp.compiler.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.TransitionTable;

/**
 * What the window cache needs in order to run a whole machine of one tape: its states' rules, in the form that the
 * runtime's {@code StateRules} describes. A step that needs code, such as one with an output, is an exit from the cache.
 */
public final class LeapRules {
    /** Each has sixteen bits of a step's counts, above the meter's. */
    private static final int MOST_TALLIES = 3;

    private static final int COUNT_BITS = 16;
    private static final int MOST_TALLIES_IN_STEP = 4;
    private static final long NEEDS_CODE = -1;

    private final Map<Integer, State> states;
    private final Map<Integer, List<TestGroup>> groups;
    private final KeyCodes keys;
    private final TableLayout layout;
    private final Counting counting;
    private final List<Tally> tallies = new ArrayList<>();

    /** By state, its transitions that the cache can take. */
    private final Map<Integer, List<Transition>> cached = new HashMap<>();

    private final Set<Transition> leaping = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean movesLeft;
    private String data = "";

    /** With no states, the machine never leaps. */
    LeapRules(
            Map<Integer, State> states,
            Map<Integer, List<TestGroup>> groups,
            KeyCodes keys,
            TableLayout layout,
            Counting counting) {
        this.states = states;
        this.groups = groups;
        this.keys = keys;
        this.layout = layout;
        this.counting = counting;
        for (State state : states.values()) {
            findCached(state);
        }
        for (State state : states.values()) {
            for (Transition transition : cached.getOrDefault(state.number(), List.of())) {
                if (kind(transition) == Move.Kind.RIGHT
                        && transition.target() != state.number()
                        && leadsTo(transition, state)) {
                    leaping.add(transition);
                }
            }
        }
        if (isUsed()) {
            data = pack();
        } else {
            tallies.clear();
        }
    }

    public boolean isUsed() {
        return !leaping.isEmpty();
    }

    /**
     * Whether a long run is to try the cache after this transition: one to the right and to another state, on a loop
     * without exits. Any such loop that turns round has one, unless a sweep is its only way to the right.
     */
    public boolean leapsAfter(Transition transition) {
        return leaping.contains(transition);
    }

    public List<Tally> tallies() {
        return tallies;
    }

    public boolean movesLeft() {
        return movesLeft;
    }

    public String data() {
        return data;
    }

    /** Whether the transition would stay in the cache, if that had room for more tallies. */
    boolean lacksRoomFor(State state, Transition transition) {
        return isUsed()
                && Tally.onEntering(state) != null
                && Tally.in(transition.output()) != null
                && counts(state, transition) == NEEDS_CODE;
    }

    private List<TestGroup> groupsOf(State state) {
        return groups.getOrDefault(state.number(), List.of());
    }

    private void findCached(State state) {
        List<Transition> found = new ArrayList<>();
        for (Transition transition : state.transitions()
                .subList(0, TestGroup.guardsOf(groupsOf(state)).size())) {
            Move write =
                    kind(transition) == Move.Kind.WRITE ? transition.moves().get(0) : null;
            if ((write == null || keys.hasCode(write.symbol()) || layout.slotOf(write) != null)
                    && !counting.reportsEnd(transition)
                    && counts(state, transition) != NEEDS_CODE) {
                found.add(transition);
                movesLeft |= kind(transition) == Move.Kind.LEFT;
            }
        }
        cached.put(state.number(), found);
    }

    private boolean leadsTo(Transition first, State goal) {
        Set<Integer> reached = new HashSet<>();
        for (Deque<Transition> waiting = new ArrayDeque<>(List.of(first)); !waiting.isEmpty(); ) {
            int target = waiting.pop().target();
            if (reached.add(target)) {
                waiting.addAll(cached.getOrDefault(target, List.of()));
            }
        }
        return reached.contains(goal.number());
    }

    private static Move.Kind kind(Transition transition) {
        return transition.moves().isEmpty()
                ? Move.Kind.STAY
                : transition.moves().get(0).kind();
    }

    /** A step, for the cache, is the state's output and then the transition. */
    private long counts(State state, Transition transition) {
        List<Tally> run = Tally.onEntering(state);
        List<Tally> afterwards = Tally.in(transition.output());
        if (run == null || afterwards == null || run.size() + afterwards.size() > MOST_TALLIES_IN_STEP) {
            return NEEDS_CODE;
        }
        run.addAll(afterwards);
        long counts = counting.counts(state, transition) ? 1 : 0;
        for (Tally tally : run) {
            int index = 0;
            while (index < tallies.size() && !tallies.get(index).isLike(tally)) {
                index++;
            }
            if (index == MOST_TALLIES) {
                return NEEDS_CODE;
            }
            if (index == tallies.size()) {
                tallies.add(tally);
            }
            counts += 1L << (COUNT_BITS * (index + 1));
        }
        return counts;
    }

    private String pack() {
        int last = Collections.max(states.keySet());
        Packer all = new Packer().number(TransitionTable.rowOf(last) + 1L);
        for (int number = State.REJECT; number <= last; number++) {
            State state = states.get(number);
            all.string(state == null ? "" : rules(state));
        }
        return all.toString();
    }

    private String rules(State state) {
        for (Variable plain : TestGroup.plainVariablesOf(groupsOf(state))) {
            layout.indexOf(plain.read());
        }
        Set<Transition> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        taken.addAll(cached.getOrDefault(state.number(), List.of()));
        Packer rules = new Packer();
        List<Guard> guards = TestGroup.guardsOf(groupsOf(state));
        for (int i = 0; i < guards.size(); i++) {
            Transition transition = state.transitions().get(i);
            guard(guards.get(i), rules);
            if (taken.contains(transition)) {
                action(transition, rules).number(transition.target()).number(counts(state, transition));
            } else {
                rules.tag('x').number(0).number(0);
            }
        }
        return rules.toString();
    }

    private void guard(Guard guard, Packer rules) {
        if (guard instanceof Guard.Is is) {
            symbol(is.key(), rules);
        } else if (guard instanceof Guard.Learned learned) {
            rules.tag('r').number(learned.row().offset()).number(learned.choice());
        } else if (guard instanceof Guard.Choice choice) {
            guard(choice.test(), rules.tag('?'));
            guard(choice.then(), rules);
            guard(choice.otherwise(), rules);
        } else {
            rules.tag(guard == Guard.FALSE ? 'f' : 't');
        }
    }

    private Packer action(Transition transition, Packer rules) {
        return switch (kind(transition)) {
            case LEFT -> rules.tag('<');
            case RIGHT -> rules.tag('>');
            case STAY -> rules.tag('.');
            case WRITE -> {
                Move write = transition.moves().get(0);
                Integer slot = layout.slotOf(write);
                yield slot == null
                        ? symbol(write.symbol(), rules)
                        : rules.tag('w').number(slot);
            }
        };
    }

    private Packer symbol(Expr symbol, Packer rules) {
        return keys.isFixed(symbol)
                ? rules.tag('k').number(keys.fixedCode(symbol))
                : rules.tag('v').number(layout.indexOf(symbol));
    }
}
