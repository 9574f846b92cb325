package org.theorylisp.compiler.optimize;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.ListLoops;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.ItemBuffer;
import org.theorylisp.runtime.abi.Lists;

/**
 * Writes {@code map}, {@code filter}, {@code fold}, {@code reduce} and {@code rep} as loops, so that their procedure can be inlined, here or by the JIT.
 * Along a chain of them the items stay in one {@link ItemBuffer}, and no list is built between the stages. Each stage still ends
 * before the next begins, so effects and errors keep their order.
 *
 * <p>Needs closures propagated to their uses. Leaves calls of them for the inliner.
 */
public final class ListFuser extends Rewriter {
    /** What the loop of one stage adds to a routine, once its procedure is inlined. */
    private static final int STAGE_SIZE = 600;

    private static final List<Primitive> STAGES =
            List.of(Primitives.MAP, Primitives.FILTER, Primitives.FOLD, Primitives.REPEAT, Primitives.REDUCE_LIST);

    private static final int INDEX = Type.SMALL | Type.UNBOXED;
    private static final Primitive REQUIRE =
            new Primitive("require", Lists.class, "require", Type.OTHER, Effects.FAILS, Intrinsic.REQUIRE_LIST);
    private static final Primitive REPETITIONS = new Primitive(Lists.class, "repetitions", INDEX, Effects.FAILS);
    private static final Primitive OF = new Primitive(ItemBuffer.class, "of", Type.OTHER, Effects.FAILS);
    private static final Primitive RANGE = new Primitive(ItemBuffer.class, "range", Type.OTHER, Effects.FAILS);

    private static final Primitive SIZE = new Primitive(ItemBuffer.class, "size", INDEX, Effects.READS).measuring();

    private static final Primitive PREVIOUS = new Primitive(ItemBuffer.class, "previous", INDEX, Effects.NONE);
    private static final Primitive LAST_INDEX =
            new Primitive(ItemBuffer.class, "lastIndex", INDEX, Effects.FAILS | Effects.READS);

    private static final Primitive GET = new Primitive(ItemBuffer.class, "get", Type.ANY, Effects.READS).inHalves();
    private static final Primitive SET = new Primitive(ItemBuffer.class, "set", Type.OTHER, Effects.WRITES);
    private static final Primitive TRUNCATE = new Primitive(ItemBuffer.class, "truncate", Type.OTHER, Effects.WRITES);
    private static final Primitive TO_LIST = new Primitive(ItemBuffer.class, "toList", Type.OTHER, Effects.READS);

    /** The stages whose results go straight to another. A fold does not count, since {@link FoldFuser} may leave it no list at all. */
    private final Set<Expr> feeding = Collections.newSetFromMap(new IdentityHashMap<>());

    private int room;

    private ListFuser(int room) {
        this.room = room;
    }

    public static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            for (Primitive stage : STAGES) {
                if (routine.contents().has(stage)) {
                    routine.setBody(new ListFuser(CodeSize.METHOD / 2 - CodeSize.of(routine)).rewrite(routine.body()));
                    break;
                }
            }
        }
    }

    private static boolean isStage(Expr node) {
        return node instanceof Operation operation && STAGES.contains(operation.primitive());
    }

    private static Expr last(Operation operation) {
        return operation.operands().get(operation.operands().size() - 1);
    }

    @Override
    public Expr visit(Operation original) {
        boolean isStage = isStage(original);
        if (isStage && original.primitive() != Primitives.REPEAT && original.primitive() != Primitives.FOLD) {
            feeding.add(last(original));
        }
        Operation stage = (Operation) super.visit(original);
        Expr buffer = isStage || stage.primitive() == Primitives.LENGTH ? withoutList(last(stage)) : null;
        if (!isStage || room < STAGE_SIZE) {
            return buffer == null || isStage ? stage : SIZE.on(Site.NONE, buffer);
        }
        room -= STAGE_SIZE;
        if (stage.primitive() == Primitives.REPEAT) {
            return repeat(stage);
        }
        Variable procedure = new Variable("procedure");
        Variable seed = new Variable("seed");
        Variable items = new Variable("items");
        Primitive primitive = stage.primitive();
        boolean folds = primitive == Primitives.FOLD;
        boolean isLast = folds || !feeding.contains(original);
        Expr whole;
        if (!folds && primitive != Primitives.MAP && primitive != Primitives.FILTER) {
            whole = new Let(
                    items, buffer == null ? checked(OF, last(stage), stage) : buffer, reduce(stage, procedure, items));
        } else if (isLast && last(stage) instanceof Operation range && range.primitive() == Primitives.RANGE) {
            whole = fromRange(stage, procedure, seed, range);
        } else if (buffer == null && (isLast || primitive == Primitives.FILTER)) {
            whole = fromList(stage, procedure, seed);
        } else {
            Expr loop = folds
                    ? foldBuffer(stage, procedure, seed, items)
                    : TO_LIST.on(
                            Site.NONE,
                            primitive == Primitives.MAP
                                    ? map(stage, procedure, items)
                                    : filter(stage, procedure, items));
            whole = new Let(items, buffer == null ? checked(OF, last(stage), stage) : buffer, loop);
        }
        return new Let(
                procedure,
                stage.operands().get(0),
                folds ? new Let(seed, stage.operands().get(1), whole) : whole);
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

    private static Expr checked(Primitive check, Expr list, Operation stage) {
        return check.on(stage.site(), list, Exprs.text(stage.primitive().name()));
    }

    /** A buffer would only be one more copy. A list that ends badly is an error for a fold only once its items have been folded. */
    private static Expr fromList(Operation stage, Variable procedure, Variable seed) {
        Variable list = new Variable("items");
        Variable item = new Variable("item");
        ListLoops loop = ListLoops.overList(list.read(), item);
        return stage.primitive() == Primitives.FOLD
                ? new Let(
                        list,
                        last(stage),
                        through(loop.orElse(checked(REQUIRE, list.read(), stage)), stage, procedure, seed, item))
                : new Let(list, checked(REQUIRE, last(stage), stage), through(loop, stage, procedure, seed, item));
    }

    private static Expr fromRange(Operation stage, Variable procedure, Variable seed, Operation range) {
        Variable item = new Variable("item");
        return through(ListLoops.overRange(range, item), stage, procedure, seed, item);
    }

    private static Expr through(ListLoops loop, Operation stage, Variable procedure, Variable seed, Variable item) {
        if (stage.primitive() == Primitives.FOLD) {
            Variable result = new Variable("result");
            return loop.fold(seed.read(), result, call(stage, procedure, result.read(), item.read()));
        }
        Expr call = call(stage, procedure, item.read());
        return stage.primitive() == Primitives.MAP ? loop.map(call) : loop.filter(call, stage.site());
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

    /** From the last item to the first. */
    private static Expr reduce(Operation stage, Variable procedure, Variable items) {
        Variable last = new Variable("index");
        Variable result = new Variable("result");
        Variable index = new Variable("index");
        Variable before = new Variable("index");
        LoopHead head = new LoopHead(List.of(result, index));
        Expr turn = new Let(
                before,
                PREVIOUS.on(Site.NONE, index.read()),
                new Recur(head, List.of(call(stage, procedure, item(before, items), result.read()), before.read())));
        Expr body =
                new If(Primitives.EQUAL.on(Site.NONE, index.read(), Exprs.integer(0)), result.read(), turn, Site.NONE);
        return new Let(
                last,
                LAST_INDEX.on(stage.site(), items.read()),
                new Loop(head, List.of(item(last, items), last.read()), body));
    }

    private static Expr repeat(Operation stage) {
        Variable count = new Variable("count");
        Variable procedure = new Variable("procedure");
        Variable seed = new Variable("seed");
        Variable end = new Variable("end");
        Variable result = new Variable("result");
        Variable index = new Variable("index");
        LoopHead head = new LoopHead(List.of(result, index));
        Expr turn = new Recur(head, List.of(call(stage, procedure, result.read()), next(index)));
        Expr body = new If(Primitives.LESS.on(Site.NONE, index.read(), end.read()), turn, result.read(), Site.NONE);
        Expr loop = new Loop(head, List.of(seed.read(), Exprs.integer(0)), body);
        return Exprs.let(
                List.of(count, procedure, seed),
                stage.operands(),
                new Let(end, REPETITIONS.on(stage.site(), count.read()), loop));
    }

    private static Expr whileThere(Variable index, Variable items, Expr turn, Expr end) {
        return new If(
                Primitives.LESS.on(Site.NONE, index.read(), SIZE.on(Site.NONE, items.read())), turn, end, Site.NONE);
    }

    private static Expr call(Operation stage, Variable procedure, Expr... arguments) {
        return new Call(procedure.read(), List.of(arguments), stage.site());
    }

    private static Expr item(Variable index, Variable items) {
        return GET.on(Site.NONE, index.read(), items.read());
    }

    private static Expr next(Variable index) {
        return Primitives.NEXT_INDEX.on(Site.NONE, index.read());
    }
}
