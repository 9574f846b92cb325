package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.TypeInference;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.analysis.ValueFlow;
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
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Use;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.optimize.ListPositions.Access;
import org.theorylisp.runtime.abi.NumberTuples;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * Keeps small records of numbers, such as points, in one {@link NumberTuple} each, without boxes. A program is taken to have such
 * records of some length if it makes one of numbers that it has calculated, and calculates with the last item of one. Wherever it
 * makes what may be another, the items are tested as it runs. A read that is wanted as a number first tests for a tuple, and
 * else does as it did, so any list may come to it.
 *
 * <p>Needs the pairs of a list to stand together, and its readers inlined.
 */
public final class NumberPacker extends Rewriter {
    /** Stands among the lengths for a pair whose second half is a number. */
    private static final int PAIR = 1;

    private static final int MOST_ITEMS = 4;

    /** By length, from {@link #PAIR}. */
    private static final List<Primitive> MAKERS = primitives(Type.OTHER, "ofPair", "ofTwo", "ofThree", "ofFour");

    /** Likewise. */
    private static final List<Primitive> TESTS = primitives(Type.BOOLEAN, "isPair", "isTwo", "isThree", "isFour");

    /** By index, and last that of the last of three. */
    private static final List<Primitive> READERS =
            primitives(Type.SMALL | Type.UNBOXED, "first", "second", "thirdOfFour", "lastOfFour", "lastOfThree");

    private static final Primitive REAL =
            new Primitive(NumberTuples.class, "real", Type.REAL | Type.UNBOXED, Effects.NONE);

    private final ValueFlow flow;
    private final BitSet lengths = new BitSet();

    /** Those of the lengths whose tuples hold reals. */
    private final BitSet ofReals = new BitSet();

    /** Whether the language cannot tell a constant pair from a copy. */
    private boolean mayCopy;

    /** The items of a whole list, or the halves of a pair. */
    private record Made(int length, List<Expr> items) {}

    private NumberPacker(ValueFlow flow) {
        this.flow = flow;
    }

    private static List<Primitive> primitives(int result, String... methods) {
        List<Primitive> all = new ArrayList<>();
        for (String method : methods) {
            all.add(new Primitive(NumberTuples.class, method, result, Effects.NONE));
        }
        return all;
    }

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        List<Made> made = new ArrayList<>();
        List<Operation> reads = new ArrayList<>();
        for (Operation read : ListPositions.reads(routines)) {
            if (lengthEndedBy(read) > 0) {
                reads.add(read);
            }
        }
        for (Routine routine : reads.isEmpty() ? List.<Routine>of() : routines) {
            for (Operation head : ListPositions.heads(routine)) {
                Made record = made(head);
                if (record != null) {
                    made.add(record);
                }
            }
        }
        if (made.isEmpty()) {
            return;
        }
        NumberPacker packer = new NumberPacker(new ValueFlow(routines));
        packer.choose(unit, made, reads);
        for (Routine routine : packer.lengths.isEmpty() ? List.<Routine>of() : routines) {
            routine.setBody(packer.rewrite(routine.body()));
        }
    }

    private void choose(Unit unit, List<Made> made, List<Operation> reads) {
        BitSet read = new BitSet();
        for (Operation operation : reads) {
            int uses = flow.usesOf(operation);
            if (Use.any(uses, Use.NUMBER) && !Use.any(uses, Use.STRUCTURE)) {
                read.set(lengthEndedBy(operation));
                mayCopy |= operation.primitive() == Primitives.CAR
                        || operation.primitive() == Primitives.CDR
                        || operation.primitive().intrinsic() == Intrinsic.NTH;
            }
        }
        Types evident = null;
        for (Made record : made) {
            if (read.get(record.length()) && seemsNumeric(record)) {
                lengths.set(record.length());
                evident = evident == null ? TypeInference.withEvidentReals(unit) : evident;
                if (mayAllBeReal(record, evident)) {
                    ofReals.set(record.length());
                }
            }
        }
        for (Made record : made) {
            for (Expr item : packs(record) ? record.items() : List.<Expr>of()) {
                flow.takeWide(item);
            }
        }
    }

    /** Null unless it has a length that a tuple may have. */
    private static @Nullable Made made(Operation pair) {
        List<Expr> items = ListPositions.items(pair);
        if (items.isEmpty()) {
            return KnownValues.isPair(pair.operands().get(1)) ? null : new Made(PAIR, pair.operands());
        }
        return items.size() > 1 && items.size() <= MOST_ITEMS ? new Made(items.size(), items) : null;
    }

    /** The length of the records whose last item this reads; else 0. */
    private static int lengthEndedBy(Operation operation) {
        Access read = ListPositions.read(operation);
        if (read != null) {
            return read.index() > 0 && read.index() < MOST_ITEMS ? read.index() + 1 : 0;
        }
        return operation.primitive().intrinsic() == Intrinsic.REST ? PAIR : 0;
    }

    private boolean seemsNumeric(Made record) {
        boolean savesBox = false;
        for (Expr item : record.items()) {
            if (!flow.seemsNumber(item)) {
                return false;
            }
            savesBox |= flow.seemsCalculated(item);
        }
        return savesBox;
    }

    private static boolean mayAllBeReal(Made record, Types evident) {
        for (Expr item : record.items()) {
            if (!Type.may(evident.of(item), Type.REAL)) {
                return false;
            }
        }
        return true;
    }

    /** A pair of which nothing is known is far more often a link of a list. */
    private boolean packs(Made record) {
        if (!lengths.get(record.length())) {
            return false;
        }
        for (Expr item : record.items()) {
            if (!flow.mayBeNumber(item)) {
                return false;
            }
        }
        return record.length() != PAIR || flow.seemsNumber(record.items().get(1));
    }

    @Override
    public Expr visit(Operation operation) {
        if (KnownValues.isPair(operation)) {
            Made record = made(operation);
            return record != null && packs(record)
                    ? make(record.length(), rewriteAll(record.items()))
                    : ListPositions.withPairs(operation, this);
        }
        int uses = flow.usesOf(operation);
        if (!Use.any(uses, Use.NUMBER | Use.WIDE) || Use.any(uses, Use.STRUCTURE)) {
            return super.visit(operation);
        }
        if (operation.primitive().intrinsic() == Intrinsic.REST && lengths.get(PAIR)) {
            return guarded(operation, new Access(operation.operands().get(0), 1), lengths.get(0, PAIR + 1));
        }
        Access read = ListPositions.read(operation);
        if (read == null || lengths.nextSetBit(read.index() + 1) < 0) {
            return super.visit(operation);
        }
        BitSet longEnough = (BitSet) lengths.clone();
        longEnough.clear(0, read.index() + 1);
        return guarded(operation, read, longEnough);
    }

    /** A constant record would make the reads that it reaches take both ways. */
    @Override
    public Expr visit(Constant constant) {
        if (!mayCopy || !(constant.value() instanceof Pair)) {
            return constant;
        }
        List<Expr> items = new ArrayList<>();
        Object rest = constant.value();
        for (; rest instanceof Pair pair && items.size() < MOST_ITEMS; rest = pair.cdr()) {
            items.add(new Constant(pair.car()));
        }
        int length = items.size();
        if (length == PAIR) {
            items.add(new Constant(rest));
        }
        boolean fits = lengths.get(length) && (length == PAIR || rest == Atom.NULL);
        for (Expr item : items) {
            fits &= Type.only(Folder.evidentType(item), ofReals.get(length) ? Type.REAL : Type.SMALL);
        }
        return fits ? make(length, items) : constant;
    }

    private Expr make(int length, List<Expr> items) {
        List<Expr> operands = new ArrayList<>(items);
        operands.add(0, kind(length));
        return new Operation(MAKERS.get(length - PAIR), operands, Site.NONE);
    }

    private Expr kind(int length) {
        return Exprs.integer(ofReals.get(length) ? NumberTuples.REALS : NumberTuples.INTEGERS);
    }

    private Expr guarded(Operation operation, Access read, BitSet tried) {
        Variable record = new Variable("record");
        Expr choice = ListPositions.replace(operation, read.list(), record.read());
        for (int length = tried.nextSetBit(0); length >= 0; length = tried.nextSetBit(length + 1)) {
            Expr bits = READERS.get(length == 3 && read.index() == 2 ? MOST_ITEMS : read.index())
                    .on(Site.NONE, record.read());
            choice = new If(
                    TESTS.get(length - PAIR).on(Site.NONE, kind(length), record.read()),
                    ofReals.get(length) ? REAL.on(Site.NONE, bits) : bits,
                    choice,
                    Site.NONE);
        }
        return new Let(record, rewrite(read.list()), choice);
    }
}
