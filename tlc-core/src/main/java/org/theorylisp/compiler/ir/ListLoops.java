package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.runtime.abi.Lists;

/** Builds one loop over the items of a range, or of lists side by side. The expressions that it is given read the items from their variables. */
public final class ListLoops {
    private static final Primitive FRONT = new Primitive(Lists.class, "front", Type.OTHER, Effects.NONE);

    /** Takes the last pair of a list that is being built and an item, and gives the new last pair. */
    public static final Primitive LINK = new Primitive(Lists.class, "link", Type.OTHER, Effects.WRITES);

    private static final Primitive LINKED = new Primitive(Lists.class, "linked", Type.OTHER, Effects.READS);

    /** Gives the integer that an operand of {@code range} stands for. */
    public static final Primitive RANGE_END =
            new Primitive("range", Lists.class, "rangeEnd", Type.EXACT | Type.UNBOXED, Effects.FAILS, Intrinsic.NONE);

    /** What is evaluated before the loop. */
    private final List<Variable> held = new ArrayList<>();

    private final List<Expr> values = new ArrayList<>();

    private final List<Variable> items;
    private final List<Variable> rests = new ArrayList<>();
    private final List<Expr> starts;

    /** Null for lists. */
    private final @Nullable Variable end;

    private @Nullable Expr badEnding;

    private ListLoops(List<Expr> starts, @Nullable Variable end, List<Variable> items) {
        this.starts = starts;
        this.end = end;
        this.items = items;
        while (rests.size() < items.size()) {
            rests.add(new Variable("rest"));
        }
    }

    /**
     * The variables of a loop that builds a list.
     *
     * @param front a pair that comes before the list
     * @param last the last pair so far
     */
    public record Builder(Variable front, Variable last) {
        /** Gives the new last pair. */
        public Expr add(Expr item) {
            return LINK.on(Site.NONE, last.read(), item);
        }

        public Expr isEmpty() {
            return Primitives.EQUAL.on(Site.NONE, LINKED.on(Site.NONE, front.read()), Expr.NULL);
        }

        /** Null unless the node is one that {@link #add} gives. */
        public @Nullable Expr itemAddedBy(Expr node) {
            return node instanceof Operation link
                            && link.primitive() == LINK
                            && Walk.variableOf(link.operands().get(0)) == last
                    ? link.operands().get(1)
                    : null;
        }
    }

    /** Null unless the expression ends with the loop of a {@link #map} or a {@link #filter}. */
    public static @Nullable Builder builderOf(Expr list) {
        Expr last = list;
        while (last instanceof Let || last instanceof Sequence) {
            last = Tails.children(last).get(0);
        }
        return last instanceof Loop loop
                        && loop.body() instanceof If more
                        && endsList(more.otherwise())
                        && ((Operation) more.otherwise()).operands().get(0) instanceof Local front
                        && !loop.initial().isEmpty()
                        && Walk.variableOf(loop.initial().get(0)) == front.variable()
                ? new Builder(front.variable(), loop.head().variables().get(0))
                : null;
    }

    private static boolean endsList(Expr node) {
        return node instanceof Operation operation && operation.primitive() == LINKED;
    }

    public static ListLoops overList(Expr list, Variable item) {
        return overLists(List.of(list), List.of(item));
    }

    /** It ends with the shortest. */
    public static ListLoops overLists(List<Expr> lists, List<Variable> items) {
        return new ListLoops(lists, null, items);
    }

    /** For an operation of {@link Primitives#RANGE}, whose list is then not made. */
    public static ListLoops overRange(Operation range, Variable item) {
        Variable from = new Variable("from");
        Variable to = new Variable("to");
        ListLoops loops = new ListLoops(List.of(from.read()), to, List.of(item));
        List<Variable> given = List.of(new Variable("from"), new Variable("to"));
        loops.held.addAll(given);
        loops.values.addAll(range.operands());
        Collections.addAll(loops.held, from, to);
        for (int i = 0; i < given.size(); i++) {
            boolean isInteger =
                    range.operands().get(i) instanceof Constant constant && constant.value() instanceof Long;
            loops.values.add(
                    isInteger
                            ? range.operands().get(i)
                            : RANGE_END.on(range.site(), given.get(i).read()));
        }
        return loops;
    }

    /** Says what to evaluate if the first list ends as no list does. */
    public ListLoops orElse(Expr failure) {
        badEnding = failure;
        return this;
    }

    /** The list of the results. */
    public Expr map(Expr result) {
        LoopHead head = head(List.of(new Variable("last")));
        Variable value = new Variable("result");
        return collect(head, new Let(value, result, keep(head, value)));
    }

    /** The list of the first list's items that pass the test. */
    public Expr filter(Expr test, Site site) {
        LoopHead head = head(List.of(new Variable("last")));
        return collect(
                head,
                new If(
                        test,
                        keep(head, items.get(0)),
                        goOn(head, List.of(head.variables().get(0).read())),
                        site));
    }

    /** The last result, where the first is the seed. */
    public Expr fold(Expr seed, Variable result, Expr next) {
        LoopHead head = head(List.of(result));
        return loop(head, List.of(seed), goOn(head, List.of(next)), result.read());
    }

    /** Gives void. */
    public Expr forEach(Expr step) {
        LoopHead head = head(List.of());
        return loop(head, List.of(), Exprs.then(step, goOn(head, List.of())), Expr.VOID);
    }

    private LoopHead head(List<Variable> carried) {
        List<Variable> variables = new ArrayList<>(carried);
        variables.addAll(rests);
        return new LoopHead(variables);
    }

    private Expr collect(LoopHead head, Expr turn) {
        Variable front = new Variable("front");
        return new Let(
                front,
                FRONT.on(Site.NONE),
                loop(head, List.of(front.read()), turn, LINKED.on(Site.NONE, front.read())));
    }

    private Expr loop(LoopHead head, List<Expr> carried, Expr turn, Expr result) {
        Expr more = Expr.TRUE;
        List<Expr> firsts = new ArrayList<>();
        for (Variable rest : rests) {
            Expr hasMore = end == null
                    ? Primitives.IS_PAIR.on(Site.NONE, rest.read())
                    : Primitives.LESS.on(Site.NONE, rest.read(), end.read());
            more = firsts.isEmpty() ? hasMore : new If(more, hasMore, Expr.FALSE, Site.NONE);
            firsts.add(end == null ? Primitives.CAR.on(Site.NONE, rest.read()) : rest.read());
        }
        Expr exit = badEnding == null
                ? result
                : Exprs.then(
                        new If(
                                Primitives.EQUAL.on(Site.NONE, rests.get(0).read(), Expr.NULL),
                                Expr.VOID,
                                badEnding,
                                Site.NONE),
                        result);
        List<Expr> initial = new ArrayList<>(carried);
        initial.addAll(starts);
        return Exprs.let(
                held, values, new Loop(head, initial, new If(more, Exprs.let(items, firsts, turn), exit, Site.NONE)));
    }

    private Expr keep(LoopHead head, Variable value) {
        return goOn(head, List.of(LINK.on(Site.NONE, head.variables().get(0).read(), value.read())));
    }

    private Expr goOn(LoopHead head, List<Expr> carried) {
        List<Expr> next = new ArrayList<>(carried);
        for (Variable rest : rests) {
            next.add(
                    end == null
                            ? Primitives.CDR.on(Site.NONE, rest.read())
                            : Primitives.ADD.on(Site.NONE, rest.read(), Exprs.integer(1)));
        }
        return new Recur(head, next);
    }
}
