package org.theorylisp.compiler.lower;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Use;

/** An array in which a vector may hold its items. The owner of a primitive that indexes vectors gives each by a method of this name. */
public enum ItemArray {
    INTEGERS(Type.SMALL | Type.UNBOXED),
    REALS(Type.REAL | Type.UNBOXED),
    TRUTHS(Type.BOOLEAN),
    OBJECTS(Type.OBJECT);

    private final int itemType;

    ItemArray(int itemType) {
        this.itemType = itemType;
    }

    public int itemType() {
        return itemType;
    }

    /** Null if that language's vectors have no such array. */
    public @Nullable Method getter(Primitive access) {
        return access.methodOfOwner(name().toLowerCase(Locale.ROOT));
    }

    /** What gives the count of a vector's items; null if they fill its array. */
    public static @Nullable Method counter(Primitive access) {
        return access.methodOfOwner("itemCount");
    }

    /** Those in which a load should look, by the {@link Use}s of the item. */
    static List<ItemArray> forLoad(Primitive load, int uses, boolean mayBeReal) {
        List<ItemArray> arrays = new ArrayList<>();
        int telling = uses & (Use.NUMBER | Use.STRUCTURE | Use.TEST);
        if (telling == 0 || Use.any(uses, Use.NUMBER)) {
            arrays.addAll(mayBeReal ? List.of(REALS, INTEGERS) : List.of(INTEGERS));
        }
        if (Use.any(uses, Use.TEST)) {
            arrays.add(TRUTHS.getter(load) != null ? TRUTHS : OBJECTS);
        }
        if ((telling == 0 || Use.any(uses, Use.STRUCTURE)) && !arrays.contains(OBJECTS)) {
            arrays.add(telling == 0 && Use.any(uses, Use.BOXED) ? 0 : arrays.size(), OBJECTS);
        }
        return offeredBy(load, arrays);
    }

    /** Those into which an item of that type may go. Storing an object costs a barrier, beside which a call is slight. */
    static List<ItemArray> forStore(Primitive store, int type, boolean mayBeReal) {
        List<ItemArray> arrays = new ArrayList<>();
        if (Type.only(type, Type.BOOLEAN)) {
            arrays.add(TRUTHS);
        }
        if (Type.may(type, Type.REAL) && mayBeReal) {
            arrays.add(REALS);
        }
        if (Type.may(type, Type.SMALL)) {
            arrays.add(INTEGERS);
        }
        return offeredBy(store, arrays);
    }

    private static List<ItemArray> offeredBy(Primitive access, List<ItemArray> arrays) {
        List<ItemArray> offered = new ArrayList<>();
        for (ItemArray array : arrays) {
            if (array.getter(access) != null) {
                offered.add(array);
            }
        }
        return offered;
    }
}
