package org.theorylisp.compiler.lang.muon.expand;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one name of one module means in an expression. */
public final class Operator {
    public final String name;

    /** Of a list that starts with the name. */
    final List<Defexpr> clauses = new ArrayList<>();

    /** In source order, with one for each count of arguments. */
    public final List<Defun> functions = new ArrayList<>();

    @Nullable
    Defexpr bare;

    @Nullable
    CoreForm core;

    boolean leftAssociative;

    Operator(String name) {
        this.name = name;
    }

    public @Nullable CoreForm core() {
        return core;
    }

    /** The {@code defexpr} of the name on its own. */
    public @Nullable Defexpr bare() {
        return bare;
    }

    public @Nullable Defun function(int count) {
        for (Defun function : functions) {
            if (function.parameters.size() == count) {
                return function;
            }
        }
        return null;
    }

    public boolean isLeftAssociative() {
        return leftAssociative;
    }

    /** The start of a sentence such as "`f` takes 1 or 2 arguments". */
    public String expectation() {
        return "`" + name + "` takes " + arities();
    }

    /** Such as "1 or 2 arguments". */
    public String arities() {
        if (leftAssociative) {
            return "at least 1 argument";
        }
        StringBuilder counts = new StringBuilder();
        for (Defun function : functions) {
            counts.append(counts.isEmpty() ? "" : " or ").append(function.parameters.size());
        }
        return counts + (counts.toString().equals("1") ? " argument" : " arguments");
    }
}
