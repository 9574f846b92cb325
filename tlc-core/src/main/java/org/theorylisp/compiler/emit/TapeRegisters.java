package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import org.objectweb.asm.Label;
import org.theorylisp.runtime.tape.Alphabet;

/** One tape of a running machine, with its fields held in locals. */
final class TapeRegisters {
    final int tape;
    final int cells;
    final int head;

    /** The code under the head, as of the last {@link #readCode}. */
    final int symbolCode;

    private final Code code;
    private final int length;

    /** Takes the tape from the stack. */
    TapeRegisters(Code code) {
        this.code = code;
        tape = code.newLocal(1);
        cells = code.newLocal(1);
        head = code.newLocal(1);
        length = code.newLocal(1);
        symbolCode = code.newLocal(1);
        code.local(ASTORE, tape);
    }

    void load() {
        loadField("cells", "[B", ASTORE, cells);
        loadField("head", "I", ISTORE, head);
        loadField("length", "I", ISTORE, length);
    }

    private void loadField(String name, String descriptor, int store, int local) {
        code.local(ALOAD, tape);
        code.field(GETFIELD, Abi.TAPE, name, descriptor);
        code.local(store, local);
    }

    /** The tape's other fields are never stale. */
    void save() {
        pushTapeAndHead();
        code.field(PUTFIELD, Abi.TAPE, "head", "I");
    }

    void pushTapeAndHead() {
        code.local(ALOAD, tape);
        code.local(ILOAD, head);
    }

    void pushCellsAndHead() {
        code.local(ALOAD, cells);
        code.local(ILOAD, head);
    }

    /** Must follow each write to the cell under the head. */
    void noteWrite() {
        pushTapeAndHead();
        code.invokeVirtual(Abi.TAPE, "noteWrite", "(I)V");
    }

    void readCode() {
        pushCode();
        code.local(ISTORE, symbolCode);
    }

    void pushCode() {
        pushCellsAndHead();
        code.op(BALOAD);
        code.push(0xff);
        code.op(IAND);
    }

    /** For a tape whose uncoded cells all have long codes. */
    void pushLongCode() {
        Label coded = new Label();
        Label done = new Label();
        pushCode();
        code.op(DUP);
        code.push(Alphabet.UNCODED);
        code.jump(IF_ICMPNE, coded);
        code.op(POP);
        pushTapeAndHead();
        code.invokeVirtual(Abi.TAPE, "longCodeAt", "(I)J");
        code.jump(done);
        code.place(coded);
        code.op(I2L);
        code.place(done);
    }

    /** Goes to the label unless {@link #writeLongCode} can write what the local has. */
    void unlessWritable(int longCode, Label otherwise) {
        Label writable = new Label();
        ifCoded(longCode, writable);
        pushTapeAndHead();
        code.invokeVirtual(Abi.TAPE, "hasRoomForLongCode", "(I)Z");
        code.jump(IFEQ, otherwise);
        code.place(writable);
    }

    void writeLongCode(int longCode) {
        Label coded = new Label();
        Label done = new Label();
        ifCoded(longCode, coded);
        pushTapeAndHead();
        code.local(LLOAD, longCode);
        code.invokeVirtual(Abi.TAPE, "putLongCode", "(IJ)V");
        pushCellsAndHead();
        code.push(Alphabet.UNCODED);
        code.jump(done);
        code.place(coded);
        pushCellsAndHead();
        code.local(LLOAD, longCode);
        code.op(L2I);
        code.place(done);
        code.op(BASTORE);
    }

    private void ifCoded(int longCode, Label target) {
        code.local(LLOAD, longCode);
        code.push((long) Alphabet.UNCODED);
        code.op(LCMP);
        code.jump(IFLT, target);
    }

    void ifUncoded(Label target) {
        code.local(ILOAD, symbolCode);
        code.push(Alphabet.UNCODED);
        code.jump(IF_ICMPEQ, target);
    }

    void pushSymbol() {
        pushTapeAndHead();
        code.invokeVirtual(Abi.TAPE, "read", "(I)" + Abi.OBJECT_TYPE);
    }

    void moveRight() {
        Label inside = new Label();
        code.increment(head, 1);
        code.local(ILOAD, head);
        code.local(ILOAD, length);
        code.jump(IF_ICMPLT, inside);
        code.local(ALOAD, tape);
        code.invokeVirtual(Abi.TAPE, "extend", "()[B");
        code.local(ASTORE, cells);
        code.increment(length, 1);
        code.place(inside);
    }

    /** If the head is on cell 0, moves it right and goes to the label; a two-way tape grows instead. */
    void bounceOffLeftEnd(Label done) {
        Label away = new Label();
        code.local(ILOAD, head);
        code.jump(IFNE, away);
        code.local(ALOAD, tape);
        code.invokeVirtual(Abi.TAPE, "leaveFirstCell", "()I");
        code.op(DUP);
        code.local(ISTORE, head);
        loadField("cells", "[B", ASTORE, cells);
        loadField("length", "I", ISTORE, length);
        code.push(1);
        code.jump(IF_ICMPEQ, done);
        code.place(away);
    }
}
