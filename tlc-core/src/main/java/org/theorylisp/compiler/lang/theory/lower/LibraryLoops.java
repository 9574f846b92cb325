package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.ListLoops;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.runtime.abi.Vectors;

/**
 * Lowers the builtins that call a procedure on the items of lists or of a vector to loops with a direct call, so that the
 * procedure can become the loop's body. Each gives null unless its procedure is a known one.
 */
final class LibraryLoops {
    private static final int MOST_LISTS = 4;
    private static final int INDEX = Type.SMALL | Type.UNBOXED;
    private static final Primitive COUNT = new Primitive(Vectors.class, "count", INDEX, Effects.FAILS).measuring();

    private LibraryLoops() {}

    /** For {@code map} and {@code for-each}. */
    static @Nullable Expr overLists(Builtin builtin, List<Expr> arguments, Site site) {
        List<Expr> lists = arguments.subList(1, arguments.size());
        if (!(arguments.get(0) instanceof Closure procedure) || lists.size() > MOST_LISTS) {
            return null;
        }
        List<Variable> captured = IrFactory.variables(procedure.captured().size(), "captured");
        List<Variable> given = IrFactory.variables(lists.size(), "list");
        List<Variable> items = IrFactory.variables(lists.size(), "item");
        Expr call = Exprs.call(new Closure(procedure.routine(), Exprs.reads(captured)), Exprs.reads(items), site);
        if (lists.size() == 1 && lists.get(0) instanceof Operation range && range.primitive() == Primitives.RANGE) {
            return Exprs.let(
                    captured, procedure.captured(), through(ListLoops.overRange(range, items.get(0)), builtin, call));
        }
        List<Expr> checked = new ArrayList<>();
        for (Variable list : given) {
            checked.add(LibraryCalls.REQUIRE_LIST.on(site, list.read(), Exprs.text(builtin.name())));
        }
        return Exprs.let(
                captured,
                procedure.captured(),
                Exprs.let(given, lists, through(ListLoops.overLists(checked, items), builtin, call)));
    }

    private static Expr through(ListLoops loop, Builtin builtin, Expr call) {
        return builtin.name().equals("map") ? loop.map(call) : loop.forEach(call);
    }

    /** For {@code vector-for-each}. */
    static @Nullable Expr overVector(Builtin builtin, List<Expr> arguments, Site site) {
        if (!(arguments.get(0) instanceof Closure procedure)) {
            return null;
        }
        List<Variable> captured = IrFactory.variables(procedure.captured().size(), "captured");
        Variable vector = new Variable("vector");
        Variable count = new Variable("count");
        Variable index = new Variable("index");
        LoopHead head = new LoopHead(List.of(index));
        Primitive load = Objects.requireNonNull(
                Objects.requireNonNull(Library.builtin("vector-ref")).primitive());
        Expr call = Exprs.call(
                new Closure(procedure.routine(), Exprs.reads(captured)),
                List.of(load.on(site, vector.read(), index.read())),
                site);
        Expr turn = Exprs.then(call, new Recur(head, List.of(Primitives.NEXT_INDEX.on(site, index.read()))));
        Expr loop = new Loop(
                head,
                List.of(Exprs.integer(0)),
                new If(Primitives.LESS.on(site, index.read(), count.read()), turn, Expr.VOID, site));
        Expr counted = new Let(count, COUNT.on(site, vector.read(), Exprs.text(builtin.name())), loop);
        return Exprs.let(captured, procedure.captured(), new Let(vector, arguments.get(1), counted));
    }
}
