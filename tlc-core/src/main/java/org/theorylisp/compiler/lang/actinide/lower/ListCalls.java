package org.theorylisp.compiler.lang.actinide.lower;

import java.util.List;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.ListLoops;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.runtime.abi.actinide.Sequences;

/** Lowers {@code map}, {@code filter} and {@code reduce} to loops, in which their procedure can be inlined. */
final class ListCalls {
    private static final Primitive PROCEDURE = new Primitive(
            "procedure", Sequences.class, "requireProcedure", Type.PROCEDURE, Effects.FAILS, Intrinsic.CONVERT);
    private static final Primitive LIST = new Primitive(
            "requireList", Sequences.class, "requireList", Type.OTHER, Effects.FAILS, Intrinsic.REQUIRE_LIST);
    private static final Primitive FIRST_ITEM =
            new Primitive("reduce", Sequences.class, "firstToReduce", Builtins.VALUE, Effects.FAILS, Intrinsic.FIRST);

    private ListCalls() {}

    static boolean isLoop(String builtin) {
        return builtin.equals("map") || builtin.equals("filter") || builtin.equals("reduce");
    }

    static Expr loop(String builtin, List<Expr> arguments, Site site) {
        Variable given = new Variable("procedure");
        Variable items = new Variable("items");
        Variable procedure = new Variable("procedure");
        Variable list = new Variable("list");
        Variable item = new Variable("item");
        Variable total = new Variable("total");
        boolean reduces = builtin.equals("reduce");
        Expr call = new Call(procedure.read(), Exprs.reads(reduces ? List.of(total, item) : List.of(item)), site);
        Expr value = Lowering.single(call, "`" + builtin + "`", site);
        Expr loop = switch (builtin) {
            case "map" -> ListLoops.overList(list.read(), item).map(value);
            case "filter" -> ListLoops.overList(list.read(), item).filter(BuiltinCalls.truth(value), site);
            default ->
                ListLoops.overList(Primitives.CDR.on(site, list.read()), item)
                        .fold(FIRST_ITEM.on(site, list.read()), total, value);
        };
        List<Expr> checked = List.of(
                PROCEDURE.on(site, given.read(), Exprs.text(builtin)),
                LIST.on(site, items.read(), Exprs.text(builtin)));
        return Exprs.let(List.of(given, items), arguments, Exprs.let(List.of(procedure, list), checked, loop));
    }
}
