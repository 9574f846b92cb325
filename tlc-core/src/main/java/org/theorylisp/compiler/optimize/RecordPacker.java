package org.theorylisp.compiler.optimize;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.optimize.ListPositions.Access;
import org.theorylisp.runtime.abi.Tuples;

/**
 * Keeps short lists that serve as records in one {@link Tuple} each. A program is taken to use lists of some length so if it reads
 * the last item of such a list by position. Each such read first tests for a tuple, and else does as it did, so any list may come to it.
 *
 * <p>Needs the pairs of a list to stand together, and its readers inlined.
 */
public final class RecordPacker extends Rewriter {
    private static final int FEWEST_ITEMS = 3;
    private static final List<String> COUNTS = List.of("Three", "Four", "Five", "Six");
    private static final List<String> ITEMS = List.of("first", "second", "third", "fourth", "fifth", "sixth");

    private final int longest;

    /** Of the tuples that the program makes. */
    private final BitSet lengths = new BitSet();

    private final Map<String, Primitive> primitives = new HashMap<>();

    private RecordPacker(int longest) {
        this.longest = longest;
    }

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        int longest = 0;
        for (Operation operation : ListPositions.reads(routines)) {
            Access read = ListPositions.read(operation);
            longest = read == null ? longest : Math.max(longest, read.index() + 1);
        }
        if (longest < FEWEST_ITEMS) {
            return;
        }
        RecordPacker packer = new RecordPacker(longest);
        for (Routine routine : routines) {
            packer.findLengths(routine);
        }
        for (int i = 0; !packer.lengths.isEmpty() && i < routines.size(); i++) {
            routines.get(i).setBody(packer.rewrite(routines.get(i).body()));
        }
    }

    private void findLengths(Routine routine) {
        for (Operation head : ListPositions.heads(routine)) {
            int length = ListPositions.items(head).size();
            if (length >= FEWEST_ITEMS && length <= longest) {
                lengths.set(length);
            }
        }
    }

    @Override
    public Expr visit(Operation operation) {
        List<Expr> items = ListPositions.items(operation);
        if (items.size() >= FEWEST_ITEMS && items.size() <= longest) {

            Primitive make = primitive("of" + COUNTS.get(items.size() - FEWEST_ITEMS), Type.OTHER);
            return new Operation(make, rewriteAll(items), operation.site());
        }
        if (!items.isEmpty()) {
            return ListPositions.withPairs(operation, this);
        }
        Access read = ListPositions.read(operation);
        Access access = read != null ? read : ListPositions.endTest(operation);
        // A test for a class that has no subclass in use is the quickest.
        int shortest = access == null || access.index() == 0 ? -1 : lengths.nextSetBit(access.index() + 1);
        if (access == null || shortest < 0) {
            return super.visit(operation);
        }
        Variable list = new Variable("record");
        Primitive has = primitive("has" + COUNTS.get(shortest - FEWEST_ITEMS), Type.BOOLEAN);
        Expr direct = read != null
                ? primitive(ITEMS.get(read.index()), Type.OBJECT).on(Site.NONE, list.read())
                : Exprs.truth(operation.primitive() == Primitives.IS_PAIR);
        Expr choice = new If(
                has.on(Site.NONE, list.read()),
                direct,
                ListPositions.replace(operation, access.list(), list.read()),
                Site.NONE);
        return new Let(list, rewrite(access.list()), choice);
    }

    private Primitive primitive(String method, int result) {
        Primitive primitive = primitives.get(method);
        if (primitive == null) {
            primitive = new Primitive(Tuples.class, method, result, Effects.NONE);
            primitives.put(method, primitive);
        }
        return primitive;
    }
}
