package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.library.Library;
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

    final SymbolTable table;
    final NameLowering names;
    final Binder binder;
    private final boolean wholeProgram;
    /** The top-level forms by number, except the definitions of constants. */
    private final Map<Integer, BoundExpr> steps = new HashMap<>();

    private int formNumber;
    private boolean exports;
    private @Nullable Speculation speculation;
    private Map<Integer, BoundExpr> fastSteps = Map.of();

    private UnitBuilder(Span origin, Set<String> includedFiles, boolean inFrame, boolean wholeProgram) {
        table = new SymbolTable(IrFactory.topLevel(Routine.Kind.PART, origin, Expr.VOID), includedFiles);

        names = new NameLowering(table, inFrame, wholeProgram);
        binder = new Binder(table, names);
        this.wholeProgram = wholeProgram;
    }

    /**
     * Without {@code analyse}, every variable that a call could see is dynamic. With {@code exports}, each global's cell
     * holds its value even if no code needs to look there.
     */
    public static Unit program(
            List<TopForm> forms,
            Reachability reachability,
            Span origin,
            Set<String> includedFiles,
            boolean analyse,
            boolean exports) {
        UnitBuilder builder = new UnitBuilder(origin, includedFiles, false, true);
        builder.exports = exports;
        builder.table.isLiteral = !analyse;
        boolean closed = analyse && !reachability.isOpen();
        builder.table.hasHooks = analyse && reachability.needsCompiler();
        List<BoundExpr> boundExprs = new ArrayList<>();
        for (TopForm form : forms) {
            boolean unused = closed && reachability.isUnused(form.node());
            if (unused) {
                builder.table.otherNames.add(Objects.requireNonNull(Nodes.written(form.node())));
            }
            boundExprs.add(builder.report(form, unused ? () -> Expr.VOID : builder.topLevel(form.node())));
        }
        builder.table.wantsShortcuts = analyse && !closed;
        List<Routine> kept = builder.keepProcedures();
        if (builder.table.hasHooks) {
            builder.table.numberTemplates();
            boundExprs.add(0, () -> StoredSyntax.store(TopForm.nodes(forms), builder.table));
        }
        builder.resolve(closed);
        builder.lowerProcedures();
        if (analyse && !closed && Speculation.isPossible(builder.table)) {
            boundExprs.add(0, builder.speculate(forms, new UnitBuilder(origin, includedFiles, false, true)));
        }
        return builder.finish(boundExprs, closed, kept);
    }

    private BoundExpr speculate(List<TopForm> forms, UnitBuilder fast) {
        for (TopForm form : forms) {
            fast.topLevel(form.node());
        }
        fast.resolve(true);
        fast.lowerProcedures();
        Speculation made = new Speculation(fast.table, table);
        made.guardProcedures();
        speculation = made;
        fastSteps = fast.steps;
        return Speculation::start;
    }

    /** Code that joins a running program, and gives the value of its last form. */
    public static Unit increment(List<Node> forms, Span origin, Set<String> includedFiles, boolean inFrame) {
        UnitBuilder builder = joining(origin, includedFiles, inFrame, false);
        return builder.lowerOpen(builder.bindAll(forms));
    }

    static UnitBuilder joining(Span origin, Set<String> includedFiles, boolean inFrame, boolean hasHooks) {
        UnitBuilder builder = new UnitBuilder(origin, includedFiles, inFrame, false);
        builder.table.hasHooks = hasHooks;
        return builder;
    }

    /** Walks over a whole program as was done when it was compiled. It has at least one form. */
    static UnitBuilder rebind(List<Node> forms, Set<String> includedFiles) {
        UnitBuilder builder = new UnitBuilder(forms.get(0).span(), includedFiles, false, true);
        builder.table.hasHooks = true;
        builder.bindAll(forms);
        return builder;
    }

    List<BoundExpr> bindAll(List<Node> forms) {
        List<BoundExpr> boundExprs = new ArrayList<>();
        for (Node form : forms) {
            boundExprs.add(topLevel(form));
        }
        return boundExprs;
    }

    /** As if it stood at top level, wherever it was written. */
    Activation bindProcedure(Node.ProcedureExpr node, String name) {
        return new ProcedureBinder(binder).bind(node, name, scope(0));
    }

    Unit lowerOpen(List<BoundExpr> boundExprs) {
        table.wantsShortcuts = true;
        resolve(false);
        lowerProcedures();
        return finish(boundExprs, false, List.of());
    }

    /** A definition here is sure to have run before any later form does. */
    private BoundExpr topLevel(Node node) {
        if (node instanceof Node.Apply call && call.isCallOf("begin") && !call.splices()) {
            List<BoundExpr> parts = new ArrayList<>();
            for (Node part : call.arguments()) {
                parts.add(topLevel(part));
            }
            return () -> Exprs.sequence(BoundExpr.lowerAll(parts));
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
                global.startsPlain |= PolishBinder.isPlain(define.value());
                StaticValue staticValue = binder.staticValue(define.value(), written, scope(number + 1));
                global.defined = staticValue;
                if (staticValue instanceof StaticValue.OfProcedure known) {
                    known.activation().holder = written;
                }
                return () -> names.defineConstant(global, staticValue, exports);
            }
        }
        LoopSite hook = table.hasHooks && LoopSite.mayRunLong(node) ? LoopSite.at(node, scope(number), table) : null;
        BoundExpr general = binder.bind(node, scope(number));
        BoundExpr step = hook == null ? general : () -> hook.beforeForm(general.lower());
        steps.put(number, step);
        return () -> speculation == null
                ? step.lower()
                : speculation.guardForm(number, Objects.requireNonNull(fastSteps.get(number)), step.lower());
    }

    Scope scope(int form) {
        return new Scope(table.root, null, null, form);
    }

    private BoundExpr report(TopForm form, BoundExpr bound) {
        if (form.report() == Report.VERBOSE) {
            Expr before = IrFactory.announce(Unparser.shown(form.node()));
            return () -> Exprs.then(before, PRINT_RESULT.on(Site.NONE, Exprs.text("Result: "), bound.lower()));
        }
        boolean silent = form.report() == Report.NOTHING
                || form.node() instanceof Node.Define
                || Nodes.constant(form.node()) == Atom.VOID;
        return silent ? bound : () -> ECHO.on(Site.NONE, bound.lower());
    }

    private void resolve(boolean closed) {
        table.isOpen = !closed;
        for (Global global : table.globals.values()) {
            if (wholeProgram && global.definitions > 0 && global.provided != null && Library.givesWay(global.name)) {
                global.provided = null;
            }
        }
        if (closed) {
            ClosedScopes.resolve(table);
        } else {
            OpenScopes.resolve(table);
        }
    }

    void lowerProcedures() {
        for (Global global : table.globals.values()) {
            findNewBindings(global);
        }
        for (Activation procedure : table.procedures) {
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
        for (Activation procedure : table.procedures) {
            Routine routine = procedure.routine();
            if (!routine.isLibrary() && (table.isLiteral || routine.kind() == Routine.Kind.AUTOMATON)) {
                table.escaping.add(procedure);
                kept.add(routine);
            }
        }
        return kept;
    }

    private Unit finish(List<BoundExpr> boundExprs, boolean closed, List<Routine> kept) {
        table.root.routine().setBody(Exprs.sequence(BoundExpr.lowerAll(boundExprs)));
        return new Unit(table.root.routine(), wholeProgram, closed, argumentNames(closed), kept);
    }

    /** Deals with the variables that no {@link Binding} stands for: those that {@code set!} makes, and {@code $n}. */
    private void findNewBindings(Global global) {
        int number = Nodes.argumentNumber(global.name);
        boolean creatable = !table.reflections.isEmpty()
                && global.definedIn > table.reflections.get(0).scope.form();
        for (Reference reference : global.references) {
            Activation activation = reference.scope.activation();
            if (reference.own != null) {
                continue;
            }
            boolean reads = reference.role == Reference.Role.READ || reference.role == Reference.Role.CALL;
            activation.bindsArguments |=
                    number > 0 && activation.isPolish() && (!reads || number > ProcedureBinder.MOST_DIRECT_ARGUMENTS);
            if (number > 0 && reference.role == Reference.Role.WRITE) {
                table.assignedArguments.add(global.name);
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
    List<String> argumentNames(boolean closed) {
        List<String> reserved = new ArrayList<>();
        for (int i = 1; !closed && i <= ProcedureBinder.MOST_DIRECT_ARGUMENTS; i++) {
            reserved.add("$" + i);
        }
        boolean anyBound = !closed;
        for (Activation procedure : table.procedures) {
            anyBound |= procedure.bindsArguments || procedure.bindsArgumentsForItems;
        }
        for (String name : anyBound ? table.globals.keySet() : Set.<String>of()) {
            if (Nodes.argumentNumber(name) > 0 || name.equals("nargs")) {
                reserved.add(name);
            }
        }
        return reserved;
    }
}
