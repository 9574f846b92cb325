package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.runtime.abi.Records;

/**
 * An operation on a record, whose first operands are constants that say which. Its primitive's method works on a record
 * of any class; the emitter has quicker code for the unit's own.
 *
 * @param shape the names of the type and its fields, with a space between them
 * @param index of the field that it gets or sets
 * @param operation what an error calls it
 * @param operands the others: the record, and what a field is set to
 */
public record RecordAccess(Primitive primitive, String shape, int index, String operation, List<Expr> operands) {
    /** Takes the shape. It counts as reading, since no two records are the same. */
    public static final Primitive CREATE = new Primitive(Records.class, "create", Type.OTHER, Effects.READS);

    /** Takes the shape and any value. */
    public static final Primitive TEST = new Primitive(Records.class, "has", Type.BOOLEAN, Effects.NONE);

    /** Takes the index, the shape, the operation's name and the record. */
    public static final Primitive GET = new Primitive(Records.class, "get", Type.OBJECT, Effects.FAILS | Effects.READS);

    /** Takes those and the value. */
    public static final Primitive SET = new Primitive(Records.class, "set", Type.OTHER, Effects.STATEFUL);

    /** Null if it is any other operation, or if its constants make no sense. */
    public static @Nullable RecordAccess of(Operation operation) {
        Primitive primitive = operation.primitive();
        if (primitive.owner() != Records.class) {
            return null;
        }
        List<Expr> all = operation.operands();
        int constants = primitive == CREATE || primitive == TEST ? 1 : 3;
        List<Object> values = new ArrayList<>();
        for (Expr operand : all.subList(0, constants)) {
            if (!(operand instanceof Constant constant)) {
                return null;
            }
            values.add(constant.value());
        }
        List<Expr> others = all.subList(constants, all.size());
        if (constants == 1) {
            return new RecordAccess(primitive, values.get(0).toString(), 0, "", others);
        }
        String shape = values.get(1).toString();
        return values.get(0) instanceof Long index && index >= 0 && index < fieldCount(shape)
                ? new RecordAccess(
                        primitive, shape, index.intValue(), values.get(2).toString(), others)
                : null;
    }

    public static int fieldCount(String shape) {
        return shape.split(" ", -1).length - 1;
    }

    /** A name for the field that nothing else has. */
    public static String field(String shape, int index) {
        return index + " of " + shape;
    }

    public String field() {
        return field(shape, index);
    }
}
