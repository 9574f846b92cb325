package org.theorylisp.runtime.abi.muon;

import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** What the module {@code expr.seq} cannot say in Muon. */
public final class Sequences {
    private Sequences() {}

    /** Whether the value is what the {@code defseq} with this name and count of parameters makes. */
    public static boolean isMadeBy(long count, Object name, Object value) {
        return value instanceof Pair pair && pair.car() == name && Terms.hasLength(count, pair.cdr());
    }

    public static Object notSequence(Object operation, Object value) {
        throw Terms.expected(operation.toString(), "a sequence, such as `seq` or a `defseq` makes", value);
    }

    public static boolean isEmpty(Object chain) {
        if (chain instanceof Pair || chain instanceof Atom) {
            return chain instanceof Atom;
        }
        throw Terms.expected("seq", "a list or a vector", chain);
    }

    public static Object first(Object chain) {
        return start(chain, "first").car();
    }

    public static Object rest(Object chain) {
        return start(chain, "rest").cdr();
    }

    private static Pair start(Object chain, String operation) {
        if (isEmpty(chain)) {
            throw new Failure(RuntimeErrors.EMPTY_SEQUENCE, operation);
        }
        return (Pair) chain;
    }

    public static Object reverse(Object list) {
        Object reversed = Atom.NULL;
        for (Object rest = list; rest instanceof Pair pair; rest = pair.cdr()) {
            reversed = new Pair(pair.car(), reversed);
        }
        return reversed;
    }
}
