package org.theorylisp.runtime.abi;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight cells at a time, the first lowest. In a loop this is far leaner than {@link Tape#words}, but it is slower to start. */
final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    static long get(byte[] cells, int first) {
        return (long) LONGS.get(cells, first);
    }

    static void set(byte[] cells, int first, long word) {
        LONGS.set(cells, first, word);
    }
}
