package org.theorylisp.compiler.emit;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ILOAD;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.theorylisp.compiler.automata.Guard;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Move;

/** What a machine's method hands to a static method that takes some of its steps: first the arguments, then the parameters. */
final class Handover implements MatchingCodes {
    private final BodyEmitter body;
    private final SymbolKeys keys;
    private final StringBuilder descriptor = new StringBuilder("(");
    private final IdentityHashMap<Object, Integer> passed = new IdentityHashMap<>();
    private int count;

    /** The caller's until the {@link #call}, and then the new method's. */
    private Code code;

    Handover(BodyEmitter body, SymbolKeys keys) {
        this.body = body;
        this.keys = keys;
        this.code = body.code;
    }

    /** Follows the push of an argument of one word, and gives its parameter. */
    int pass(String type) {
        descriptor.append(type);
        return count++;
    }

    /** The same, for a parameter that is to be found by its subject. */
    void pass(Object subject, String type) {
        passed.put(subject, pass(type));
    }

    void passKeys(List<Guard> guards) {
        for (Expr key : Guard.keysOf(guards)) {
            if (!keys.codes.isFixed(key) && !passed.containsKey(key)) {
                keys.pushMatching(key);
                pass(key, "I");
            }
        }
    }

    void passWrite(Move write) {
        if (!keys.codes.isFixed(write.symbol()) && !passed.containsKey(write)) {
            keys.pushWriting(write);
            pass(write, "I");
        }
    }

    /** Writes the call, which leaves an {@code int}, and starts the method. */
    Code call(String name) {
        code.invokeStatic(body.owner.name(), name, descriptor + ")I");
        code = body.owner.method(ACC_STATIC, name, descriptor + ")I");
        return code;
    }

    int parameter(Object subject) {
        return Objects.requireNonNull(passed.get(subject));
    }

    @Override
    public void pushMatching(Expr key) {
        pushCode(key, key);
    }

    /** Unless it is fixed, the code may be that of an uncoded cell. */
    void pushWriting(Move write) {
        pushCode(write.symbol(), write);
    }

    private void pushCode(Expr symbol, Object subject) {
        if (keys.codes.isFixed(symbol)) {
            code.push(keys.codes.fixedCode(symbol));
        } else {
            code.local(ILOAD, parameter(subject));
        }
    }
}
