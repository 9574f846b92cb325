package org.theorylisp.compiler.lang.theory.lower;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.value.Pair;

/**
 * The forms of a program that can call {@code eval} or {@code load}, which it carries in two private globals so that its
 * hot parts can be compiled again. They serve only its speed: a compiler that cannot use them leaves them alone.
 */
final class StoredSyntax {
    /** To be raised with any change to {@link SyntaxWriter}'s format. */
    private static final int FORMAT = 1;

    private static final String TREE = Node.PRIVATE + "own source";
    private static final String LITERALS = Node.PRIVATE + "own literals";

    final int fingerprint;
    final List<Node> forms;

    private StoredSyntax(int fingerprint, List<Node> forms) {
        this.fingerprint = fingerprint;
        this.forms = forms;
    }

    /** The table is of these forms. */
    static Expr store(List<Node> forms, SymbolTable table) {
        SyntaxWriter writer = new SyntaxWriter(new Packer().number(FORMAT).number(fingerprint(table)));
        writer.nodes(forms);
        return Exprs.then(
                new Store(TREE, Place.GLOBAL, Exprs.text(writer.out.toString())),
                new Store(LITERALS, Place.GLOBAL, new Constant(Pair.list(writer.literals.toArray()))));
    }

    static @Nullable StoredSyntax in(Instance instance) {
        Object tree = instance.global(TREE);
        Object literals = instance.global(LITERALS);
        if (tree == null || literals == null) {
            return null;
        }
        Packed in = new Packed(tree.toString());
        return in.number() != FORMAT
                ? null
                : new StoredSyntax(in.number(), new SyntaxReader(in, Pair.items(literals, "literals")).nodes());
    }

    /** Tells whether another compiler would number the program's templates as the one that compiled it did. */
    static int fingerprint(SymbolTable table) {
        int hash = 1;
        for (Activation procedure : table.procedures) {
            hash = procedure.hasHook()
                    ? 31 * hash + Objects.requireNonNull(procedure.node).span().offset() + 1
                    : hash;
        }
        for (LoopSite loop : table.loops) {
            hash = 37 * hash + loop.node.span().offset() + 1;
        }
        return hash;
    }
}
