package org.theorylisp.compiler.lang.theory.scope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.library.BuiltinCalls;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Io;
import org.theorylisp.runtime.value.Atom;

/** Lowers top-level forms to a unit. */
public final class UnitBuilder {
    private static final Primitive ECHO = new Primitive(Io.class, "echo", Type.OTHER, Effects.STATEFUL);

    private static final Primitive PRINT_RESULT = new Primitive(Io.class, "printResult", Type.OTHER, Effects.STATEFUL);

    private final Facts facts;
    private final NameLowering names;
    private final Binder binder;
    private final boolean wholeProgram;
    /** The top-level forms by number, except the definitions of constants. */
    private final Map<Integer, Term> steps = new HashMap<>();

    private int formNumber;
    private boolean exports;
    private @Nullable Speculation speculation;
    private Map<Integer, Term> fastSteps = Map.of();

    private UnitBuilder(Span origin, Set<String> includedFiles, boolean inFrame, boolean wholeProgram) {
        facts = new Facts(new Routine("", Routine.Kind.PART, new Site(origin, "", null)), includedFiles);
        BuiltinCalls builtins = new BuiltinCalls(includedFiles);
        names = new NameLowering(facts, builtins, inFrame, new Hints(facts, wholeProgram));
        binder = new Binder(facts, names, builtins);
        this.wholeProgram = wholeProgram;
    }

    /**
     * Without {@code analyse}, every variable that a call could see is dynamic. With {@code exports}, each global's cell
     * holds its value even if no code needs to look there.
     */
    public static Unit program(
            List<Form> forms, Reach reach, Span origin, Set<String> includedFiles, boolean analyse, boolean exports) {
        UnitBuilder builder = new UnitBuilder(origin, includedFiles, false, true);
        builder.exports = exports;
        builder.facts.isLiteral = !analyse;
        boolean closed = analyse && !reach.isOpen();
        List<Term> terms = new ArrayList<>();
        for (Form form : forms) {
            boolean unused = closed && reach.isUnused(form.node());
            if (unused) {
                builder.facts.otherNames.add(Objects.requireNonNull(Nodes.written(form.node())));
            }
            terms.add(builder.report(form, unused ? () -> Expr.VOID : builder.topLevel(form.node())));
        }
        builder.facts.wantsShortcuts = analyse && !closed;
        List<Routine> kept = builder.keepProcedures();
        builder.lowerProcedures(closed);
        if (analyse && !closed && Speculation.isPossible(builder.facts)) {
            terms.add(0, builder.speculate(forms, new UnitBuilder(origin, includedFiles, false, true)));
        }
        return builder.finish(terms, closed, kept);
    }

    private Term speculate(List<Form> forms, UnitBuilder fast) {
        for (Form form : forms) {
            fast.topLevel(form.node());
        }
        fast.lowerProcedures(true);
        Speculation made = new Speculation(fast.facts, facts);
        made.guardProcedures();
        speculation = made;
        fastSteps = fast.steps;
        return made::start;
    }

    /** Code that joins a running program, and gives the value of its last form. */
    public static Unit piece(List<Node> forms, Span origin, Set<String> includedFiles, boolean inFrame) {
        UnitBuilder builder = new UnitBuilder(origin, includedFiles, inFrame, false);
        List<Term> terms = new ArrayList<>();
        for (Node form : forms) {
            terms.add(builder.topLevel(form));
        }
        builder.facts.wantsShortcuts = true;
        builder.lowerProcedures(false);
        return builder.finish(terms, false, List.of());
    }

    /** A definition here is sure to have run before any later form does. */
    private Term topLevel(Node node) {
        if (node instanceof Node.Apply call && call.isCallOf("begin") && !call.splices()) {
            List<Term> parts = new ArrayList<>();
            for (Node part : call.arguments()) {
                parts.add(topLevel(part));
            }
            return () -> Exprs.sequence(Term.lowerAll(parts));
        }
        int number = formNumber++;
        String written = Nodes.written(node);
        if (written != null && (node instanceof Node.Define || !names.isInFrame(scope(number)))) {
            Global global = binder.global(written);
            global.definedIn = Math.min(global.definedIn, number);
            if (node instanceof Node.Define define
                    && Nodes.isSelfContained(define.value())
                    && global.definitions == 0) {
                global.definitions++;
                Meaning meaning = binder.meaning(define.value(), written, scope(number + 1));
                global.defined = meaning;
                return () -> names.defineConstant(global, meaning, exports);
            }
        }
        Term step = binder.bind(node, scope(number));
        steps.put(number, step);
        return () -> speculation == null
                ? step.lower()
                : speculation.guardForm(number, Objects.requireNonNull(fastSteps.get(number)), step.lower());
    }

    private Scope scope(int form) {
        return new Scope(facts.root, null, null, form);
    }

    private Term report(Form form, Term term) {
        if (form.report() == Report.VERBOSE) {
            Expr before =
                    Primitives.DISPLAY.on(Site.NONE, Exprs.text("Expression: " + Unparser.text(form.node()) + "\n"));
            return () -> Exprs.then(before, PRINT_RESULT.on(Site.NONE, Exprs.text("Result: "), term.lower()));
        }
        boolean silent = form.report() == Report.NOTHING
                || form.node() instanceof Node.Define
                || Nodes.constant(form.node()) == Atom.VOID;
        return silent ? term : () -> ECHO.on(Site.NONE, term.lower());
    }

    private void lowerProcedures(boolean closed) {
        facts.isOpen = !closed;
        if (closed) {
            ClosedScopes.resolve(facts);
        } else {
            OpenScopes.resolve(facts);
        }
        for (Global global : facts.globals.values()) {
            findNewBindings(global);
        }
        for (Activation procedure : facts.procedures) {
            if (procedure.isLive()) {
                procedure
                        .routine()
                        .setBody(Objects.requireNonNull(procedure.body).lower());
            }
        }
    }

    /** The program's automata have classes even if they are inlined or never used, and at {@code -O0} all it wrote has. */
    private List<Routine> keepProcedures() {
        List<Routine> kept = new ArrayList<>();
        for (Activation procedure : facts.procedures) {
            Routine routine = procedure.routine();
            if (!routine.isLibrary() && (facts.isLiteral || routine.kind() == Routine.Kind.AUTOMATON)) {
                facts.loose.add(procedure);
                kept.add(routine);
            }
        }
        return kept;
    }

    private Unit finish(List<Term> terms, boolean closed, List<Routine> kept) {
        facts.root.routine().setBody(Exprs.sequence(Term.lowerAll(terms)));
        return new Unit(facts.root.routine(), wholeProgram, closed, argumentNames(closed), kept);
    }

    /** Deals with the variables that no {@link Binding} stands for: those that {@code set!} makes, and {@code $n}. */
    private void findNewBindings(Global global) {
        int number = Reference.argumentNumber(global.name);
        boolean creatable = !facts.reflections.isEmpty()
                && global.definedIn > facts.reflections.get(0).scope.form();
        for (Reference reference : global.references) {
            Activation activation = reference.scope.activation();
            if (reference.own != null) {
                continue;
            }
            boolean reads = reference.role == Reference.Role.READ || reference.role == Reference.Role.CALL;
            activation.bindsArguments |=
                    number > 0 && activation.isPolish() && (!reads || number > ProcedureBinder.MOST_DIRECT_ARGUMENTS);
            if (number > 0 && reference.role == Reference.Role.WRITE) {
                facts.assignedArguments.add(global.name);
            }
            if (reference.role == Reference.Role.WRITE && activation.isLive() && names.mayCreate(reference)) {
                creatable = true;
                if (reference.scope.extent() != null) {
                    reference.scope.extent().needsFrame = true;
                }
            }
        }
        for (Reference reference : creatable ? global.references : List.<Reference>of()) {
            reference.dynamic |= reference.mayBeGlobal;
        }
    }

    /** A PN expression binds only the arguments that have a slot, so they need theirs before it runs. */
    private List<String> argumentNames(boolean closed) {
        List<String> reserved = new ArrayList<>();
        for (int i = 1; !closed && i <= ProcedureBinder.MOST_DIRECT_ARGUMENTS; i++) {
            reserved.add("$" + i);
        }
        boolean anyBound = !closed;
        for (Activation procedure : facts.procedures) {
            anyBound |= procedure.bindsArguments || procedure.bindsArgumentsForItems;
        }
        for (String name : anyBound ? facts.globals.keySet() : Set.<String>of()) {
            if (Reference.argumentNumber(name) > 0 || name.equals("nargs")) {
                reserved.add(name);
            }
        }
        return reserved;
    }
}
