package org.theorylisp.compiler.lang.actinide.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.runtime.actinide.Notation;

/** How a builtin prints, or a procedure that has this lambda. */
record Description(String name, Node.@Nullable Lambda lambda) implements Routine.Description {
    @Override
    public String source() {
        return lambda == null ? Notation.BUILTIN + name + ">" : "<procedure: " + Notation.of(Nodes.form(lambda)) + ">";
    }

    @Override
    public List<String> captureNames() {
        return List.of();
    }

    @Override
    public boolean startsWithBase() {
        return false;
    }

    @Override
    public List<Object> namedSymbols() {
        return List.of();
    }
}
