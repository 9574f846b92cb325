package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.actinide.expand.Macros;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.actinide.Evaluation;
import org.theorylisp.runtime.abi.actinide.Results;
import org.theorylisp.runtime.value.Symbol;

/** Lowers nodes. A result that is not exactly one value is an object of the runtime's {@code Several}. */
final class Lowering {
    private static final Primitive NONE = new Primitive(Results.class, "none", Type.OTHER, Effects.NONE);
    private static final Primitive IS_SEVERAL = new Primitive(Results.class, "isSeveral", Type.BOOLEAN, Effects.NONE);
    private static final Primitive VALUES = new Primitive(Results.class, "values", Builtins.VALUE, Effects.FAILS);
    private static final Primitive NOT_SINGLE = new Primitive(Results.class, "notSingle", Type.NEVER, Effects.FAILS);
    private static final Primitive TRANSFORMER =
            new Primitive(Evaluation.class, "transformer", Type.PROCEDURE, Effects.FAILS);

    final Scopes scopes;
    final BuiltinCalls builtinCalls = new BuiltinCalls();
    final NameLowering names;
    final List<Finding> warnings = new ArrayList<>();

    private final Globals globals;
    private final Callees callees;
    private final CallLowering calls;
    private final Literals literals;
    private final boolean keepsMacros;
    private final IdentityHashMap<Node.Lambda, Routine> routines = new IdentityHashMap<>();
    private final IdentityHashMap<Node.Lambda, String> procedureNames = new IdentityHashMap<>();

    /** Null at top level. */
    private @Nullable Scope scope;

    private String procedure = "";

    Lowering(List<Node> steps, Scopes scopes, Globals globals, Literals literals) {
        this.scopes = scopes;
        this.globals = globals;
        this.literals = literals;
        this.callees = new Callees(scopes, globals);
        this.calls = new CallLowering(this, callees);
        this.names = new NameLowering(this, globals);
        boolean replays = false;
        for (Node step : steps) {
            replays |= step instanceof Node.Replay;
            if (step instanceof Node.Define define && define.value() instanceof Node.Lambda lambda) {
                procedureNames.put(lambda, define.name().name());
            }
        }
        this.keepsMacros = replays || globals.reflects || globals.isOpen;
    }

    static Expr isSeveral(Variable result) {
        return IS_SEVERAL.on(Site.NONE, result.read());
    }

    /** Code that was never in a file has no place, so its faults are its caller's. */
    Site site(Node node) {
        return node.span().file().text().isEmpty() ? Site.NONE : new Site(node.span(), procedure, null);
    }

    List<Expr> lowerAll(List<Node> nodes) {
        List<Expr> exprs = new ArrayList<>();
        for (Node node : nodes) {
            exprs.add(lower(node));
        }
        return exprs;
    }

    Expr lower(Node node) {
        if (node instanceof Node.Name name) {
            return names.read(name);
        }
        if (node instanceof Node.Literal literal) {
            return literals.lower(literal.value());
        }
        if (node instanceof Node.Apply call) {
            return calls.lower(call);
        }
        if (node instanceof Node.If choice) {
            Expr test = BuiltinCalls.truth(single(choice.test(), "the test of `if`"));
            return new If(test, lower(choice.then()), lower(choice.otherwise()), site(choice));
        }
        if (node instanceof Node.Begin begin) {
            return begin.steps().isEmpty() ? Expr.NULL : Exprs.sequence(lowerAll(begin.steps()));
        }
        if (node instanceof Node.Lambda lambda) {
            return procedure(lambda);
        }
        if (node instanceof Node.Values values && !values.parts().isEmpty()) {
            List<Expr> results = lowerAll(values.parts());
            return results.size() == 1 ? results.get(0) : VALUES.on(Site.NONE, Exprs.newList(results));
        }
        return Exprs.then(effect(node), NONE.on(Site.NONE));
    }

    /** Of a node that yields no value. */
    private Expr effect(Node node) {
        if (node instanceof Node.Define define) {
            return define(define);
        }
        if (node instanceof Node.DefineMacro macro) {
            Expr value = named(macro.name(), macro.value(), "`define-macro`");
            return macro(macro.name(), value instanceof Closure ? value : TRANSFORMER.on(site(macro), value));
        }
        if (node instanceof Node.DefineRule rule) {
            return keepsMacros ? macro(rule.name(), literals.lower(rule.form())) : Expr.VOID;
        }
        if (node instanceof Node.Replay call) {
            return literals.replay(call, site(call));
        }
        return node instanceof Node.Failing fault
                ? IrFactory.fail(site(fault), Errors.COMPILE_TIME_FAILURE.code(), fault.message())
                : Expr.VOID;
    }

    /** A macro that a procedure's body defines is never seen. */
    private Expr macro(Symbol name, Expr value) {
        return keepsMacros && scope == null ? new Store(Macros.PREFIX + name.name(), Place.GLOBAL, value) : value;
    }

    private Expr define(Node.Define define) {
        String name = define.name().name();
        Binding binding = scope == null ? null : scope.bindings.get(name);
        Expr value = named(define.name(), define.value(), "`define`");
        if (binding != null) {
            return new Assign(binding.variable, value);
        }
        return globals.needsCell(name) ? new Store(name, Place.GLOBAL, value) : value;
    }

    private Expr named(Symbol name, Node value, String user) {
        if (value instanceof Node.Lambda lambda) {
            procedureNames.put(lambda, name.name());
        }
        return single(value, user);
    }

    Expr single(Node node, String user) {
        if (!callees.mayYieldSeveral(node)) {
            return lower(node);
        }
        return single(lower(node), user, site(node));
    }

    static Expr single(Expr value, String user, Site site) {
        Variable result = new Variable("result");
        Expr failure = NOT_SINGLE.on(site, result.read(), Exprs.text(user));
        return new Let(result, value, new If(isSeveral(result), failure, result.read(), Site.NONE));
    }

    /** The lambda's body, with its formals bound to these values. */
    Expr enter(Node.Lambda lambda, List<Expr> values) {
        Scope outer = scope;
        Scope inner = scopes.of(lambda);
        scope = inner;
        List<Variable> variables = IrFactory.variables(values.size(), "hidden formal");
        Set<String> later = new HashSet<>();
        for (int i = values.size() - 1; i >= 0; i--) {
            String name = lambda.formals().get(i).name();
            if (later.add(name)) {
                variables.set(i, Objects.requireNonNull(inner.bindings.get(name)).variable);
            }
        }
        List<Expr> initial = new ArrayList<>(values);
        for (Binding binding : inner.bindings.values()) {
            if (binding.isFormal && binding.procedure != null && !binding.isRead) {
                // Only the one formal of a `let` holds a known procedure.
                variables.clear();
                initial.clear();
            } else if (!binding.isFormal && inner.declaresFirst(binding)) {
                variables.add(binding.variable);
                initial.add(Expr.VOID);
            }
        }
        Expr body = Exprs.let(variables, initial, steps(inner));
        scope = outer;
        return body;
    }

    /** A name that is defined once, before it is needed, becomes a plain variable of the steps after it. */
    private Expr steps(Scope inner) {
        List<List<Expr>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        List<Variable> variables = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        for (Node step : inner.steps) {
            Binding binding = step instanceof Node.Define define
                    ? inner.bindings.get(define.name().name())
                    : null;
            if (binding == null || inner.declaresFirst(binding)) {
                runs.get(runs.size() - 1).add(lower(step));
                continue;
            }
            Expr value = named(((Node.Define) step).name(), ((Node.Define) step).value(), "`define`");
            if (binding.procedure == null || binding.isRead) {
                variables.add(binding.variable);
                values.add(value);
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(NONE.on(Site.NONE));
        }
        Expr rest = Exprs.sequence(runs.get(variables.size()));
        for (int i = variables.size() - 1; i >= 0; i--) {
            rest = Exprs.then(Exprs.sequence(runs.get(i)), new Let(variables.get(i), values.get(i), rest));
        }
        return rest;
    }

    private Expr procedure(Node.Lambda lambda) {
        Closure closure = closure(lambda);
        Routine routine = closure.routine();
        String outer = procedure;
        procedure = routine.name();
        routine.setBody(enter(lambda, Exprs.reads(routine.parameters())));
        procedure = outer;
        return closure;
    }

    /** Makes the lambda's procedure. Its body is lowered where the lambda stands. */
    Closure closure(Node.Lambda lambda) {
        Routine routine = routines.get(lambda);
        if (routine == null) {
            Scope own = scopes.of(lambda);
            String name = own.holder != null ? own.holder.name : procedureNames.getOrDefault(lambda, "lambda");
            Span span = site(lambda).span();
            routine = new Routine(name, Routine.Kind.PROCEDURE, span == null ? Site.NONE : new Site(span, name, null));
            routine.setSignature(new Signature(lambda.required(), 0, lambda.rest(), lambda.required()));
            routine.describe(new Description(name, lambda));
            for (Symbol formal : lambda.formals()) {
                routine.parameters().add(new Variable(formal.name()));
            }
            // A routine that captures nothing has one object, but `eq?` can tell each evaluation's from the others'.
            if (!own.captures
                    && (own.holder != null
                            ? own.holder.isRead
                            : !procedure.isEmpty() && !globals.isConstant(lambda, name))) {
                routine.captures().add(new Variable("identity"));
            }
            routines.put(lambda, routine);
        }
        return new Closure(routine, routine.captures().isEmpty() ? List.of() : List.of(Expr.NULL));
    }
}
