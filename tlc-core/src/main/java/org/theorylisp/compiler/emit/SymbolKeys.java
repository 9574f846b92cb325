package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.KeyCodes;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.TableLayout;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Move;

/** The codes that a machine compares and writes: constants where they are fixed, else looked up once a run, or learned. */
final class SymbolKeys implements MatchingCodes {
    final KeyCodes codes;

    private final BodyEmitter body;
    private final Code code;
    private final TableLayout layout;
    private final TableCalls tables;

    /** By variable or constant value, the local that holds the code. */
    private final Map<Object, Integer> matching = new HashMap<>();

    private final Map<Object, Integer> writing = new HashMap<>();

    SymbolKeys(BodyEmitter body, MachineStrategy strategy, TableCalls tables) {
        this.body = body;
        this.code = body.code;
        this.codes = strategy.keys();
        this.layout = strategy.layout();
        this.tables = tables;
    }

    /** All tapes of a run share one alphabet, so any will do. */
    void prepareMatching(Expr key, TapeRegisters tape) {
        lookUp(key, matching, "match", tape);
    }

    void prepareWriting(Move move, TapeRegisters tape) {
        if (move.kind() == Move.Kind.WRITE && codes.hasCode(move.symbol())) {
            lookUp(move.symbol(), writing, "code", tape);
        }
    }

    @Override
    public void pushMatching(Expr symbol) {
        push(symbol, matching);
    }

    /** Unless it is fixed, the code may turn out to be that of an uncoded cell. */
    void pushWriting(Move write) {
        Integer slot = layout.slotOf(write);
        if (slot == null) {
            push(write.symbol(), writing);
        } else {
            tables.pushWritten(slot);
        }
    }

    private void lookUp(Expr symbol, Map<Object, Integer> locals, String method, TapeRegisters tape) {
        if (!codes.isFixed(symbol) && !locals.containsKey(identity(symbol))) {
            int local = code.newLocal(1);
            locals.put(identity(symbol), local);
            code.local(ALOAD, tape.tape);
            body.push(symbol, Representation.OBJECT);
            code.invokeVirtual(Abi.TAPE, method, "(" + Abi.OBJECT_TYPE + ")I");
            code.local(ISTORE, local);
        }
    }

    private void push(Expr symbol, Map<Object, Integer> locals) {
        if (!codes.isFixed(symbol)) {
            code.local(ILOAD, Objects.requireNonNull(locals.get(identity(symbol))));
        } else {
            code.push(codes.fixedCode(symbol));
        }
    }

    private static Object identity(Expr symbol) {
        return symbol instanceof Local local ? local.variable() : ((Constant) symbol).value();
    }
}
