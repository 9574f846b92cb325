package org.theorylisp.compiler.lang.theory.lower;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Assumptions;
import org.theorylisp.compiler.frontend.tiers.Specialization;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;

/** A lambda, PN expression or automaton of which general code makes values, and where those can get to. */
final class ProcedureTemplate extends SyntaxTemplate<Node.ProcedureExpr> {
    private final Routine.Description description;
    private @Nullable String source;

    /** The variable that it is made for, by {@code define} or {@code let}. */
    @Nullable
    String holder;

    /** Whether its values may get anywhere, whatever other code does. */
    boolean escapes;

    /** The library's procedures that it is given to, which only call it unless their names have come to mean others. */
    final Set<String> givenTo = new HashSet<>();

    ProcedureTemplate(Catalogue catalogue, Activation procedure, Origin origin) {
        super(
                catalogue,
                Objects.requireNonNull(procedure.node),
                procedure.routine().name(),
                origin);
        this.description = Objects.requireNonNull(procedure.routine().description());
    }

    @Override
    protected String label() {
        return "`" + name + "` at " + node.span().position();
    }

    @Override
    protected boolean made(Procedure value) {
        if (!value.isNamed(name)) {
            return false;
        }
        source = source == null ? description.source() : source;
        return source.equals(value.source());
    }

    @Override
    protected @Nullable Specialization specialize(Assumptions assumptions) {
        return VersionBuilder.build(catalogue, this, assumptions);
    }

    @Override
    protected Program compileGeneral() {
        return catalogue.compileEntry(this);
    }
}
