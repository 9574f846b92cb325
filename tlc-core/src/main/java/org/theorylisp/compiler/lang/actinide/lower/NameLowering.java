package org.theorylisp.compiler.lang.actinide.lower;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.frontend.NameHints;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.actinide.expand.Expander;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Warnings;

/** Lowers the reading of variables. Void, which is no value of Actinide's, stands for one that is not bound yet. */
final class NameLowering {

    private final Lowering lowering;
    private final Globals globals;
    private final NameHints hints = new NameHints(50);

    /** The builtins that code relies on, which a host therefore cannot replace. */
    final Set<String> compiledIn = new TreeSet<>();

    NameLowering(Lowering lowering, Globals globals) {
        this.lowering = lowering;
        this.globals = globals;
    }

    static Expr isUnbound(Expr value) {
        return Builtins.EQUAL.on(Site.NONE, value, Expr.VOID);
    }

    Expr read(Node.Name name) {
        Scopes.Use use = lowering.scopes.of(name);
        Expr value = use.sure() != null ? use.sure().variable.read() : global(name, use);
        for (int i = use.unsure().size() - 1; i >= 0; i--) {
            Variable inner = use.unsure().get(i).variable;
            value = new If(isUnbound(inner.read()), value, inner.read(), Site.NONE);
        }
        return value;
    }

    private Expr global(Node.Name name, Scopes.Use use) {
        String text = name.text();
        Node constant = globals.constant(text, use.step());
        if (constant != null) {
            return constant instanceof Node.Lambda lambda ? lowering.closure(lambda) : lowering.lower(constant);
        }
        if (globals.isSettled(text, use.step())) {
            return new Lookup(text, Place.GLOBAL, null);
        }
        if (globals.builtins.has(text)) {
            Builtin builtin = globals.builtins.get(text);
            Expr original = builtin == null ? Expr.NULL : lowering.builtinCalls.value(builtin);
            if (globals.isUntouched(text)) {
                compiledIn.add(text);
                return original;
            }
            return new Lookup(text, Place.GLOBAL, original);
        }
        Hint.Advice hint = hint(text);
        if (globals.isUntouched(text) && use.unsure().isEmpty()) {
            lowering.warnings.add(
                    Warnings.UNBOUND_NAME.warning(name.span(), text).withHint(hint));
        }
        Expr failure = IrFactory.unbound(lowering.site(name), text, hint == null ? null : hint.text());
        return new Lookup(text, Place.GLOBAL, failure);
    }

    private Hint.@Nullable Advice hint(String name) {
        if (globals.definedNames().contains(name)) {
            return null;
        }
        return name.startsWith("unquote") ? Hint.STRAY_COMMA.of() : hints.of(name, this::candidates);
    }

    private List<String> candidates() {
        List<String> candidates = globals.builtins.names();
        candidates.addAll(globals.definedNames());
        candidates.addAll(lowering.scopes.localNames);
        candidates.addAll(Expander.keywords());
        return candidates;
    }
}
