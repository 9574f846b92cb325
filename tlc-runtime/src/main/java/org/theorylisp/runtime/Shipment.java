package org.theorylisp.runtime;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.TextLayout;
import org.theorylisp.runtime.host.ProgramSource;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.serial.Attachments;
import org.theorylisp.runtime.serial.ProgramClasses;
import org.theorylisp.runtime.serial.ValueReader;
import org.theorylisp.runtime.serial.ValueWriter;

/**
 * The serialized form of a {@link Machine}.
 *
 * @param program null in a stream that has a source
 * @param data the build's fingerprint, the automaton, then names and values of globals up to an empty name
 * @param manifest null in format 1. {@code Packed}: the build's digest, the integer digits and the doubtful ones, then
 *     the {@linkplain ValueWriter#contents contents} of the data
 * @param source of a program that was compiled at run time
 * @param objects the host's own, if the data refers to any
 */
@SuppressWarnings("ArrayRecordComponent") // It is only ever written and read.
record Shipment(
        @Nullable Class<?> program,
        byte[] data,
        boolean leadingBlank,
        boolean twoWay,
        @Nullable String manifest,
        @Nullable ProgramSource source,
        Object @Nullable [] objects)
        implements Serializable {
    private static final long serialVersionUID = 1;

    /** How many bytes a machine may spend on being ready for a serializer that only copies fields. */
    private static final int SMALL = 1 << 14;

    static Shipment of(BoundMachine machine) throws ObjectStreamException {
        Shipment whole = of(machine, false);
        return whole.source == null ? whole : whole.withProgram(null);
    }

    /** The machine in a new instance of the same classes. */
    static BoundMachine copy(BoundMachine machine, Environment environment) throws ObjectStreamException {
        return of(machine, false).open(environment);
    }

    private Shipment withProgram(@Nullable Class<?> other) {
        return new Shipment(other, data, leadingBlank, twoWay, manifest, source, objects);
    }

    private Class<?> type() {
        return Objects.requireNonNull(program);
    }

    /** The {@link #text} of a small machine that will never change; else null. */
    static @Nullable String snapshot(BoundMachine machine) {
        try {
            return machine.bridge.build() != null && machine.bridge.source() == null && machine.bridge.hasStarted()
                    ? of(machine, true).text()
                    : null;
        } catch (ObjectStreamException unsuitable) {
            return null;
        }
    }

    private static Shipment of(BoundMachine machine, boolean snapshot) throws ObjectStreamException {
        ProgramClasses build = machine.bridge.build();
        if (build == null) {
            throw new NotSerializableException("a machine of a script engine");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(build.fingerprint);
            ValueWriter writer =
                    new ValueWriter(out, build, machine.bridge.instance(), snapshot ? SMALL : Long.MAX_VALUE);
            writer.writeWithGlobals(machine.automaton);
            if (snapshot
                    && (writer.hasWrittenContainer()
                            || !writer.hostObjects().isEmpty()
                            || writer.names().stream().anyMatch(build::mayChange))) {
                throw new NotSerializableException("a machine that may change");
            }
            TextLayout layout = machine.layout;
            StringBuilder manifest = new StringBuilder(
                    packed(build.digest()) + layout.integerDigits() + "," + layout.doubtfulDigits() + ",");
            writer.contents().forEach(item -> manifest.append(packed(item)));
            return new Shipment(
                    build.program,
                    bytes.toByteArray(),
                    layout.leadingBlank(),
                    layout.twoWay(),
                    manifest.toString(),
                    machine.bridge.source(),
                    writer.hostObjects().isEmpty() ? null : writer.hostObjects().toArray());
        } catch (ObjectStreamException refused) {
            throw refused;
        } catch (IOException | ReflectiveOperationException | GeneralSecurityException | RuntimeException e) {
            throw new NotSerializableException(e.toString());
        }
    }

    private static String packed(String string) {
        return string.length() + "," + string;
    }

    /** The same as a string, {@code Packed}, which is what Kryo stores. */
    String text() throws ObjectStreamException {
        return packed(program == null ? "" : program.getName())
                + packed(Base64.getEncoder().encodeToString(data))
                + (leadingBlank ? "1," : "0,")
                + (twoWay ? "1," : "0,")
                + packed(Objects.requireNonNull(manifest))
                + (source == null && objects == null ? "" : packed(Attachments.text(new Object[] {source, objects})));
    }

    static BoundMachine open(String text) throws ObjectStreamException {
        Packed packed = new Packed(text);
        String name = packed.string();
        byte[] data = Base64.getDecoder().decode(packed.string());
        boolean leadingBlank = packed.number() != 0;
        boolean twoWay = packed.number() != 0;
        String manifest = packed.string();
        @Nullable Object[] attached = packed.hasMore() ? Attachments.objects(packed.string()) : new Object[2];
        Shipment shipment = new Shipment(
                null,
                data,
                leadingBlank,
                twoWay,
                manifest,
                attached[0] instanceof ProgramSource source ? source : null,
                attached[1] instanceof Object[] objects ? objects : null);
        if (shipment.source != null) {
            return shipment.open();
        }
        ObjectStreamException refusal =
                new InvalidObjectException("the thread's context class loader does not have " + name);
        for (Class<?> program : ProgramClasses.named(name)) {
            try {
                return shipment.withProgram(program).open();
            } catch (ObjectStreamException refused) {
                refusal = refused;
            }
        }
        throw refusal;
    }

    private Object readResolve() throws ObjectStreamException {
        try {
            return new Machine(open());
        } catch (OutOfMemoryError exhausted) {
            throw TheoryException.outOfMemory();
        }
    }

    private BoundMachine open() throws ObjectStreamException {
        if (program == null && source == null) {
            throw new InvalidObjectException("this machine has neither classes nor a source");
        }
        return (source == null ? this : withProgram(source.compile())).open(Environment.standard());
    }

    private BoundMachine open(Environment environment) throws ObjectStreamException {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(data))) {
            Bridge bridge = new Bridge(environment);
            bridge.link(ProgramClasses.instantiate(type(), Script.PROGRAM_SUFFIX), true, source);
            ProgramClasses build = Objects.requireNonNull(bridge.build());
            boolean sameFingerprint = in.readInt() == build.fingerprint;
            if (manifest == null) {
                if (!sameFingerprint) {
                    throw refusal("it is from other source, or from another compiler or other options");
                }
                Automaton automaton = read(in, bridge, Set.of());
                return new BoundMachine(
                        bridge,
                        automaton,
                        TextLayout.of(automaton, bridge.instance()).with(leadingBlank, twoWay));
            }
            Packed packed = new Packed(manifest);
            String digest = packed.string();
            if (!digest.equals(build.digest())) {
                throw refusal(
                        digest.startsWith(Program.SOURCE_DIGEST)
                                        && build.digest().startsWith(Program.SOURCE_DIGEST)
                                ? "its source has changed since the machine was written"
                                : "it has been compiled again, and its source may have changed");
            }
            int integerDigits = packed.number();
            int doubtfulDigits = packed.number();
            Automaton automaton = readIfItFits(in, bridge, build, packed, sameFingerprint);
            String table = TextLayout.of(automaton).table();
            return new BoundMachine(
                    bridge, automaton, new TextLayout(leadingBlank, twoWay, integerDigits, table, doubtfulDigits));
        } catch (ObjectStreamException | TheoryException refused) {
            throw refused;
        } catch (IOException | ReflectiveOperationException | GeneralSecurityException | RuntimeException e) {
            throw new InvalidObjectException("this is no machine of " + type().getName() + ": " + e);
        }
    }

    private Automaton read(DataInputStream in, Bridge bridge, Set<String> contents)
            throws IOException, ReflectiveOperationException {
        ValueReader reader =
                new ValueReader(in, type(), contents, objects == null ? List.of() : Arrays.asList(objects));
        Automaton automaton = (Automaton) reader.read();
        reader.readGlobals(bridge.instance());
        bridge.noteStarted();
        return automaton;
    }

    /**
     * Another compiler, or other options, may make other classes of the same source, and need other globals. They will do
     * if whatever they would have written was written.
     */
    private Automaton readIfItFits(
            DataInputStream in, Bridge bridge, ProgramClasses build, Packed contents, boolean sameFingerprint)
            throws IOException, ReflectiveOperationException {
        Set<String> written = new HashSet<>();
        while (contents.hasMore()) {
            written.add(contents.string());
        }
        try {
            Automaton automaton = read(in, bridge, written);
            ValueWriter again = new ValueWriter(
                    new DataOutputStream(OutputStream.nullOutputStream()), build, bridge.instance(), Long.MAX_VALUE);
            again.writeWithGlobals(automaton);
            if (written.containsAll(again.contents())) {
                return automaton;
            }
        } catch (ReflectiveOperationException | IOException | RuntimeException misfit) {
            if (sameFingerprint && misfit instanceof IOException) {
                throw misfit;
            }
        }
        throw refusal(
                "the source is the same, but another compiler or other options have laid out this machine differently");
    }

    private InvalidObjectException refusal(String reason) {
        return new InvalidObjectException(type().getName() + " is not the class that this machine was compiled to: "
                + reason + ". Read it with the classes that wrote it, or write it again");
    }
}
