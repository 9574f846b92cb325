package org.theorylisp.runtime;

import java.io.ObjectStreamException;
import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.dfa.Recognizer;
import org.theorylisp.runtime.report.RuntimeErrors;

/**
 * What Kryo finds inside a {@link Machine}. It is public only so that it can be registered.
 *
 * <p>Kryo copies fields and ignores {@code writeReplace}, but it goes through a collection by its methods. So this is a
 * collection of one string, the serialized machine, which is made when it is asked for and opened when it is added.
 */
public final class MachineParcel extends AbstractCollection<String> {
    private @Nullable BoundMachine machine;

    /** A short way to the recognizer, which counts on a short word. It is null where that has to be asked for each time. */
    @Nullable
    Recognizer lasting;

    @SuppressWarnings("unused") // For Kryo.
    private MachineParcel() {}

    MachineParcel(BoundMachine machine) {
        this.machine = machine;
        this.lasting = Scanning.lasting(machine);
    }

    BoundMachine machine() {
        if (machine == null) {
            throw TheoryException.misuse(RuntimeErrors.MACHINE_NOT_IN_STREAM);
        }
        return machine;
    }

    static BoundMachine open(String text) {
        try {
            return Shipment.open(text);
        } catch (ObjectStreamException | IllegalArgumentException | IndexOutOfBoundsException refused) {
            throw TheoryException.misuse(RuntimeErrors.UNREADABLE_MACHINE, String.valueOf(refused.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            throw TheoryException.outOfMemory();
        }
    }

    @Override
    public boolean add(String text) {
        machine = open(text);
        lasting = Scanning.lasting(machine);
        return true;
    }

    @Override
    public Iterator<String> iterator() {
        try {
            return (machine == null
                            ? List.<String>of()
                            : List.of(Shipment.of(machine).text()))
                    .iterator();
        } catch (ObjectStreamException refused) {
            throw TheoryException.misuse(RuntimeErrors.NOT_SERIALIZABLE, String.valueOf(refused.getMessage()));
        } catch (OutOfMemoryError exhausted) {
            throw TheoryException.outOfMemory();
        }
    }

    @Override
    public int size() {
        return machine == null ? 0 : 1;
    }
}
