package org.theorylisp.compiler.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;

/** What is known about the values of variables, expressions and routines. */
public final class Types {
    final Map<Variable, Integer> variables = new HashMap<>();
    final Map<Routine, Integer> results = new HashMap<>();
    final Map<String, Integer> fields = new HashMap<>();
    final IdentityHashMap<Expr, Integer> expressions = new IdentityHashMap<>();
    final Set<Variable> usedAsNumber = new HashSet<>();
    final Set<Variable> usedAsObject = new HashSet<>();

    public int of(Expr expr) {
        if (expr instanceof Constant constant) {
            return Type.of(constant.value());
        }
        return expr instanceof Local local ? read(local.variable()) : expressions.getOrDefault(expr, Type.ANY);
    }

    /** What is stored in the variable. */
    public int of(Variable variable) {
        return variables.getOrDefault(variable, Type.NEVER);
    }

    /** A new variable that can hold the expression's value. */
    public Variable temporary(Expr value) {
        Variable variable = new Variable("temporary");
        variables.put(variable, of(value));
        return variable;
    }

    /** A new variable that holds any value as an object. */
    public Variable objectTemporary() {
        Variable variable = new Variable("temporary");
        variables.put(variable, Type.OBJECT);
        return variable;
    }

    /** What the unit's own code stores in a field of a record. */
    public int ofField(String field) {
        return fields.getOrDefault(field, Type.NEVER);
    }

    public int resultOf(Routine routine) {
        return results.getOrDefault(routine, Type.NEVER);
    }

    public Representation representation(Variable variable) {
        Representation natural = Representation.of(of(variable));
        return natural == Representation.WIDE && usedAsObject.contains(variable) && !usedAsNumber.contains(variable)
                ? Representation.OBJECT
                : natural;
    }

    public boolean isUsedAsNumber(Variable variable) {
        return usedAsNumber.contains(variable);
    }

    /** Whether a boxed number is unboxed once, as it is stored, instead of at each use. */
    public boolean unboxesOnStore(Variable variable) {
        return usedAsNumber.contains(variable) && representation(variable) == Representation.WIDE;
    }

    /** What reading the variable gives. */
    int read(Variable variable) {
        int type = of(variable);
        Representation held = representation(variable);
        if (held == Representation.OBJECT) {
            return (type & Type.KINDS) | (Type.may(type, Type.NUMBER) ? Type.BOXED : 0);
        }
        return held != Representation.WIDE || unboxesOnStore(variable) ? type & ~Type.BOXED : type;
    }
}
