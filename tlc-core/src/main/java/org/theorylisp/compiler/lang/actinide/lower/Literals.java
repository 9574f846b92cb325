package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.actinide.expand.Macros;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.actinide.Evaluation;
import org.theorylisp.runtime.actinide.LiveParts;
import org.theorylisp.runtime.value.Pair;

/** Lowers quoted data, which may hold procedures, vectors and ports. */
final class Literals {
    /** The global through which an increment is handed its data. */
    static final String HANDED_OVER = "#actinide literals";

    private static final Primitive REPLAY = new Primitive(Evaluation.class, "replay", Type.OTHER, Effects.HIGHER_ORDER);

    /** In an increment, the very objects are used; they are in this array. */
    private final @Nullable Variable array;

    private final List<Object> handedOver = new ArrayList<>();

    /** In a program, the global in which a replayed macro call leaves each live part. */
    private final IdentityHashMap<Object, String> replayed = new IdentityHashMap<>();

    Literals(boolean incremental) {
        array = incremental ? new Variable("literals") : null;
    }

    Expr lower(Object value) {
        if (array != null && (value instanceof Pair || LiveParts.isLive(value))) {
            handedOver.add(value);
            return Primitives.ITEM.on(Site.NONE, array.read(), Exprs.integer(handedOver.size() - 1));
        }
        return replayed.isEmpty() || LiveParts.in(value).isEmpty() ? new Constant(value) : rebuild(value);
    }

    private Expr rebuild(Object value) {
        if (!(value instanceof Pair)) {
            return new Lookup(Objects.requireNonNull(replayed.get(value)), Place.GLOBAL, null);
        }
        List<Expr> items = new ArrayList<>();
        Object rest = value;
        for (; rest instanceof Pair cell; rest = cell.cdr()) {
            items.add(lower(cell.car()));
        }
        return Exprs.list(items, lower(rest));
    }

    Expr replay(Node.Replay call, Site site) {
        Expr transformer = new Lookup(Macros.PREFIX + call.macro(), Place.GLOBAL, null);
        Expr made = REPLAY.on(site, transformer, lower(call.arguments()));
        Variable parts = new Variable("parts");
        List<Expr> stores = new ArrayList<>();
        for (int i = 0; i < call.liveParts().size(); i++) {
            String global = "#actinide object " + replayed.size();
            if (replayed.putIfAbsent(call.liveParts().get(i), global) == null) {
                stores.add(
                        new Store(global, Place.GLOBAL, Primitives.ITEM.on(Site.NONE, parts.read(), Exprs.integer(i))));
            }
        }
        return new Let(parts, made, Exprs.sequence(stores));
    }

    /** Makes the data available to a top level that is about to run in the instance. */
    Expr handOver(Expr topLevel, Instance instance) {
        if (array == null || handedOver.isEmpty()) {
            return topLevel;
        }
        instance.define(HANDED_OVER, handedOver.toArray());
        return new Let(array, new Lookup(HANDED_OVER, Place.GLOBAL, null), topLevel);
    }
}
