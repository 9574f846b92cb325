package org.theorylisp.compiler.machine.printer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;

/** Gives the states of one machine distinct names, as near to their own as Theory Lisp allows. */
public final class Names {
    private static final int LONGEST = 48;
    private static final String SIGNS = "-_+*/=<>!?&'#$@^|,.";
    private static final Set<String> TARGETS = Set.of("self", "next", "halt", "accept", "reject");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** Whether the printer added the state, to finish a step of the original's. */
    public static boolean isHelper(String state) {
        return state.startsWith(State.HELPER);
    }

    public static String ofMachine(String wanted) {
        String name = legal(wanted, "machine-");
        boolean inUse = Lexer.KEYWORDS.contains(name)
                || Library.names().contains(name)
                || name.equals("nargs")
                || name.equals(DfaPrinter.OWED);
        return wanted.isBlank() ? "machine" : inUse ? name + "-machine" : name;
    }

    String state(String wanted) {
        String name = legal(wanted, "q");
        return fresh(Lexer.KEYWORDS.contains(name) || TARGETS.contains(name) ? name + "-state" : name);
    }

    String helper(String wanted) {
        return fresh(State.HELPER + legal(wanted, "q"));
    }

    private String fresh(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + "-" + (repeats.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }

    private static String legal(String wanted, String prefix) {
        StringBuilder name = new StringBuilder();
        for (int at = 0; at < wanted.length() && name.length() < LONGEST; at = wanted.offsetByCodePoints(at, 1)) {
            int point = wanted.codePointAt(at);
            if (Character.isLetterOrDigit(point) || SIGNS.indexOf(point) >= 0) {
                name.appendCodePoint(point);
            } else if (!name.isEmpty() && name.charAt(name.length() - 1) != '-' && at + 1 < wanted.length()) {
                name.append('-');
            }
        }
        return !name.isEmpty() && Character.isLetter(name.codePointAt(0)) ? name.toString() : prefix + name;
    }
}
