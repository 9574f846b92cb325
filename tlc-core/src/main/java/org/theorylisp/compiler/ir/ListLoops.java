package org.theorylisp.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.runtime.abi.Lists;

/** Builds one loop over the items of a list or a range. The expressions that it is given read the item from its variable. */
public final class ListLoops {
    private static final Primitive FRONT = new Primitive(Lists.class, "front", Type.OTHER, Effects.NONE);
    private static final Primitive LINK = new Primitive(Lists.class, "link", Type.OTHER, Effects.WRITES);
    private static final Primitive LINKED = new Primitive(Lists.class, "linked", Type.OTHER, Effects.READS);

    private final Variable item;
    private final Variable rest = new Variable("rest");
    private final Expr start;

    /** Null for a list. */
    private final @Nullable Variable end;

    private @Nullable Expr badEnding;

    private ListLoops(Expr start, @Nullable Variable end, Variable item) {
        this.start = start;
        this.end = end;
        this.item = item;
    }

    public static ListLoops overList(Expr list, Variable item) {
        return new ListLoops(list, null, item);
    }

    /** Both ends hold integers. */
    public static ListLoops overRange(Variable from, Variable to, Variable item) {
        return new ListLoops(from.read(), to, item);
    }

    /** Says what to evaluate if the list ends as no list does. */
    public ListLoops orElse(Expr failure) {
        badEnding = failure;
        return this;
    }

    /** The list of the results. */
    public Expr map(Expr result) {
        LoopHead head = head(new Variable("last"));
        Variable value = new Variable("result");
        return collect(head, new Let(value, result, keep(head, value)));
    }

    /** The list of the items that pass the test. */
    public Expr filter(Expr test, Site site) {
        LoopHead head = head(new Variable("last"));
        return collect(
                head,
                new If(
                        test,
                        keep(head, item),
                        goOn(head, head.variables().get(0).read()),
                        site));
    }

    /** The last result, where the first is the seed. */
    public Expr fold(Expr seed, Variable result, Expr next) {
        LoopHead head = head(result);
        return loop(head, seed, goOn(head, next), result.read());
    }

    private LoopHead head(Variable carried) {
        return new LoopHead(List.of(carried, rest));
    }

    private Expr collect(LoopHead head, Expr turn) {
        Variable front = new Variable("front");
        return new Let(front, FRONT.on(Site.NONE), loop(head, front.read(), turn, LINKED.on(Site.NONE, front.read())));
    }

    private Expr loop(LoopHead head, Expr first, Expr turn, Expr result) {
        Expr more = end == null
                ? Primitives.IS_PAIR.on(Site.NONE, rest.read())
                : Primitives.LESS.on(Site.NONE, rest.read(), end.read());
        Expr body = new Let(item, end == null ? Primitives.CAR.on(Site.NONE, rest.read()) : rest.read(), turn);
        Expr exit = badEnding == null
                ? result
                : Exprs.then(
                        new If(Primitives.EQUAL.on(Site.NONE, rest.read(), Expr.NULL), Expr.VOID, badEnding, Site.NONE),
                        result);
        return new Loop(head, List.of(first, start), new If(more, body, exit, Site.NONE));
    }

    private Expr keep(LoopHead head, Variable value) {
        return goOn(head, LINK.on(Site.NONE, head.variables().get(0).read(), value.read()));
    }

    private Expr goOn(LoopHead head, Expr carried) {
        Expr next = end == null
                ? Primitives.CDR.on(Site.NONE, rest.read())
                : Primitives.ADD.on(Site.NONE, rest.read(), Exprs.integer(1));
        return new Recur(head, List.of(carried, next));
    }
}
