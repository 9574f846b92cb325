package org.theorylisp.compiler.optimize;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.ItemBuffer;

/**
 * Writes {@code map}, {@code filter} and {@code fold} of a known procedure as loops, so that the procedure can be inlined. In
 * a chain of them the items stay in one {@link ItemBuffer}, and no list is built between the stages. Each stage still ends
 * before the next begins, so effects and errors keep their order.
 *
 * <p>Needs closures propagated to their uses. Leaves calls of them for the inliner.
 */
public final class ListFuser extends Rewriter {
    /** What the loop of one stage adds to a routine, once its procedure is inlined. */
    private static final int STAGE_SIZE = 600;

    private static final int INDEX = Type.SMALL | Type.UNBOXED;
    private static final Primitive OF = new Primitive(ItemBuffer.class, "of", Type.OTHER, Effects.FAILS);
    private static final Primitive RANGE = new Primitive(ItemBuffer.class, "range", Type.OTHER, Effects.FAILS);
    private static final Primitive HAS = new Primitive(ItemBuffer.class, "has", Type.BOOLEAN, Effects.READS);
    private static final Primitive NEXT = new Primitive(ItemBuffer.class, "next", INDEX, Effects.NONE);
    private static final Primitive GET = new Primitive(ItemBuffer.class, "get", Type.ANY, Effects.READS);
    private static final Primitive SET = new Primitive(ItemBuffer.class, "set", Type.OTHER, Effects.WRITES);
    private static final Primitive TRUNCATE = new Primitive(ItemBuffer.class, "truncate", Type.OTHER, Effects.WRITES);
    private static final Primitive TO_LIST = new Primitive(ItemBuffer.class, "toList", Type.OTHER, Effects.READS);

    private int room;

    private ListFuser(int room) {
        this.room = room;
    }

    public static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Operation operation && isStage(operation)) {
                    routine.setBody(new ListFuser(CodeSize.METHOD / 2 - CodeSize.of(routine)).rewrite(routine.body()));
                    break;
                }
            }
        }
    }

    private static boolean isStage(Operation operation) {
        Primitive primitive = operation.primitive();
        return (primitive == Primitives.MAP || primitive == Primitives.FILTER || primitive == Primitives.FOLD)
                && operation.operands().get(0) instanceof Closure;
    }

    @Override
    public Expr visit(Operation original) {
        Operation stage = (Operation) super.visit(original);
        if (!isStage(stage) || room < STAGE_SIZE) {
            return stage;
        }
        room -= STAGE_SIZE;
        Variable procedure = new Variable("procedure");
        Variable items = new Variable("items");
        Expr list = stage.operands().get(stage.operands().size() - 1);
        Expr buffer = withoutList(list);
        Expr whole;
        if (stage.primitive() == Primitives.FOLD) {
            Variable seed = new Variable("seed");
            Expr loop = buffer == null
                    ? foldList(stage, procedure, seed, items)
                    : foldBuffer(stage, procedure, seed, items);
            whole = new Let(seed, stage.operands().get(1), new Let(items, buffer == null ? list : buffer, loop));
        } else {
            Expr loop = stage.primitive() == Primitives.MAP
                    ? map(stage, procedure, items)
                    : filter(stage, procedure, items);
            whole = new Let(items, buffer == null ? bufferOf(list, stage) : buffer, TO_LIST.on(Site.NONE, loop));
        }
        return new Let(procedure, stage.operands().get(0), whole);
    }

    /** The same items in a buffer, if the list would be built from one or is a range. */
    private static @Nullable Expr withoutList(Expr list) {
        if (list instanceof Let let) {
            Expr body = withoutList(let.body());
            return body == null ? null : new Let(let.variable(), let.value(), body);
        }
        if (list instanceof Operation made && made.primitive() == Primitives.RANGE) {
            return new Operation(RANGE, made.operands(), made.site());
        }
        return list instanceof Operation made && made.primitive() == TO_LIST
                ? made.operands().get(0)
                : null;
    }

    private static Expr bufferOf(Expr list, Operation stage) {
        return OF.on(stage.site(), list, Exprs.text(stage.primitive().name()));
    }

    private static Expr map(Operation stage, Variable procedure, Variable items) {
        Variable index = new Variable("index");
        LoopHead head = new LoopHead(List.of(index));
        Variable result = new Variable("result");
        Expr keep = Exprs.then(
                SET.on(Site.NONE, index.read(), items.read(), result.read()), new Recur(head, List.of(next(index))));
        Expr turn = new Let(result, call(stage, procedure, item(index, items)), keep);
        return new Loop(head, List.of(Exprs.integer(0)), whileThere(index, items, turn, items.read()));
    }

    private static Expr filter(Operation stage, Variable procedure, Variable items) {
        Variable index = new Variable("index");
        Variable kept = new Variable("kept");
        LoopHead head = new LoopHead(List.of(index, kept));
        Variable item = new Variable("item");
        Expr keep = Exprs.then(
                SET.on(Site.NONE, kept.read(), items.read(), item.read()),
                new Recur(head, List.of(next(index), next(kept))));
        Expr drop = new Recur(head, List.of(next(index), kept.read()));
        Expr turn = new Let(
                item, item(index, items), new If(call(stage, procedure, item.read()), keep, drop, stage.site()));
        return new Loop(
                head,
                List.of(Exprs.integer(0), Exprs.integer(0)),
                whileThere(index, items, turn, TRUNCATE.on(Site.NONE, kept.read(), items.read())));
    }

    private static Expr foldBuffer(Operation stage, Variable procedure, Variable seed, Variable items) {
        Variable result = new Variable("result");
        Variable index = new Variable("index");
        LoopHead head = new LoopHead(List.of(result, index));
        Expr turn = new Recur(head, List.of(call(stage, procedure, result.read(), item(index, items)), next(index)));
        return new Loop(head, List.of(seed.read(), Exprs.integer(0)), whileThere(index, items, turn, result.read()));
    }

    /** A list that ends badly is an error only once its items have been folded. */
    private static Expr foldList(Operation stage, Variable procedure, Variable seed, Variable list) {
        Variable result = new Variable("result");
        Variable rest = new Variable("rest");
        LoopHead head = new LoopHead(List.of(result, rest));
        Expr turn = new Recur(
                head,
                List.of(
                        call(stage, procedure, result.read(), Primitives.CAR.on(Site.NONE, rest.read())),
                        Primitives.CDR.on(Site.NONE, rest.read())));
        Expr check = new If(
                Primitives.EQUAL.on(Site.NONE, rest.read(), Expr.NULL),
                Expr.VOID,
                bufferOf(list.read(), stage),
                Site.NONE);
        return new Loop(
                head,
                List.of(seed.read(), list.read()),
                new If(
                        Primitives.IS_PAIR.on(Site.NONE, rest.read()),
                        turn,
                        Exprs.then(check, result.read()),
                        stage.site()));
    }

    private static Expr whileThere(Variable index, Variable items, Expr turn, Expr end) {
        return new If(HAS.on(Site.NONE, index.read(), items.read()), turn, end, Site.NONE);
    }

    private static Expr call(Operation stage, Variable procedure, Expr... arguments) {
        return new Call(procedure.read(), List.of(arguments), stage.site());
    }

    private static Expr item(Variable index, Variable items) {
        return GET.on(Site.NONE, index.read(), items.read());
    }

    private static Expr next(Variable index) {
        return NEXT.on(Site.NONE, index.read());
    }
}
