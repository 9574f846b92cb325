package org.theorylisp.compiler.ir;

import java.util.List;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.runtime.abi.Lists;

/** Loops over the items of a list. The list has been checked, and the expressions that are given read the variables that are. */
public final class ListLoops {
    private static final Primitive FRONT = new Primitive(Lists.class, "front", Type.OTHER, Effects.NONE);
    private static final Primitive LINK = new Primitive(Lists.class, "link", Type.OTHER, Effects.WRITES);
    private static final Primitive LINKED = new Primitive(Lists.class, "linked", Type.OTHER, Effects.READS);

    private final Variable rest = new Variable("rest");
    private final Variable carried;
    private final LoopHead head;

    private ListLoops(Variable carried) {
        this.carried = carried;
        this.head = new LoopHead(List.of(carried, rest));
    }

    /** The list of the results. */
    public static Expr map(Expr list, Variable item, Expr result) {
        ListLoops loops = new ListLoops(new Variable("last"));
        Variable value = new Variable("result");
        return loops.collect(list, item, new Let(value, result, loops.keep(value)));
    }

    /** The list of the items that pass the test. */
    public static Expr filter(Expr list, Variable item, Expr test, Site site) {
        ListLoops loops = new ListLoops(new Variable("last"));
        return loops.collect(list, item, new If(test, loops.keep(item), loops.goOn(loops.carried.read()), site));
    }

    /** The last result, where the first is the seed. {@code ending} is evaluated if the list ends as no list does. */
    public static Expr fold(Expr seed, Expr list, Variable result, Variable item, Expr next, Expr ending) {
        ListLoops loops = new ListLoops(result);
        Expr ended = new If(Primitives.EQUAL.on(Site.NONE, loops.rest.read(), Expr.NULL), Expr.VOID, ending, Site.NONE);
        return loops.loop(
                seed,
                list,
                item,
                loops.goOn(next),
                ending == Expr.VOID ? result.read() : Exprs.then(ended, result.read()));
    }

    private Expr collect(Expr list, Variable item, Expr turn) {
        Variable front = new Variable("front");
        return new Let(
                front, FRONT.on(Site.NONE), loop(front.read(), list, item, turn, LINKED.on(Site.NONE, front.read())));
    }

    private Expr loop(Expr first, Expr list, Variable item, Expr turn, Expr end) {
        Expr more = Primitives.IS_PAIR.on(Site.NONE, rest.read());
        Expr body = new Let(item, Primitives.CAR.on(Site.NONE, rest.read()), turn);
        return new Loop(head, List.of(first, list), new If(more, body, end, Site.NONE));
    }

    private Expr keep(Variable value) {
        return goOn(LINK.on(Site.NONE, carried.read(), value.read()));
    }

    private Expr goOn(Expr next) {
        return new Recur(head, List.of(next, Primitives.CDR.on(Site.NONE, rest.read())));
    }
}
