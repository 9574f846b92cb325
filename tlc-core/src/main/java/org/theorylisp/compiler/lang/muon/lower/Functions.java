package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.expand.CoreForm;
import org.theorylisp.compiler.lang.muon.expand.Defun;
import org.theorylisp.compiler.lang.muon.expand.Operator;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.runtime.abi.muon.Terms;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Symbol;

/** Makes the routines of {@code defun}s and {@code lambda}s, and their values. */
final class Functions {
    /** The size up to which a function that performs an action is taken for a mere name for that action. */
    private static final int WRAPPER_SIZE = 40;

    private final Lowering lowering;

    /** Whether a function starts by asking if the host calculates, and if not goes over to a version that never asks. */
    private final boolean twins;

    private final Map<Defun, Routine> asking = new HashMap<>();
    private final Map<Defun, Routine> calculating = new HashMap<>();
    private final Map<Operator, Routine> spreaders = new HashMap<>();
    private final Map<Operator, Closure> values = new HashMap<>();
    private final Deque<Unfinished> unfinished = new ArrayDeque<>();

    private record Unfinished(Defun function, Routine routine, boolean calculates) {}

    /** The runtime reads a closure's captures to print it. */
    private record Captures(List<String> captureNames) implements Routine.Description {
        @Override
        public String source() {
            return "closure";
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

    Functions(Lowering lowering, boolean twins) {
        this.lowering = lowering;
        this.twins = twins;
    }

    /** Its body waits for {@link #finish}. */
    Routine routine(Defun function, boolean calculates) {
        Map<Defun, Routine> made = calculates ? calculating : asking;
        Routine routine = made.get(function);
        if (routine == null) {
            boolean wrapper = function.form.size() <= WRAPPER_SIZE && performsAction(function.form);
            routine = declare(function, wrapper ? Routine.Kind.INLINE : Routine.Kind.PROCEDURE);
            made.put(function, routine);
            unfinished.add(new Unfinished(function, routine, calculates));
        }
        return routine;
    }

    private static boolean performsAction(Term term) {
        return term.startsWith(">>")
                || (term instanceof Term.Cons chain && (performsAction(chain.head) || performsAction(chain.tail)));
    }

    private static Routine declare(Defun function, Routine.Kind kind) {
        String name = function.name.bare();
        return declare(name, kind, new Scope(name, false).site(function.form), function.parameters);
    }

    private static Routine declare(String name, Routine.Kind kind, Site site, List<Term.Name> parameters) {
        Routine routine = new Routine(name, kind, site);
        for (Term.Name parameter : parameters) {
            routine.parameters().add(new Variable(parameter.bare()));
        }
        routine.setSignature(Signature.fixed(parameters.size()));
        return routine;
    }

    /** Lowers the bodies of all the functions that have been asked for, and of those that they ask for. */
    void finish() {
        while (!unfinished.isEmpty()) {
            Unfinished next = unfinished.remove();
            try {
                lowering.begin(next.function.form);
                next.routine.setBody(body(next.function, next.routine, next.calculates));
            } catch (ExpansionOverflow grown) {
                lowering.diagnostics.error(grown.error());
            } catch (CompileError error) {
                lowering.diagnostics.error(error);
            } catch (RuntimeException thrown) {
                throw InternalErrors.on(next.function.form.span, thrown);
            }
        }
    }

    private Expr body(Defun function, Routine routine, boolean calculates) {
        Scope scope = new Scope(routine.name(), calculates).with(function.parameters, routine.parameters());
        List<Expr> steps = new ArrayList<>(List.of(Expr.NULL));
        for (Term step : function.body) {
            steps.add(lowering.branch(step, scope));
        }
        if (calculates || !twins || routine.kind() == Routine.Kind.INLINE || routine.isLibrary()) {
            return Exprs.sequence(steps);
        }
        Expr twin = new DirectCall(routine(function, true), Exprs.reads(routine.parameters()), Site.NONE);
        return new If(Builtins.HOST_CALCULATES.on(Site.NONE), Exprs.sequence(steps), twin, Site.NONE);
    }

    /** The parts start with the parameters and the body. */
    Expr lambda(CoreForm core, List<Term> parts, Scope outer, String name, Site site) {
        List<Term.Name> parameters = core.parameters(parts.get(0));
        Routine routine = declare(name, Routine.Kind.PROCEDURE, site, parameters);
        Closure closure = close(routine, parts.get(0), parts.get(1), outer);
        List<Term.Name> names = new ArrayList<>();
        for (Scope.Binding binding : outer.bindings()) {
            names.add(binding.name());
        }
        lowering.spend(parts.get(1), parts.get(1).size() + names.size());
        Scope scope = outer.inside(name, lowering.alwaysCalculates)
                .withoutVariables()
                .with(names, routine.captures().subList(1, 1 + names.size()))
                .with(parameters, routine.parameters());
        routine.setBody(lowering.branch(parts.get(1), scope));
        return closure;
    }

    /** Gives the routine the captures that {@link Terms} describes: the template, the variables, and logic variables. */
    private static Closure close(Routine routine, Term parameters, Term body, Scope scope) {
        Template template = new Template();
        List<String> names = new ArrayList<>(List.of("closure"));
        List<Expr> captured = new ArrayList<>();
        List<Object> bindings = new ArrayList<>();
        for (Scope.Binding binding : scope.bindings()) {
            bindings.add(binding.name().symbol);
            bindings.add(template.number(new LogicVariable(binding.name().symbol)));
            names.add(binding.name().bare());
            captured.add(binding.variable().read());
        }
        for (LogicVariable variable : body.variables()) {
            Scope.Slot slot = scope.slot(variable);
            if (slot != null) {
                template.number(variable);
                names.add(variable.name().name());
                captured.add(scope.read(slot));
            }
        }
        List<Object> items = List.of(
                Symbol.of("closure"),
                template.of(parameters),
                template.of(body),
                Template.chain(bindings, Template.constant(Atom.VOID)));
        captured.add(0, new Constant(Template.chain(items, Template.constant(Atom.NULL))));
        routine.captures().addAll(IrFactory.variables(names));
        routine.describe(new Captures(names));
        return new Closure(routine, captured);
    }

    /** It prints as the first function, and can be called as any. With {@code folds}, also as {@code left-associative} says. */
    Expr value(Operator operator, boolean folds) {
        Closure value = folds ? makeValue(operator, true) : values.get(operator);
        if (value == null) {
            value = makeValue(operator, operator.functions.size() > 1);
            values.put(operator, value);
        }
        return new Closure(value.routine(), value.captured());
    }

    private Closure makeValue(Operator operator, boolean variadic) {
        Defun first = operator.functions.get(0);
        Routine routine = declare(first, Routine.Kind.INLINE);
        if (variadic) {
            routine.parameters().clear();
            routine.parameters().add(new Variable("arguments"));
            routine.setSignature(new Signature(0, 0, true, 0));
        }
        Routine target = variadic ? spreader(operator) : routine(first, lowering.alwaysCalculates);
        routine.setBody(new DirectCall(target, Exprs.reads(routine.parameters()), Site.NONE));
        return close(routine, first.parameterVector(), first.wholeBody(), new Scope("", false));
    }

    /** A routine that takes a list of arguments, and calls the function for their count. */
    Routine spreader(Operator operator) {
        Routine routine = spreaders.get(operator);
        if (routine == null) {
            routine = new Routine(operator.name, Routine.Kind.PART, Site.NONE);
            spreaders.put(operator, routine);
            routine.parameters().add(new Variable("arguments"));
            routine.setSignature(Signature.fixed(1));
            Expr list = routine.parameters().get(0).read();
            Expr choice = Builtins.WRONG_COUNT.on(Site.NONE, Exprs.text(operator.expectation()), list);
            Defun binary = operator.function(2);
            if (operator.isLeftAssociative() && binary != null) {
                choice = new If(Primitives.IS_PAIR.on(Site.NONE, list), fold(binary, routine, list), choice, Site.NONE);
            }
            for (Defun function : operator.functions) {
                Expr test = Builtins.HAS_LENGTH.on(Site.NONE, Exprs.integer(function.parameters.size()), list);
                choice = new If(test, callWithItems(function, list, lowering.alwaysCalculates), choice, Site.NONE);
            }
            routine.setBody(choice);
        }
        return routine;
    }

    private Expr fold(Defun binary, Routine spreader, Expr list) {
        BlockBuilder steps = new BlockBuilder();
        Expr rest = steps.declare("rest", Primitives.CDR.on(Site.NONE, list)).read();
        steps.require(Primitives.IS_PAIR.on(Site.NONE, rest), Primitives.CAR.on(Site.NONE, list));
        Expr first = callWithItems(binary, list, lowering.alwaysCalculates);
        Expr shorter = Primitives.CONS.on(Site.NONE, first, Primitives.CDR.on(Site.NONE, rest));
        return steps.endingIn(new DirectCall(spreader, List.of(shorter), Site.NONE));
    }

    /** Calls with the first items of a list that has enough. */
    Expr callWithItems(Defun function, Expr list, boolean calculates) {
        BlockBuilder steps = new BlockBuilder();
        List<Expr> items = new ArrayList<>();
        Expr rest = list;
        for (int i = 0; i < function.parameters.size(); i++) {
            Expr pair = steps.declare("pair", rest).read();
            items.add(Primitives.CAR.on(Site.NONE, pair));
            rest = Primitives.CDR.on(Site.NONE, pair);
        }
        return steps.endingIn(new DirectCall(routine(function, calculates), items, Site.NONE));
    }
}
