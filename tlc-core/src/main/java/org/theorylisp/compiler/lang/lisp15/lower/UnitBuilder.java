package org.theorylisp.compiler.lang.lisp15.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.lisp15.syntax.TopForm;
import org.theorylisp.compiler.source.InternalErrors;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.lisp15.SexpPrinter;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Lowers top-level forms to a unit. */
public final class UnitBuilder {
    private static final Primitive PRINT_LINE =
            new Primitive(SexpPrinter.class, "printLine", Type.OTHER, Effects.STATEFUL);

    private final List<TopForm> forms;
    private final Globals globals;
    private final Span origin;

    /** By form: its value, which for a {@code DEFINE} is the list of its names. */
    private final List<Expr> values = new ArrayList<>();

    public UnitBuilder(List<TopForm> forms, Globals globals, Span origin, Diagnostics diagnostics) {
        this.forms = forms;
        this.globals = globals;
        this.origin = origin;
        for (TopForm form : forms) {
            try {
                values.add(lower(form, new Lowering(globals, diagnostics, values.size())));
            } catch (RuntimeException thrown) {
                throw InternalErrors.on(form.source().span(), thrown);
            }
        }
    }

    private static Expr lower(TopForm form, Lowering lowering) {
        if (!(form instanceof TopForm.Define define)) {
            return lowering.lower(((TopForm.Evaluation) form).node());
        }
        List<Object> names = new ArrayList<>();
        for (TopForm.Entry entry : define.entries()) {
            lowering.define(entry);
            names.add(Symbol.of(entry.name()));
        }
        return new Constant(Pair.list(names.toArray()));
    }

    public Unit program(Report report, boolean closed) {
        return unit(steps(report), true, closed);
    }

    /** Code that joins a running instance. */
    public Unit increment(Report report) {
        return unit(steps(report), false, false);
    }

    /** Java finds each function under its name, and in lower case too, as an M-expression spells it. */
    public Unit forJava(boolean closed) {
        List<Expr> steps = steps(Report.NOTHING);
        for (TopForm.Entry entry : globals.latest.values()) {
            steps.add(store(entry.name(), entry));
            String spelt = entry.name().toLowerCase(Locale.ROOT);
            if (!globals.isKnown(spelt)) {
                steps.add(store(spelt, entry));
            }
        }
        return unit(steps, true, closed);
    }

    private List<Expr> steps(Report report) {
        List<Expr> steps = new ArrayList<>();
        for (int i = 0; i < forms.size(); i++) {
            TopForm form = forms.get(i);
            boolean printed = !form.loaded() && report == Report.ECHO && form instanceof TopForm.Evaluation;
            for (TopForm.Entry entry : form.entries()) {
                if (globals.needsCell(entry)) {
                    steps.add(store(entry.name(), entry));
                }
            }
            if (!form.loaded() && report == Report.VERBOSE) {
                steps.add(print(
                        "Expression: ",
                        Exprs.text(SexpPrinter.text(form.source().value()))));
                steps.add(print("Result: ", values.get(i)));
            } else {
                steps.add(printed ? print("", values.get(i)) : values.get(i));
            }
        }
        return steps;
    }

    private Expr store(String name, TopForm.Entry entry) {
        return new Store(name, Place.GLOBAL, new Closure(globals.routine(entry), List.of()));
    }

    private static Expr print(String label, Expr value) {
        return PRINT_LINE.on(Site.NONE, Exprs.text(label), value);
    }

    private Unit unit(List<Expr> steps, boolean first, boolean closed) {
        steps.add(Expr.VOID);
        return new Unit(
                IrFactory.topLevel(Routine.Kind.PART, origin, Exprs.sequence(steps)),
                first,
                closed,
                List.of(Program.LISP_1_5));
    }
}
