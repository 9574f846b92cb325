package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.muon.expand.CoreForm;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.Defun;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.Term;

/** The operations that the standard modules name with {@code primitive}. */
final class BuiltinCalls {
    private static final List<String> SEQUENCE_PARTS = List.of("empty?", "first", "rest");

    private BuiltinCalls() {}

    static Expr lower(List<Term> parts, Scope scope, Lowering lowering) {
        String name = CoreForm.PRIMITIVE.name(parts.get(0)).bare();
        List<Expr> operands = lowering.lowerAll(parts.subList(1, parts.size()), scope);
        Expr first = operands.get(0);
        return switch (name) {
            case "not" -> Exprs.not(Builtins.TRUTH.on(Site.NONE, first, Exprs.text(name)));
            case "cons" -> Primitives.CONS.on(Site.NONE, first, operands.get(1));
            case "reverse" -> Builtins.REVERSE.on(Site.NONE, first);
            case "is-empty" -> Builtins.IS_EMPTY.on(Site.NONE, first);
            case "head" -> Builtins.FIRST.on(Site.NONE, first);
            case "tail" -> Builtins.REST.on(Site.NONE, first);
            default -> sequencePart(name, first, scope, lowering);
        };
    }

    /** Calls that part of whichever {@code defseq} made the value. */
    private static Expr sequencePart(String part, Expr value, Scope scope, Lowering lowering) {
        Expr choice = Builtins.NOT_SEQUENCE.on(Site.NONE, Exprs.text(part), value);
        List<Definitions.Defseq> sequences = lowering.definitions.sequences;
        for (int i = sequences.size() - 1; i >= 0; i--) {
            Defun function = sequences.get(i).parts().get(SEQUENCE_PARTS.indexOf(part));
            Expr test = Builtins.IS_MADE_BY.on(
                    Site.NONE, Exprs.integer(function.parameters.size()), new Constant(function.name.symbol), value);
            Expr call =
                    lowering.functions.callWithItems(function, Primitives.CDR.on(Site.NONE, value), scope.calculates());
            choice = new If(test, call, choice, Site.NONE);
        }
        return choice;
    }
}
