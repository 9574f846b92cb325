package org.theorylisp.compiler.lang.lisp15.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.BuiltinValues;
import org.theorylisp.compiler.frontend.DefinitionOrder;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.frontend.NameHints;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.lisp15.library.Builtin;
import org.theorylisp.compiler.lang.lisp15.syntax.Node;
import org.theorylisp.compiler.lang.lisp15.syntax.Parser;
import org.theorylisp.compiler.lang.lisp15.syntax.TopForm;
import org.theorylisp.compiler.source.Hint;

/**
 * What each global name means where. Only a top-level {@code DEFINE} changes one, and no value outlives the form that
 * made it. So a function that is replaced before anything runs was never there, and one that is running is still the
 * one that its name stands for.
 */
public final class Globals extends BuiltinValues<Builtin> {

    /** A function of no more nodes than this is inlined where it is called, as {@code cadr} and {@code null} are. */
    private static final int SLIGHT_TERMS = 5;

    private final DefinitionOrder order = new DefinitionOrder();
    private final IdentityHashMap<TopForm.Entry, Routine> routines = new IdentityHashMap<>();
    private final IdentityHashMap<TopForm.Entry, Boolean> lasting = new IdentityHashMap<>();

    /** The last definition of each name. */
    public final Map<String, TopForm.Entry> latest = new LinkedHashMap<>();

    private final Map<String, BitSet> arities = new HashMap<>();
    private final Set<String> lookedUp = new HashSet<>();
    private final @Nullable Set<String> earlier;
    private final boolean analyse;
    private final NameHints hints = new NameHints(50);

    /** @param earlier for an increment, the names that the instance has so far; null for a whole program */
    public Globals(List<TopForm> forms, @Nullable Set<String> earlier, boolean analyse) {
        this.earlier = earlier;
        this.analyse = analyse && earlier == null;
        Map<String, TopForm.Entry> sinceLastRun = new HashMap<>();
        for (TopForm form : forms) {
            if (form instanceof TopForm.Define define) {
                for (TopForm.Entry entry : define.entries()) {
                    lasting.remove(sinceLastRun.put(entry.name(), entry));
                    declare(entry);
                }
            } else if (!sinceLastRun.isEmpty()) {
                sinceLastRun = new HashMap<>();
            }
        }
        for (int number = 0; number < forms.size(); number++) {
            note(number, forms.get(number));
        }
    }

    private void declare(TopForm.Entry entry) {
        Node.Lambda function = entry.function();
        Routine.Kind kind = room(function.body(), SLIGHT_TERMS) >= 0 ? Routine.Kind.INLINE : Routine.Kind.PROCEDURE;
        Routine routine = new Routine(entry.name(), kind, new Site(entry.span(), entry.name(), null));
        routine.setSignature(Signature.fixed(function.parameters().size()));
        routines.put(entry, routine);
        lasting.put(entry, true);
        latest.put(entry.name(), entry);
        arities.putIfAbsent(entry.name(), new BitSet());
        Objects.requireNonNull(arities.get(entry.name()))
                .set(function.parameters().size());
    }

    /** What is left of the allowance after the node; negative unless it is just a few calls by name. */
    private static int room(Node node, int allowance) {
        if (allowance < 0 || !(node instanceof Node.Apply call && call.function() instanceof Node.Name)) {
            return node instanceof Node.Name || node instanceof Node.Literal ? allowance - 1 : -1;
        }
        int left = allowance - 1;
        for (Node argument : call.arguments()) {
            left = room(argument, left);
        }
        return left;
    }

    private void note(int number, TopForm form) {
        if (form instanceof TopForm.Define define) {
            for (TopForm.Entry entry : define.entries()) {
                if (lasting.containsKey(entry)) {
                    order.defines(number, entry.name());
                }
            }
        } else {
            order.runsCode(number);
        }
    }

    Routine routine(TopForm.Entry entry) {
        return Objects.requireNonNull(routines.get(entry));
    }

    /** Once all code has been lowered: whether any of it can find this function in its name's cell. */
    boolean needsCell(TopForm.Entry entry) {
        return lasting.containsKey(entry) && (earlier != null || lookedUp.contains(entry.name()));
    }

    /** Null if there is none of that name, or if a definition may replace it. */
    @Nullable
    Builtin builtin(String name) {
        return isDefined(name) ? null : Builtin.named(name);
    }

    private boolean isDefined(String name) {
        return latest.containsKey(name) || (earlier != null && earlier.contains(name));
    }

    boolean isKnown(String name) {
        return isDefined(name) || Builtin.named(name) != null;
    }

    /** How many arguments the name's function takes; negative if it is unknown, or may take {@code given}. */
    int otherArity(String name, int given) {
        BitSet counts = arities.get(name);
        Builtin builtin = Builtin.named(name);
        if ((counts != null && counts.get(given)) || (builtin != null && builtin.arity == given)) {
            return -1;
        }
        TopForm.Entry last = latest.get(name);
        return last != null ? last.function().parameters().size() : builtin != null ? builtin.arity : -1;
    }

    /** The name's value for code in the top-level form of that number. */
    public Expr value(String name, int form, Site site, Hint.@Nullable Advice hint) {
        if (analyse && order.isSettledIn(form, name)) {
            return new Closure(routine(Objects.requireNonNull(latest.get(name))), List.of());
        }
        Builtin builtin = Builtin.named(name);
        Expr initial =
                builtin != null ? value(builtin) : IrFactory.unbound(site, name, hint == null ? null : hint.text());
        if (!isDefined(name) && (earlier == null || builtin != null)) {
            return initial;
        }
        lookedUp.add(name);
        return new Lookup(name, Place.GLOBAL, initial);
    }

    @Override
    protected Routine wrap(Builtin builtin) {
        Routine routine = IrFactory.procedure(
                builtin.name(),
                Site.NONE,
                Signature.fixed(builtin.arity),
                IrFactory.variables(builtin.arity, "operand"));
        routine.setBody(builtin.apply(Exprs.reads(routine.parameters()), Site.NONE));
        return routine;
    }

    /** What to suggest for a name that is not known. */
    Hint.@Nullable Advice hint(String name, Set<String> locals) {
        if (name.equals("T") || name.equals("F") || name.equals("NIL")) {
            return Hint.SYMBOL_AS_NAME.of(name);
        }
        return hints.search(name, () -> {
            List<String> candidates = builtInNames();
            candidates.addAll(locals);
            candidates.addAll(latest.keySet());
            candidates.addAll(earlier == null ? Set.of() : earlier);
            return candidates;
        });
    }

    public static List<String> builtInNames() {
        List<String> names = new ArrayList<>(Parser.KEYWORDS);
        for (Builtin builtin : Builtin.values()) {
            names.add(builtin.name());
        }
        return names;
    }
}
