package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.BuiltinValues;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;

/** Lowers the uses of builtins in one unit. */
final class BuiltinCalls extends BuiltinValues<Builtin> {

    private final Set<String> includedFiles;

    BuiltinCalls(Set<String> includedFiles) {
        this.includedFiles = includedFiles;
    }

    /** The list of all the arguments of a routine with optional parameters. */
    static Expr allArguments(List<Variable> parameters) {
        int leading = parameters.size() - 2;
        Expr first = Exprs.list(Exprs.reads(parameters.subList(0, leading)), Expr.NULL);
        return Primitives.ALL_ARGUMENTS.on(
                Site.NONE,
                parameters.get(leading).read(),
                first,
                parameters.get(leading + 1).read());
    }

    @Override
    protected Routine wrap(Builtin builtin) {
        if (builtin.optional() > 0 || (builtin.variadic() && builtin.required() > 0)) {
            return LibraryCalls.wrap(builtin);
        }
        Signature signature = builtin.variadic()
                ? new Signature(0, 2, true, builtin.prefixArity())
                : Signature.fixed(builtin.prefixArity());
        List<Variable> parameters = IrFactory.variables(signature.leading() + (builtin.variadic() ? 2 : 0), "argument");
        Routine routine = IrFactory.procedure(builtin.name(), Site.NONE, signature, parameters);
        Expr body = call(builtin, Exprs.reads(parameters.subList(0, signature.leading())), Site.NONE, true);
        if (builtin.variadic()) {
            Expr givenTwo = Primitives.EQUAL.on(Site.NONE, parameters.get(2).read(), Exprs.integer(2));
            body = new If(givenTwo, body, apply(builtin, allArguments(parameters), Site.NONE), Site.NONE);
        }
        routine.setBody(body);
        return routine;
    }

    /** A call whose arguments are in a list. */
    Expr apply(Builtin builtin, Expr list, Site site) {
        if (builtin.primitive() == RecordAccess.CREATE) {
            return LibraryCalls.misused(builtin, site);
        }
        if (!builtin.variadic() || builtin.required() > 0) {
            return Primitives.APPLY.on(site, value(builtin), list);
        }
        if (builtin.primitive() == null) {
            return builtin.name().equals("list") ? list : Exprs.then(list, Expr.VOID);
        }
        return builtin.primitive().on(site, list);
    }

    /** {@code inFrame} says whether a {@code let}, {@code catch} or call is running. */
    Expr call(Builtin builtin, List<Expr> arguments, Site site, boolean inFrame) {
        if (!builtin.accepts(arguments.size())) {
            return Exprs.call(value(builtin), arguments, site);
        }
        Builtin applied = builtin.primitive() == Primitives.APPLY ? builtinOf(arguments.get(0)) : null;
        if (applied != null && applied.variadic() && applied.required() == 0 && applied.primitive() != null) {
            return apply(applied, LibraryCalls.appliedTo(arguments, site), site);
        }
        Expr special = LibraryCalls.special(builtin, arguments, site);
        if (special != null) {
            return special;
        }
        if (builtin.variadic()) {
            return variadic(builtin, arguments, site);
        }
        List<Expr> operands = new ArrayList<>(arguments);
        operands.addAll(Collections.nCopies(builtin.required() + builtin.optional() - arguments.size(), Expr.VOID));
        switch (builtin.name()) {
            case "eval" -> operands.add(Exprs.truth(inFrame));
            case "load" ->
                Collections.addAll(
                        operands,
                        Exprs.truth(inFrame),
                        Exprs.text(site.span() == null ? "" : site.span().file().loadingName()));
            case "defined?" -> operands.add(predefinedAmong(arguments.get(0)));
            default -> {}
        }
        return builtin.primitive() != null
                ? new Operation(builtin.primitive(), operands, site)
                : inline(builtin.name(), operands, site);
    }

    private Expr predefinedAmong(Expr name) {
        List<Expr> names = new ArrayList<>();
        for (String candidate :
                name instanceof Constant known ? List.of(known.value().toString()) : Library.names()) {
            if (Library.isPredefined(candidate, includedFiles)) {
                names.add(Exprs.text(candidate));
            }
        }
        return Exprs.list(names, Expr.NULL);
    }

    private static Expr inline(String name, List<Expr> operands, Site site) {
        return switch (name) {
            case "not" -> Exprs.not(requireBoolean(operands.get(0), name, site));
            case "null?" -> Primitives.EQUAL.on(site, operands.get(0), Expr.NULL);
            case "void?" -> Primitives.EQUAL.on(site, operands.get(0), Expr.VOID);
            case "newline" -> Exprs.text("\n");
            case "tab" -> Exprs.text("\t");
            case "backspace" -> Exprs.text("\b");
            case "quotation-mark" -> Exprs.text("\"");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private Expr variadic(Builtin builtin, List<Expr> arguments, Site site) {
        String name = builtin.name();
        if (name.equals("begin") || name.equals("void")) {
            return name.equals("begin") ? Exprs.sequence(arguments) : Exprs.then(Exprs.sequence(arguments), Expr.VOID);
        }
        if (arguments.size() == 2
                && pairwise(name, arguments.get(0), arguments.get(1), site) instanceof Operation simple) {
            return simple;
        }
        // All arguments are evaluated before anything is done with them.
        List<Variable> held = IrFactory.variables(arguments.size(), "argument");
        Expr result = arguments.isEmpty() || arguments.size() > Exprs.MOST_OPERANDS
                ? null
                : spelledOut(name, Exprs.reads(held), site);
        return result == null
                ? apply(builtin, Exprs.list(arguments, Expr.NULL), site)
                : Exprs.let(held, arguments, result);
    }

    /** Null where the list of the values is as good. */
    private static @Nullable Expr spelledOut(String name, List<Expr> values, Site site) {
        if (name.equals("display") || name.equals("println")) {
            List<Expr> steps = new ArrayList<>();
            for (Expr value : values) {
                steps.add(Primitives.DISPLAY.on(site, value));
            }
            return name.equals("display")
                    ? Exprs.sequence(steps)
                    : Exprs.then(Exprs.sequence(steps), Primitives.DISPLAY.on(site, Exprs.text("\n")));
        }
        if (name.equals("begin0")) {
            return values.get(0);
        }
        if (values.size() == 1) {
            return name.equals("-") ? Primitives.NEGATE.on(site, values.get(0)) : null;
        }
        if (name.equals("=") || name.equals("!=")) {
            Expr equal = Expr.TRUE;
            for (int i = values.size() - 1; i > 0; i--) {
                equal = new If(Primitives.EQUAL.on(site, values.get(0), values.get(i)), equal, Expr.FALSE, site);
            }
            return name.equals("=") ? equal : Exprs.not(equal);
        }
        Expr result = values.get(0);
        int next = 1;
        for (; name.equals("strcat") && next + 1 < values.size(); next += 2) {
            result = Primitives.JOIN_THREE.on(site, result, values.get(next), values.get(next + 1));
        }
        for (int i = next; i < values.size() && result != null; i++) {
            result = pairwise(name, result, values.get(i), site);
        }
        return result;
    }

    /** An {@link Operation} evaluates its operands once and in order; anything else needs {@code right} to be a variable. */
    private static @Nullable Expr pairwise(String name, Expr left, Expr right, Site site) {
        return switch (name) {
            case "+" -> Primitives.ADD.on(site, left, right);
            case "-" -> Primitives.SUBTRACT.on(site, left, right);
            case "*" -> Primitives.MULTIPLY.on(site, left, right);
            case "/" -> Primitives.DIVIDE.on(site, left, right);
            case "=" -> Primitives.EQUAL.on(site, left, right);
            case "strcat" -> Primitives.JOIN_TWO.on(site, left, right);
            case "&", "and", "|", "or", "xor" ->
                logic(name, requireBoolean(left, name, site), requireBoolean(right, name, site));
            default -> null;
        };
    }

    private static Expr logic(String name, Expr left, Expr right) {
        return switch (name) {
            case "&", "and" -> new If(left, right, Exprs.then(right, Expr.FALSE), Site.NONE);
            case "xor" -> new If(left, Exprs.not(right), right, Site.NONE);
            default -> new If(left, Exprs.then(right, Expr.TRUE), right, Site.NONE);
        };
    }

    private static Expr requireBoolean(Expr value, String operation, Site site) {
        return Primitives.REQUIRE_BOOLEAN.on(site, value, Exprs.text(operation));
    }
}
