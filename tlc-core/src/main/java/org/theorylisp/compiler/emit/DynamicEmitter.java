package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.List;
import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Type;

/** Writes what touches the context's state: named cells and handlers. */
final class DynamicEmitter {
    private static final String CELL_OF_SLOT = "(I)" + Abi.CELL_TYPE;

    private final BodyEmitter body;
    private final Code code;

    DynamicEmitter(BodyEmitter body) {
        this.body = body;
        this.code = body.code;
    }

    void lookUp(Lookup lookup, Destination destination) {
        int cell = code.newLocal(1);
        Label unbound = new Label();
        Label end = new Label();
        pushCell(lookup.name(), lookup.place(), false);
        code.local(ASTORE, cell);
        if (lookup.fallback() != null) {
            code.local(ALOAD, cell);
            code.field(GETFIELD, Abi.CELL, "ref", Abi.OBJECT_TYPE);
            code.field(GETSTATIC, Abi.CELL, "UNBOUND", Abi.OBJECT_TYPE);
            code.jump(IF_ACMPEQ, unbound);
        }
        if (destination != Destination.EFFECT && Type.only(body.types.of(lookup), Type.SMALL)) {
            code.local(ALOAD, cell);
            code.field(GETFIELD, Abi.CELL, "bits", "J");
            body.deliver(Representation.LONG, body.types.of(lookup), destination);
        } else if (destination != Destination.EFFECT && Type.only(body.types.of(lookup), Type.REAL)) {
            code.local(ALOAD, cell);
            code.field(GETFIELD, Abi.CELL, "bits", "J");
            code.invokeStatic("java/lang/Double", "longBitsToDouble", "(J)D");
            body.deliver(Representation.DOUBLE, body.types.of(lookup), destination);
        } else if (destination != Destination.EFFECT) {
            pushValue(code, cell);
            body.deliver(Representation.WIDE, body.types.of(lookup), destination);
        }
        if (lookup.fallback() != null) {
            code.jump(end);
            code.place(unbound);
            body.emit(lookup.fallback(), destination);
            code.place(end);
        }
    }

    static void pushValue(Code code, int cell) {
        code.local(ALOAD, cell);
        code.field(GETFIELD, Abi.CELL, "ref", Abi.OBJECT_TYPE);
        code.local(ALOAD, cell);
        code.field(GETFIELD, Abi.CELL, "bits", "J");
    }

    void store(Store store, Destination destination) {
        Expr value = body.prepare(List.of(store.value()), true).get(0);
        pushCell(store.name(), store.place(), body.selection.rebinds(store));
        body.push(value, Representation.WIDE);
        boolean boxed = Type.may(body.types.of(value), Type.BOXED);
        code.invokeVirtual(Abi.CELL, boxed ? "set" : "setUnboxed", "(" + Abi.WIDE_TYPE + ")V");
        if (store.place() == Place.NEWEST_OR_NEW) {
            body.keepNewBindings();
        }
        body.emit(value, destination);
    }

    void holdCells() {
        for (Expr use : body.selection.heldCells(body.routine)) {
            if (use instanceof Lookup lookup) {
                hold(lookup.name(), lookup.place());
            } else if (use instanceof Store store) {
                hold(store.name(), store.place());
            }
        }
    }

    private void hold(String name, Place place) {
        int local = code.newLocal(1);
        pushCell(name, place, false);
        code.local(ASTORE, local);
        body.heldCells.put(place + " " + name, local);
    }

    private void pushCell(String name, Place place, boolean rebinds) {
        FrameEmitter.Open frame = body.frame;
        boolean isBinding = place == Place.NEW || place == Place.BINDING;
        FrameEmitter.Save save = frame != null && isBinding ? frame.saves().get(name) : null;
        if (save != null && place == Place.NEW) {
            save.bind(code);
        }
        Integer held = save != null ? Integer.valueOf(save.cell()) : body.heldCells.get(place + " " + name);
        if (held != null) {
            code.local(ALOAD, held);
            return;
        }
        code.pushContext();
        if (place == Place.GLOBAL) {
            code.field(GETFIELD, Abi.CONTEXT, "globals", "[" + Abi.CELL_TYPE);
        }
        code.push(body.linkage.slot(name));

        if (rebinds && frame != null) {
            code.local(ILOAD, frame.mark());
            code.invokeVirtual(Abi.CONTEXT, "rebind", "(II)" + Abi.CELL_TYPE);
            return;
        }
        switch (place) {
            case GLOBAL -> code.op(AALOAD);
            case NEWEST -> code.invokeVirtual(Abi.CONTEXT, "lookUp", CELL_OF_SLOT);
            case NEWEST_OR_NEW -> code.invokeVirtual(Abi.CONTEXT, "lookUpOrBind", CELL_OF_SLOT);
            case NEW -> code.invokeVirtual(Abi.CONTEXT, "bind", CELL_OF_SLOT);
            case BINDING -> code.invokeVirtual(Abi.CONTEXT, "binding", CELL_OF_SLOT);
        }
    }

    /** The body has no effects, so there is nothing to put back. */
    void speculate(Speculate speculate, Destination destination) {
        Label start = code.beginTry();
        body.emit(speculate.body(), destination);
        Label stop = code.endTry();
        Label handler = new Label();
        Label end = new Label();
        code.jump(end);
        code.catching(start, stop, handler, "java/lang/ArithmeticException");
        code.place(handler);
        code.op(POP);
        body.emit(speculate.fallback(), destination);
        code.place(end);
    }

    void tryCatch(Try tried, Destination destination) {
        int mark = code.saveContextField("top");
        int handlers = code.saveContextField("handlers");
        Destination inner = body.waitingPlace(tried.body(), destination);
        Label start = code.beginTry();
        setHandlers(handlers, 1);
        body.tryMarks.add(mark);
        body.emit(tried.body(), inner);
        body.tryMarks.remove(body.tryMarks.size() - 1);
        Label stop = code.endTry();
        setHandlers(handlers, 0);
        body.passOn(tried.body(), inner, destination);
        Label handler = new Label();
        Label end = new Label();
        code.jump(end);
        code.catching(start, stop, handler, Abi.FAILURE);
        code.catching(start, stop, handler, "java/lang/StackOverflowError");
        code.place(handler);
        code.typed(CHECKCAST, "java/lang/Throwable");
        code.pushContext();
        code.local(ILOAD, mark);
        code.local(ILOAD, handlers);
        code.invokeStatic(
                Abi.CONTEXT, "recover", "(Ljava/lang/Throwable;" + Abi.CONTEXT_TYPE + "II)" + Abi.OBJECT_TYPE);
        body.deliver(Representation.OBJECT, Type.OTHER, new Destination.Into(body.declare(tried.message())));
        body.emit(tried.handler(), destination);
        code.place(end);
    }

    private void setHandlers(int outer, int more) {
        code.pushContext();
        code.local(ILOAD, outer);
        code.push(more);
        code.op(IADD);
        code.field(PUTFIELD, Abi.CONTEXT, "handlers", "I");
    }
}
