package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.muon.module.CoreForm;
import org.theorylisp.compiler.lang.muon.module.Definitions;
import org.theorylisp.compiler.lang.muon.module.Defun;
import org.theorylisp.compiler.lang.muon.syntax.Term;

/** The operations that the standard modules name with {@code primitive}. */
final class Builtins {
    private static final List<String> SEQUENCE_PARTS = List.of("empty?", "first", "rest");

    private Builtins() {}

    static Expr lower(List<Term> parts, Scope scope, Expressions expressions) {
        String name = CoreForm.PRIMITIVE.name(parts.get(0)).bare();
        List<Expr> operands = expressions.lowerAll(parts.subList(1, parts.size()), scope);
        Expr first = operands.get(0);
        return switch (name) {
            case "not" -> Exprs.not(Support.TRUTH.on(Site.NONE, first, Exprs.text(name)));
            case "cons" -> Primitives.CONS.on(Site.NONE, first, operands.get(1));
            case "reverse" -> Support.REVERSE.on(Site.NONE, first);
            case "is-empty" -> Support.IS_EMPTY.on(Site.NONE, first);
            case "head" -> Support.FIRST.on(Site.NONE, first);
            case "tail" -> Support.REST.on(Site.NONE, first);
            default -> sequencePart(name, first, scope, expressions);
        };
    }

    /** Calls that part of whichever {@code defseq} made the value. */
    private static Expr sequencePart(String part, Expr value, Scope scope, Expressions expressions) {
        Expr choice = Support.NOT_SEQUENCE.on(Site.NONE, Exprs.text(part), value);
        List<Definitions.Defseq> sequences = expressions.definitions.sequences();
        for (int i = sequences.size() - 1; i >= 0; i--) {
            Defun function = sequences.get(i).parts().get(SEQUENCE_PARTS.indexOf(part));
            Expr test = Support.IS_MADE_BY.on(
                    Site.NONE, Exprs.integer(function.parameters.size()), new Constant(function.name.symbol), value);
            Expr call = expressions.functions.callWithItems(
                    function, Primitives.CDR.on(Site.NONE, value), scope.calculates());
            choice = new If(test, call, choice, Site.NONE);
        }
        return choice;
    }
}
