package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.runtime.abi.HigherOrder;
import org.theorylisp.runtime.abi.ListLibrary;
import org.theorylisp.runtime.abi.NumberLibrary;

/** Lowers the builtins that take further arguments after their required ones, and those that become other code than a call of their primitive. */
final class LibraryCalls {

    private static final Primitive GCD =
            new Primitive(NumberLibrary.class, "gcdOfTwo", Type.EXACT | Type.UNBOXED | Type.BOXED, Effects.FAILS);
    private static final Primitive ITEM_AT =
            new Primitive("list-ref", ListLibrary.class, "itemAt", Type.OBJECT, Effects.FAILS, Intrinsic.NTH);
    private static final Primitive SPREAD = new Primitive(ListLibrary.class, "spread", Type.OTHER, Effects.FAILS);
    static final Primitive REQUIRE_LIST = new Primitive(
            "requireList", ListLibrary.class, "requireList", Type.OTHER, Effects.FAILS, Intrinsic.REQUIRE_LIST);
    private static final Primitive REFUSE_TEST =
            new Primitive(HigherOrder.class, "refuseTest", Type.NEVER, Effects.FAILS);

    private LibraryCalls() {}

    /** The value of a builtin that has optional arguments, or required ones and a rest. */
    static Routine wrap(Builtin builtin) {
        Signature signature =
                new Signature(builtin.required(), builtin.optional(), builtin.variadic(), builtin.prefixArity());
        List<Variable> parameters = IrFactory.variables(signature.leading() + 1, "argument");
        Routine routine = IrFactory.procedure(builtin.name(), Site.NONE, signature, parameters);
        List<Expr> operands = Exprs.reads(builtin.variadic() ? parameters : parameters.subList(0, signature.leading()));
        if (builtin.primitive() == Primitives.APPLY) {
            operands =
                    List.of(operands.get(0), SPREAD.on(Site.NONE, Exprs.list(operands.subList(1, 2), operands.get(2))));
        }
        routine.setBody(new Operation(Objects.requireNonNull(builtin.primitive()), operands, Site.NONE));
        return routine;
    }

    /** For arguments that the builtin accepts. Null if it is none of this class's. */
    static @Nullable Expr special(Builtin builtin, List<Expr> arguments, Site site) {
        boolean two = arguments.size() == 2;
        Expr made = switch (builtin.name()) {
            case "map" ->
                two ? new Operation(Primitives.MAP, arguments, site) : LibraryLoops.overLists(builtin, arguments, site);
            case "list-ref" -> listRef(arguments.get(0), arguments.get(1), site);
            case "gcd" -> two ? new Operation(GCD, arguments, site) : null;
            case "vector-for-each" -> LibraryLoops.overVector(builtin, arguments, site);
            case "min" ->
                two ? new Operation(Primitives.SMALLER, arguments, site) : ofNewList(Primitives.MIN, arguments, site);
            case "max" ->
                two ? new Operation(Primitives.LARGER, arguments, site) : ofNewList(Primitives.MAX, arguments, site);
            case "for-each" -> LibraryLoops.overLists(builtin, arguments, site);
            case "apply" -> Exprs.apply(arguments.get(0), appliedTo(arguments, site), site);
            case "record" -> record(builtin, arguments, site);
            case "record?", "record-ref", "record-set!" -> access(builtin, arguments, site);
            default -> null;
        };
        if (made != null || !builtin.variadic() || builtin.required() == 0) {
            return made;
        }
        List<Expr> operands = new ArrayList<>(arguments.subList(0, builtin.required()));
        operands.add(Exprs.list(arguments.subList(builtin.required(), arguments.size()), Expr.NULL));
        return new Operation(Objects.requireNonNull(builtin.primitive()), operands, site);
    }

    private static Expr listRef(Expr list, Expr index, Site site) {
        Variable held = new Variable("list");
        return index instanceof Constant
                ? ITEM_AT.on(site, index, list)
                : new Let(held, list, ITEM_AT.on(site, index, held.read()));
    }

    /** For one argument that is surely no number. The optimiser can do without a list that is made on the spot. */
    private static @Nullable Expr ofNewList(Primitive primitive, List<Expr> arguments, Site site) {
        Expr last = arguments.get(0);
        while (last instanceof Let let) {
            last = let.body();
        }
        boolean list = arguments.size() == 1
                && last instanceof Operation made
                && made.primitive().result() == Type.OTHER;
        return list ? new Operation(primitive, arguments, site) : null;
    }

    /** The list of the arguments that a call of {@code apply} passes on. */
    static Expr appliedTo(List<Expr> arguments, Site site) {
        int last = arguments.size() - 1;
        Expr rest = REQUIRE_LIST.on(site, arguments.get(last), Exprs.text("apply"));
        return Exprs.list(arguments.subList(1, last), rest);
    }

    /** Takes the shape, and a value for each field or for none. */
    private static Expr record(Builtin builtin, List<Expr> arguments, Site site) {
        if (arguments.isEmpty()
                || !(arguments.get(0) instanceof Constant shape)
                || (arguments.size() > 1
                        && arguments.size() - 1
                                != RecordAccess.fieldCount(shape.value().toString()))) {
            return misused(builtin, site);
        }
        List<Variable> values = IrFactory.variables(arguments.size() - 1, "field");
        Variable record = new Variable("record");
        List<Expr> steps = new ArrayList<>();
        for (Variable value : values) {
            steps.add(RecordAccess.SET.on(
                    site, Exprs.integer(steps.size()), shape, Exprs.text(""), record.read(), value.read()));
        }
        steps.add(record.read());
        return Exprs.let(
                values,
                arguments.subList(1, arguments.size()),
                new Let(record, RecordAccess.CREATE.on(site, shape), Exprs.sequence(steps)));
    }

    private static Expr access(Builtin builtin, List<Expr> arguments, Site site) {
        Operation access = new Operation(Objects.requireNonNull(builtin.primitive()), arguments, site);
        return RecordAccess.of(access) == null ? misused(builtin, site) : access;
    }

    /** For a private name that a program has used otherwise than the library's macros do. */
    static Expr misused(Builtin builtin, Site site) {
        return IrFactory.unbound(site, Node.PRIVATE + builtin.name(), null);
    }

    /** The call of a transition's test. One that is surely or likely no procedure fails with advice. */
    static Expr test(Node condition, Callee callee, List<Expr> symbols, Site site) {
        Expr call = callee.call(symbols, site);
        boolean suspect = condition instanceof Node.Literal
                || (condition instanceof Node.Name name && name.text().equals("else"));
        return suspect
                ? new If(
                        Primitives.IS_PROCEDURE.on(site, callee.lower()),
                        call,
                        REFUSE_TEST.on(site, callee.lower()),
                        site)
                : call;
    }
}
