package org.theorylisp.compiler.automata;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.CountedRun;
import org.theorylisp.runtime.abi.Tiers;
import org.theorylisp.runtime.report.Packed;

/**
 * Gives each automaton two more ways in, for Java: a counted copy, which runs on tapes that have a meter, and its
 * {@link EventRequests}.
 *
 * <p>Needs base machines spliced and the traits found. Leaves the machine itself as it was, so that other runs count
 * nothing.
 */
public final class MachineEntries {
    private static final Primitive IS_COUNTED = new Primitive(CountedRun.class, "isOn", Type.BOOLEAN, Effects.READS);
    private static final int NUMBERS_IN_TRAITS = 3;

    private final Routine routine;
    private final Machine machine;

    /** What stands around the machine: the bindings of its captures, and the choices of other versions. */
    private final Set<Expr> around;

    /** An automaton's description, with what the runtime's {@link Automaton#eventRules} is to give. */
    public record Described(Routine.Description written, String eventRules) implements Routine.Description {
        @Override
        public String source() {
            return written.source();
        }

        @Override
        public Routine.@Nullable Excerpt excerpt() {
            return written.excerpt();
        }

        @Override
        public List<String> captureNames() {
            return written.captureNames();
        }

        @Override
        public boolean startsWithBase() {
            return written.startsWithBase();
        }

        @Override
        public List<Object> namedSymbols() {
            return written.namedSymbols();
        }
    }

    private MachineEntries(Routine routine, Machine machine, Set<Expr> around) {
        this.routine = routine;
        this.machine = machine;
        this.around = around;
    }

    /** Does nothing to a unit whose machines are all counted, as for a simulation. */
    public static void run(Unit unit, Map<Routine, String> traits, Counting counting) {
        if (traits.isEmpty() || counting.isWatched()) {
            return;
        }
        Set<String> reassigned = reassignedBindings(unit);
        for (Routine routine : unit.routines()) {
            Set<Expr> around = Collections.newSetFromMap(new IdentityHashMap<>());
            Expr inner = traits.containsKey(routine) ? routine.body() : null;
            for (; inner != null && !(inner instanceof Machine); inner = within(inner)) {
                around.add(inner);
            }
            if (inner instanceof Machine machine) {
                new MachineEntries(routine, machine, around)
                        .add(hasTable(Objects.requireNonNull(traits.get(routine))), reassigned);
            }
        }
    }

    private static @Nullable Expr within(Expr expr) {
        if (expr instanceof Let let) {
            return let.body();
        }
        if (expr instanceof Sequence sequence) {
            return sequence.steps().get(sequence.steps().size() - 1);
        }
        if (expr instanceof Frame frame) {
            return frame.body();
        }
        return expr instanceof If choice ? choice.otherwise() : null;
    }

    private static Set<String> reassignedBindings(Unit unit) {
        Set<String> names = new HashSet<>();
        for (Routine routine : unit.routines()) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Store store && store.place() != Place.NEW && store.place() != Place.GLOBAL) {
                    names.add(store.name());
                }
            }
        }
        return names;
    }

    private static boolean hasTable(String traits) {
        Packed packed = new Packed(traits);
        for (int i = 0; i < NUMBERS_IN_TRAITS; i++) {
            packed.number();
        }
        return packed.number() > 0;
    }

    private void add(boolean hasTable, Set<String> reassigned) {
        Expr tapes = routine.parameters().get(0).read();
        Expr start = routine.parameters().get(1).read();
        Expr body = new If(IS_COUNTED.on(Site.NONE, tapes), call(null), routine.body(), Site.NONE);
        String rules = obstacle(reassigned);
        if (rules == null && hasTable && !hasSplicedStates() && !routine.isLibrary()) {
            rules = Automaton.RULES_IN_TABLE;
        } else if (rules == null) {
            EventRequests requests = new EventRequests(routine, machine);
            rules = Automaton.RULES_FOLLOW + requests.rules();
            Expr isRequest = Primitives.LESS.on(Site.NONE, start, Exprs.integer(Automaton.REQUESTS));
            body = new If(isRequest, call(requests.code()), body, Site.NONE);
        }
        routine.setBody(body);
        routine.describe(new Described(Objects.requireNonNull(routine.description()), rules));
    }

    private boolean hasSplicedStates() {
        return machine.entries().size() < machine.states().size();
    }

    /** Why the number of a state is not all that a run would have to keep between events; null if it is. */
    private @Nullable String obstacle(Set<String> reassigned) {
        if (!TableBuilder.onlyReads(machine)) {
            return Automaton.NEEDS_TAPE;
        }
        boolean assigns = !Collections.disjoint(reassigned, routine.captureNames());
        for (Expr outer : around) {
            assigns |= outer instanceof Let let
                    && let.value() instanceof Operation made
                    && made.primitive() == Primitives.MAKE_CELL;
        }
        for (State state : machine.states()) {
            if (state.base() != null) {
                return Automaton.HIDES_BASE;
            }
            for (Expr part : Walk.parts(state)) {
                for (Variable variable : Footprint.of(part).assigned) {
                    if (hasSplicedStates() && !routine.captureNames().contains(variable.name())) {
                        return Automaton.HIDES_BASE;
                    }
                    assigns = true;
                }
            }
        }
        return assigns ? Automaton.ASSIGNS_CAPTURE : null;
    }

    /** A call of a copy of the body, with this in the machine's place, or else with the machine counted. */
    private Expr call(@Nullable Expr replacement) {
        Copier copier = new Copier(Site.NONE) {
            @Override
            public Expr visit(Machine original) {
                if (replacement != null) {
                    return original == machine ? rewrite(replacement) : super.visit(original);
                }
                Machine copy = (Machine) super.visit(original);
                return new Machine(copy.tapes(), copy.start(), copy.symbols(), copy.states(), copy.whole(), true);
            }

            @Override
            public Expr visit(Let let) {
                boolean asksForVersion = let.value() instanceof Operation asked
                        && asked.primitive().is(Tiers.class, "enter");
                return asksForVersion && around.contains(let) ? rewrite(let.body()) : super.visit(let);
            }

            @Override
            public Expr visit(If choice) {
                // A program's fast version can count too, but it numbers its states in its own way.
                boolean kept = !around.contains(choice) || (replacement == null && choice.test() instanceof Lookup);
                return kept ? super.visit(choice) : rewrite(choice.otherwise());
            }
        };
        Routine part = routine.newPart();
        part.parameters().addAll(copier.declareAll(routine.inputs()));
        part.setBody(copier.rewrite(routine.body()));
        return new DirectCall(part, Exprs.reads(routine.inputs()), Site.NONE);
    }
}
