package org.theorylisp.compiler.frontend.tiers;

import java.util.List;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Small;
import org.theorylisp.runtime.abi.Tiers;

/** The IR by which code goes from one version of a template to another. */
public final class Hooks {
    private static final int INTEGER = Type.SMALL | Type.UNBOXED;
    private static final Primitive ENTER =
            new Primitive(Tiers.class, "enter", Type.PROCEDURE | Type.OTHER, Effects.STATEFUL);
    private static final Primitive GENERAL = new Primitive(Tiers.class, "general", Type.PROCEDURE, Effects.STATEFUL);
    private static final Primitive RUNNING = new Primitive(Tiers.class, "runningAs", INTEGER, Effects.READS);
    private static final Primitive HAVE_CODES = new Primitive(Tiers.class, "haveCodes", Type.BOOLEAN, Effects.READS);
    private static final Primitive EXTENT = new Primitive(Tiers.class, "extent", INTEGER, Effects.NONE);
    private static final Primitive NARROW = new Primitive(Small.class, "of", INTEGER, Effects.FAILS);

    private Hooks() {}

    /** The body of a procedure that first looks for a faster version of itself. */
    public static Expr procedure(int template, Routine routine, Expr general) {
        Variable entry = new Variable("entry");
        Expr found = Primitives.IS_PROCEDURE.on(Site.NONE, entry.read());
        // A machine's whole run is one call, and there is no leaving it half way.
        Expr heat = Exprs.integer(isMachine(routine) ? Recompiler.HOT : 1);
        return new Let(
                entry,
                ENTER.on(Site.NONE, Exprs.integer(template), heat),
                new If(withCodes(found, routine), call(entry.read(), routine), general, Site.NONE));
    }

    /** The same for a loop, whose entry takes no arguments. {@code heat} is an integer. */
    public static Expr loop(int template, Expr heat, Expr general) {
        Variable entry = new Variable("entry");
        Expr found = Primitives.IS_PROCEDURE.on(Site.NONE, entry.read());
        return new Let(
                entry,
                ENTER.on(Site.NONE, Exprs.integer(template), heat),
                new If(found, new Call(entry.read(), List.of(), Site.NONE), general, Site.NONE));
    }

    /** The same for a top-level form. */
    public static Expr form(int template, Expr general) {
        return loop(template, Exprs.integer(Recompiler.UNKNOWN_HEAT), general);
    }

    /** The heat of a loop over these counts or lists. */
    public static Expr extent(List<Expr> values) {
        Expr sum = Exprs.integer(1);
        for (Expr value : values) {
            sum = Primitives.ADD.on(Site.NONE, sum, EXTENT.on(Site.NONE, Exprs.integer(Recompiler.HOT), value));
        }
        return NARROW.on(Site.NONE, sum);
    }

    /** The body of a value that a version has made, for when neither that version nor one that has adopted it is running. */
    public static Expr outside(int template, Routine value) {
        return procedure(template, value, call(GENERAL.on(Site.NONE, Exprs.integer(template)), value));
    }

    /** The whole body of such a value. */
    public static Expr guard(int version, int template, Routine value, Expr assuming) {
        Expr inside =
                Primitives.EQUAL.on(Site.NONE, RUNNING.on(Site.NONE, Exprs.integer(version)), Exprs.integer(version));
        return new If(withCodes(inside, value), assuming, outside(template, value), Site.NONE);
    }

    /** Runs the code as the version of this number. */
    public static Expr running(int version, Expr code) {
        return new Frame(Exprs.then(new Store(Tiers.RUNNING, Place.NEW, Exprs.integer(version)), code));
    }

    /** An entry that does nothing but call the routine. */
    public static Routine entry(Routine routine) {
        Routine entry = entry(routine.inputs().size());
        List<Expr> operands = Exprs.reads(entry.parameters());
        Signature signature = routine.signature();
        if (isMachine(routine) || signature.isCounted()) {
            // The state to start in, or the count of arguments.
            int integer = routine.captures().size() + (isMachine(routine) ? 1 : signature.leading());
            operands.set(integer, NARROW.on(Site.NONE, operands.get(integer)));
        }
        entry.setBody(new DirectCall(routine, operands, Site.NONE));
        return entry;
    }

    /** One that has no body yet. */
    public static Routine entry(int inputs) {
        return IrFactory.procedure("entry", Site.NONE, Signature.fixed(inputs), IrFactory.variables(inputs, "input"));
    }

    private static Expr call(Expr entry, Routine routine) {
        Expr call = Exprs.call(entry, Exprs.reads(routine.inputs()), Site.NONE);
        return isMachine(routine) ? NARROW.on(Site.NONE, call) : call;
    }

    private static Expr withCodes(Expr test, Routine routine) {
        return isMachine(routine)
                ? new If(
                        test,
                        HAVE_CODES.on(Site.NONE, routine.parameters().get(0).read()),
                        Expr.FALSE,
                        Site.NONE)
                : test;
    }

    private static boolean isMachine(Routine routine) {
        return routine.kind() == Routine.Kind.AUTOMATON;
    }
}
