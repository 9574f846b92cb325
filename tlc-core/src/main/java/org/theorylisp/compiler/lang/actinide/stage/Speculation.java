package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.lower.Exposure;
import org.theorylisp.compiler.lang.actinide.lower.NameUsage;
import org.theorylisp.compiler.lang.actinide.lower.UnitBuilder;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.value.Symbol;

/**
 * Speeds up a program whose {@code eval} could define any name. Each top-level procedure that cannot reach {@code eval} gets a
 * fast twin, with the program's constants and the builtins compiled in. Its general code goes over to the twin until {@code eval}
 * is about to define one of the names that this leads to. No twin is running then, and none has left a procedure behind.
 */
public final class Speculation {
    /** The global with the packed {@link Dependents}: the twins, by what they rely on. */
    private static final String DEPENDENTS = "#actinide twins";

    /** Before a procedure's name: the global that is unbound while its twin is right. */
    private static final String DROPPED = "#actinide dropped ";

    /** Before a name, among the dependents: that no late code reads it. */
    private static final String UNREAD = "#unread ";

    /** Among the dependents: that no procedure value leads to {@code eval}. */
    private static final String SAFE_VALUES = "#safe values";

    private final List<Node> steps;
    private final Builtins builtins;
    private final EvalReach reach;

    /** The only definitions of their names, as literals or procedures, in their order. */
    private final Map<String, Node.Define> constants = new LinkedHashMap<>();

    private final Set<String> variables = new TreeSet<>();
    private final Dependents dependents = new Dependents();

    private Speculation(List<Node> steps, Builtins builtins) {
        this.steps = steps;
        this.builtins = builtins;
        this.reach = new EvalReach(steps, builtins);
    }

    /** The unit is what the forms have been lowered to, as a program that runs by itself. */
    public static void addTwins(Unit general, List<Node> forms, Span origin, Builtins builtins) {
        List<Node> steps = Nodes.steps(new Node.Begin(forms, origin));
        boolean suits = !general.closed();
        for (Node step : steps) {
            // Only the general code knows where such a macro call leaves its objects.
            suits &= !(step instanceof Node.Replay replay && !replay.liveParts().isEmpty());
        }
        if (suits) {
            new Speculation(steps, builtins).addTwins(general, origin);
        }
    }

    private void addTwins(Unit general, Span origin) {
        findConstants();
        if (constants.isEmpty()) {
            return;
        }
        List<Node> forms = new ArrayList<>(constants.values());
        for (String name : variables) {
            forms.add(new Node.Define(Symbol.of(name), new Node.Values(List.of(), origin), origin));
        }
        Unit fast = new UnitBuilder(forms, origin, builtins, Exposure.TO_JAVA, false).program(Report.NOTHING);
        Map<String, Routine> originals = procedures(general);
        Map<String, Routine> twins = procedures(fast);
        shareValues(fast, twins);
        twins.keySet().removeAll(unsafe(fast, twins));
        Map<String, String> lastNeeded = lastNeeded();
        for (Map.Entry<String, Routine> original : originals.entrySet()) {
            String name = original.getKey();
            Routine twin = twins.get(name);
            if (twin != null) {
                guard(original.getValue(), twin, name, lastNeeded.getOrDefault(name, name));
            }
        }
        Expr note = new Store(DEPENDENTS, Place.GLOBAL, Exprs.text(dependents.packed()));
        general.entry().setBody(Exprs.then(note, general.entry().body()));
    }

    private void findConstants() {
        Set<String> defined = NameUsage.in(steps).defined;
        Set<String> seen = new HashSet<>();
        for (Node written : steps) {
            Node step = withoutAlias(written, defined);
            for (String name : NameUsage.in(List.of(step)).defined) {
                if (seen.add(name)
                        && step instanceof Node.Define define
                        && Nodes.isInert(step)
                        && !reach.names.contains(name)) {
                    constants.put(name, define);
                } else {
                    constants.remove(name);
                    variables.add(name);
                }
            }
        }
        for (Node.Define constant : constants.values()) {
            Set<String> read = NameUsage.in(List.of(constant)).read;
            read.removeIf(name -> !constants.containsKey(name) && (variables.contains(name) || !builtins.has(name)));
            dependents.add(read, constant.name().name());
        }
    }

    /** To the twins, another name for a builtin is a procedure that calls it. That has no place, so its faults are its caller's. */
    private Node withoutAlias(Node step, Set<String> defined) {
        if (!(step instanceof Node.Define define && define.value() instanceof Node.Name name)) {
            return step;
        }
        Builtin builtin = builtins.get(name.text());
        if (builtin == null
                || builtin.variadic()
                || defined.contains(name.text())
                || reach.names.contains(name.text())) {
            return step;
        }
        List<Symbol> formals = new ArrayList<>();
        List<Node> call = new ArrayList<>(List.of(new Node.Name(name.symbol(), LiveStage.NOWHERE)));
        for (int i = 0; i < builtin.required(); i++) {
            formals.add(Symbol.of("operand " + i));
            call.add(new Node.Name(formals.get(i), LiveStage.NOWHERE));
        }
        Node lambda = new Node.Lambda(formals, false, new Node.Apply(call, LiveStage.NOWHERE), LiveStage.NOWHERE);
        return new Node.Define(define.name(), lambda, define.span());
    }

    private Map<String, Routine> procedures(Unit unit) {
        Map<String, Routine> procedures = new LinkedHashMap<>();
        for (Expr node : unit.entry().nodes()) {
            if (node instanceof Store store
                    && constants.containsKey(store.name())
                    && store.value() instanceof Closure made) {
                procedures.put(store.name(), made.routine());
            }
        }
        return procedures;
    }

    /** A top-level procedure's value is always the general one, which may be kept and compared. */
    private static void shareValues(Unit fast, Map<String, Routine> twins) {
        Map<Routine, String> names = new HashMap<>();
        for (Map.Entry<String, Routine> twin : twins.entrySet()) {
            names.put(twin.getValue(), twin.getKey());
        }
        Rewriter sharer = new Rewriter() {
            @Override
            public Expr visit(Closure closure) {
                String name = names.get(closure.routine());
                return name == null ? super.visit(closure) : new Lookup(name, Place.GLOBAL, null);
            }
        };
        for (Routine routine : fast.routines()) {
            routine.setBody(routine == fast.entry() ? routine.body() : sharer.rewrite(routine.body()));
        }
    }

    /** The procedures whose twins could come to call {@code eval}, or make a procedure that outlasts them. */
    private Set<String> unsafe(Unit fast, Map<String, Routine> twins) {
        List<Routine> routines = fast.routines();
        Set<Routine> leaking = ProcedureFlow.leaking(routines.subList(1, routines.size()));
        Set<Routine> topLevel = new HashSet<>(twins.values());
        Set<String> unsafe = new HashSet<>();
        for (Map.Entry<String, Routine> twin : twins.entrySet()) {
            List<Routine> parts = new ArrayList<>(List.of(twin.getValue()));
            Set<Routine> seen = new HashSet<>();
            boolean callsValues = false;
            for (int i = 0; i < parts.size(); i++) {
                for (Expr node : parts.get(i).nodes()) {
                    callsValues |= Effects.nodeMay(node, Effects.CALLS);
                }
                for (Routine mentioned : parts.get(i).mentioned()) {
                    if (!topLevel.contains(mentioned) && seen.add(mentioned)) {
                        parts.add(mentioned);
                    }
                }
            }
            if ((callsValues && reach.byValues) || !Collections.disjoint(leaking, parts)) {
                unsafe.add(twin.getKey());
            }
            dependents.add(callsValues ? Set.of(SAFE_VALUES) : Set.of(), twin.getKey());
        }
        dependents.add(reach.trusted, SAFE_VALUES);
        dependents.add(unread(reach.names), SAFE_VALUES);
        unsafe.addAll(dependents.of(unsafe));
        return unsafe;
    }

    private static List<String> unread(Set<String> names) {
        List<String> marks = new ArrayList<>();
        for (String name : names) {
            marks.add(UNREAD + name);
        }
        return marks;
    }

    /** For each procedure, the last of the constants that it leads to. Once that is defined, so are the others. */
    private Map<String, String> lastNeeded() {
        Map<String, String> last = new HashMap<>();
        Set<String> settled = new HashSet<>();
        List<String> names = new ArrayList<>(constants.keySet());
        for (int i = names.size() - 1; i >= 0; i--) {
            if (settled.add(names.get(i))) {
                for (String user : dependents.addAll(Set.of(names.get(i)), settled)) {
                    last.put(user, names.get(i));
                }
            }
        }
        return last;
    }

    private static void guard(Routine original, Routine twin, String name, String lastNeeded) {
        Expr isRight = new Lookup(DROPPED + name, Place.GLOBAL, Expr.TRUE);
        if (!lastNeeded.equals(name)) {
            Expr isEarly = Builtins.EQUAL.on(Site.NONE, new Lookup(lastNeeded, Place.GLOBAL, Expr.VOID), Expr.VOID);
            isRight = new If(isEarly, Expr.FALSE, isRight, Site.NONE);
        }
        Expr call = new DirectCall(twin, Exprs.reads(original.inputs()), Site.NONE);
        original.setBody(new If(isRight, call, original.body(), Site.NONE));
    }

    /** What {@code eval} knows of a running program's twins. */
    static final class Twins {
        private final Instance instance;
        private final Dependents dependents;
        private final Set<String> dropped = new HashSet<>();

        Twins(Instance instance) {
            this.instance = instance;
            this.dependents = Dependents.unpack(Objects.toString(instance.global(DEPENDENTS), ""));
        }

        /** Drops those that the form could make wrong. */
        void prepareFor(Node form) {
            NameUsage usage = NameUsage.in(dependents.isEmpty() ? List.of() : List.of(form));
            List<String> broken = unread(usage.read);
            broken.addAll(usage.defined);
            for (String name : dependents.addAll(broken, dropped)) {
                instance.update(DROPPED + name, false);
            }
        }
    }
}
