package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** A machine as a value. Its prefix arity is its number of tapes. */
public abstract class Automaton extends Procedure {
    /** Runs on a {@code Tape[]}, and gives the decision: 1, -1 or 0. */
    protected abstract long run(Context context, Object tapes);

    @Override
    protected final @Nullable Object callMany(Context context, int depth, Object[] arguments) {
        if (arguments.length != prefixArity()) {
            return super.callMany(context, depth, arguments);
        }
        Alphabet alphabet = context.alphabet();
        Tape[] tapes = new Tape[arguments.length];
        for (int i = 0; i < tapes.length; i++) {
            tapes[i] = Tape.of(arguments[i], alphabet);
        }
        long decision = run(context, tapes);
        Object results = Atom.NULL;
        for (int i = tapes.length - 1; i >= 0; i--) {
            results = new Pair(tapes[i].toList(), results);
        }
        return new Pair(decision, results);
    }

    public static long runBase(Context context, Object base, Object tapeArray) {
        Tape[] tapes = (Tape[]) tapeArray;
        if (!(base instanceof Automaton machine)) {
            throw new Failure("a base machine must be an automaton, not " + Printer.brief(base));
        }
        if (machine.prefixArity() != tapes.length) {
            throw new Failure("a base machine needs as many tapes as its outer machine, " + tapes.length + ", not "
                    + machine.prefixArity());
        }
        return machine.run(context, tapes);
    }

    public static RuntimeException stuck(String state, Object[] symbols) {
        StringBuilder message = new StringBuilder("no transition of state `" + state + "` fits");
        for (int i = 0; i < symbols.length; i++) {
            message.append(i == 0 ? " " : ", ").append(Printer.brief(symbols[i]));
        }
        return new Failure(message.toString());
    }
}
