package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.automata.Guard;
import org.theorylisp.compiler.automata.MachineStrategy;
import org.theorylisp.compiler.automata.SymbolCodes;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Move;

/** The codes that a machine compares and writes: constants where they are fixed, else looked up once a run. */
final class SymbolKeys {

    private final BodyEmitter body;
    private final Code code;
    private final MachineStrategy strategy;

    /** By variable or constant value, the local that holds the code. */
    private final Map<Object, Integer> matching = new HashMap<>();

    private final Map<Object, Integer> writing = new HashMap<>();

    SymbolKeys(BodyEmitter body, MachineStrategy strategy) {
        this.body = body;
        this.code = body.code;
        this.strategy = strategy;
    }

    /** All tapes of a run share one alphabet, so any will do. */
    void prepare(Guard guard, TapeRegisters tape) {
        if (guard instanceof Guard.Is is) {
            lookUp(is.key(), matching, "match", tape);
        } else if (guard instanceof Guard.Choice choice) {
            prepare(choice.test(), tape);
            prepare(choice.then(), tape);
            prepare(choice.otherwise(), tape);
        }
    }

    void prepare(Move move, TapeRegisters tape) {
        if (move.kind() == Move.Kind.WRITE && strategy.hasCode(move.symbol())) {
            lookUp(move.symbol(), writing, "code", tape);
        }
    }

    void pushMatching(Expr symbol) {
        push(symbol, matching);
    }

    void pushWriting(Expr symbol) {
        push(symbol, writing);
    }

    private void lookUp(Expr symbol, Map<Object, Integer> locals, String method, TapeRegisters tape) {
        if (strategy.fixedCode(symbol) == SymbolCodes.NONE && !locals.containsKey(identity(symbol))) {
            int local = code.newLocal(1);
            locals.put(identity(symbol), local);
            code.local(ALOAD, tape.tape);
            body.push(symbol, Representation.OBJECT);
            code.invokeVirtual(Abi.TAPE, method, "(" + Abi.OBJECT_TYPE + ")I");
            code.local(ISTORE, local);
        }
    }

    private void push(Expr symbol, Map<Object, Integer> locals) {
        if (strategy.fixedCode(symbol) == SymbolCodes.NONE) {
            code.local(ILOAD, Objects.requireNonNull(locals.get(identity(symbol))));
        } else {
            code.push(strategy.fixedCode(symbol));
        }
    }

    private static Object identity(Expr symbol) {
        return symbol instanceof Local local ? local.variable() : ((Constant) symbol).value();
    }
}
