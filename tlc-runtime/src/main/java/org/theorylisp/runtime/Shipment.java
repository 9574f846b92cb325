package org.theorylisp.runtime;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.TextLayout;

/**
 * The serialized form of a {@link Machine}.
 *
 * @param data the program's fingerprint, the automaton, then names and values of globals up to an empty name; then,
 *     except in format 1, the integer digits and the doubtful ones
 */
@SuppressWarnings("ArrayRecordComponent") // It is only ever written and read.
record Shipment(Class<?> program, byte[] data, boolean leadingBlank, boolean twoWay) implements Serializable {
    private static final long serialVersionUID = 1;

    static Shipment of(Bridge bridge, Automaton automaton, TextLayout layout) throws ObjectStreamException {
        Program program = bridge.program();
        if (program == null) {
            throw new NotSerializableException("a machine that was compiled at run time");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(program.uses().hashCode());
            ValueWriter writer = new ValueWriter(out, program, bridge.instance());
            writer.write(automaton);
            writer.writeGlobals();
            out.writeShort(layout.integerDigits());
            out.writeShort(layout.doubtfulDigits());
        } catch (ObjectStreamException refused) {
            throw refused;
        } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            throw new NotSerializableException(e.toString());
        }
        return new Shipment(program.getClass(), bytes.toByteArray(), layout.leadingBlank(), layout.twoWay());
    }

    private Object readResolve() throws ObjectStreamException {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(data))) {
            Program compiled =
                    program.asSubclass(Program.class).getConstructor().newInstance();
            if (in.readInt() != compiled.uses().hashCode()) {
                throw new InvalidObjectException(
                        program.getName() + " is not the class that this machine was compiled to");
            }
            Bridge bridge = new Bridge(Environment.standard());
            bridge.link(compiled, true);
            ValueReader reader = new ValueReader(in, compiled);
            Automaton automaton = (Automaton) reader.read();
            reader.readGlobals(bridge.instance());
            TextLayout layout = TextLayout.of(automaton, bridge.instance());
            if (in.available() > 0) {
                layout = new TextLayout(leadingBlank, twoWay, in.readShort(), layout.table(), in.readShort());
            }
            return new Machine(bridge, automaton, layout.with(leadingBlank, twoWay));
        } catch (ObjectStreamException refused) {
            throw refused;
        } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            throw new InvalidObjectException("this is no machine of " + program.getName() + ": " + e);
        }
    }
}
