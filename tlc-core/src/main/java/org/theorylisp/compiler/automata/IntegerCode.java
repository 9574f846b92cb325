package org.theorylisp.compiler.automata;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.abi.NumberLibrary;

/**
 * Recognises the tests, outputs and writes that an {@link InnerLoop} can run. They compute with small integers, given that what
 * they read holds such, and they copy and compare symbols and booleans by their codes. A branch that does
 * anything else is an exit: the step is given up if it comes there.
 */
public final class IntegerCode {
    private static final int MOST_INPUTS = 12;

    static final List<Primitive> COMPARISONS = List.of(
            Primitives.EQUAL,
            Primitives.LESS,
            Primitives.LESS_OR_EQUAL,
            Primitives.GREATER,
            Primitives.GREATER_OR_EQUAL);

    private static final List<Primitive> ARITHMETIC = List.of(
            Primitives.ADD,
            Primitives.SUBTRACT,
            Primitives.MULTIPLY,
            Primitives.MODULO,
            Primitives.QUOTIENT,
            Primitives.SMALLER,
            Primitives.LARGER);

    private final KeyCodes keys;
    private final Set<String> holders;

    /** The symbols under the heads, and the variables that are bound to codes. */
    private final Set<Variable> coded;

    private final Map<String, NamedCell> cells = new LinkedHashMap<>();
    private final Set<Variable> variables = new LinkedHashSet<>();
    private final Set<Variable> declared = new HashSet<>();

    /** The choices whose first branch is an exit, and those whose second is. */
    private final Set<If> exitsIfTrue = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<If> exitsIfFalse = Collections.newSetFromMap(new IdentityHashMap<>());

    /** What is wanted of an expression. */
    private enum Use {
        INTEGER,
        /** A symbol, as its code. */
        CODE,
        TRUTH,
        EFFECT
    }

    IntegerCode(Machine machine, KeyCodes keys) {
        this.keys = keys;
        this.holders = SymbolHolders.in(machine, keys);
        this.coded = new HashSet<>(machine.symbols());
    }

    /** Whether the cell is held as the code of its symbol, and not as an integer. */
    public boolean holdsSymbol(String name) {
        return holders.contains(name);
    }

    /** Whether the value of admitted code comes as the code of a symbol. */
    public boolean givesCode(Expr code) {
        return (code instanceof Local local && coded.contains(local.variable()))
                || (code instanceof Lookup lookup && holdsSymbol(lookup.name()))
                || (code instanceof Store store && holdsSymbol(store.name()))
                || (keys.hasTruths() && Exprs.isEvidentlyBoolean(code));
    }

    public boolean exits(If choice, boolean truth) {
        return (truth ? exitsIfTrue : exitsIfFalse).contains(choice);
    }

    /** The code of a constant that has a fixed one, and else {@link SymbolCodes#NONE}. */
    public int fixedCode(Expr code) {
        return keys.fixedCode(code);
    }

    /** Whether a test is decided by the codes of its operands. No symbol that has a code is a procedure. */
    public boolean goesByCodes(Operation test) {
        for (Expr operand : test.operands()) {
            if (!givesCode(operand) && !keys.isFixed(operand)) {
                return false;
            }
        }
        return test.primitive() == Primitives.EQUAL || test.primitive() == Primitives.IS_PROCEDURE;
    }

    /** The cells that the admitted code reads or writes. No two have one name, so none is another. */
    public Collection<NamedCell> cells() {
        return cells.values();
    }

    /** The variables from outside the machine that it reads. */
    public Set<Variable> variables() {
        return variables;
    }

    boolean admitTest(Expr test) {
        return admit(test, Use.TRUTH);
    }

    /** For a test that is seldom evaluated, and is not worth the loop's insisting on any further input. */
    boolean admitWithoutInputs(Expr test) {
        return admit(test, Use.TRUTH, cells.size() + variables.size());
    }

    boolean admitOutput(Expr output) {
        return admit(output, Use.EFFECT);
    }

    boolean admitWrite(Expr symbol) {
        return admit(symbol, Use.CODE);
    }

    private boolean admit(Expr code, Use use) {
        return admit(code, use, MOST_INPUTS);
    }

    /** The inputs of code that is refused are forgotten, or the loop would insist on their being integers. */
    private boolean admit(Expr code, Use use, int mostInputs) {
        Set<String> earlierCells = new HashSet<>(cells.keySet());
        Set<Variable> earlierVariables = new HashSet<>(variables);
        if (fits(code, use) && cells.size() + variables.size() <= mostInputs) {
            return true;
        }
        cells.keySet().retainAll(earlierCells);
        variables.retainAll(earlierVariables);
        return false;
    }

    /** Whether the test is false unless some value is a procedure. */
    public static boolean asksForProcedure(Expr test) {
        if (test instanceof If choice) {
            return asksForProcedure(choice.test()) && asksForProcedure(choice.otherwise());
        }
        return Exprs.is(test, false)
                || (test instanceof Operation operation && operation.primitive() == Primitives.IS_PROCEDURE);
    }

    /** Whether it is a test of one operand that gives the same for all even integers, and for all odd ones. */
    public static boolean asksOfInteger(Operation test) {
        Primitive primitive = test.primitive();
        return primitive == Primitives.IS_NUMBER
                || primitive.is(Core.class, "isInteger")
                || primitive.is(NumberLibrary.class, "isEven")
                || primitive.is(NumberLibrary.class, "isOdd");
    }

    private boolean fits(Expr code, Use use) {
        if (use == Use.EFFECT && Effects.isRemovable(code)) {
            return true;
        }
        if (code instanceof If choice) {
            return fits(choice.test(), Use.TRUTH) && admitBranches(choice, use);
        }
        if (code instanceof Let let) {
            declared.add(let.variable());
            boolean isCode = givesCode(let.value());
            if (isCode) {
                coded.add(let.variable());
            }
            return fits(let.value(), isCode ? Use.CODE : Use.INTEGER) && fits(let.body(), use);
        }
        if (code instanceof Sequence sequence) {
            int last = sequence.steps().size() - 1;
            return allFit(sequence.steps().subList(0, last), Use.EFFECT)
                    && fits(sequence.steps().get(last), use);
        }
        if (use == Use.TRUTH || (use == Use.CODE && code instanceof Operation && givesCode(code))) {
            return isTruth(code);
        }
        return (use == Use.CODE && keys.isFixed(code)) || isInteger(code);
    }

    private boolean admitBranches(If choice, Use use) {
        boolean takesFirst = !asksForProcedure(choice.test()) && admit(choice.then(), use);
        boolean takesSecond = admit(choice.otherwise(), use);
        if (!takesFirst) {
            exitsIfTrue.add(choice);
        }
        if (!takesSecond) {
            exitsIfFalse.add(choice);
        }
        return takesFirst || takesSecond;
    }

    private boolean allFit(List<Expr> parts, Use use) {
        for (Expr part : parts) {
            if (!fits(part, use)) {
                return false;
            }
        }
        return true;
    }

    private boolean isTruth(Expr code) {
        if (!(code instanceof Operation operation)) {
            return code instanceof Constant constant
                    ? constant.value() instanceof Boolean
                    : keys.hasTruths() && givesCode(code) && isInteger(code);
        }
        if (operation.primitive() == Primitives.REQUIRE_BOOLEAN) {
            return fits(operation.operands().get(0), Use.TRUTH);
        }
        return (COMPARISONS.contains(operation.primitive()) || asksOfInteger(operation) || asksForProcedure(operation))
                && allFit(operation.operands(), goesByCodes(operation) ? Use.CODE : Use.INTEGER);
    }

    /** A code will do, since its symbol may be one. */
    private boolean isInteger(Expr code) {
        if (code instanceof Operation operation) {
            return ARITHMETIC.contains(operation.primitive()) && allFit(operation.operands(), Use.INTEGER);
        }
        if (code instanceof Store store) {
            return add(NamedCell.of(store)) && fits(store.value(), holdsSymbol(store.name()) ? Use.CODE : Use.INTEGER);
        }
        if (code instanceof Local local) {
            if (!declared.contains(local.variable()) && !coded.contains(local.variable())) {
                variables.add(local.variable());
            }
            return !local.variable().isAssigned();
        }
        return code instanceof Lookup lookup
                ? add(NamedCell.of(lookup))
                : code instanceof Constant constant && constant.value() instanceof Long;
    }

    private boolean add(NamedCell cell) {
        cells.putIfAbsent(cell.name(), cell);
        return (cell.place() == Place.GLOBAL || cell.place() == Place.NEWEST) && cell.equals(cells.get(cell.name()));
    }
}
