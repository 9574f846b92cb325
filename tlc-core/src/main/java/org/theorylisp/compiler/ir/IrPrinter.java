package org.theorylisp.compiler.ir;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Symbol;

/** Prints a unit as S-expressions, a routine to a paragraph. Names that would clash get a number. */
public final class IrPrinter implements Visitor<Form> {
    private final Notes notes;
    private final Names routines = new Names();
    private Names variables = new Names();

    /** What a pass has decided about a routine, variable, node or state. The printer shows it in square brackets. */
    public interface Notes {
        Notes NONE = subject -> "";

        /** Empty if there is nothing to say. */
        String on(Object subject);
    }

    private static final class Names {
        private final IdentityHashMap<Object, String> given = new IdentityHashMap<>();
        private final Map<String, Integer> counts = new HashMap<>();

        String of(Object named, String wanted) {
            return given.computeIfAbsent(named, key -> {
                int count = counts.merge(wanted, 1, Integer::sum);
                return wanted.replace(' ', '-') + (count == 1 ? "" : "." + count);
            });
        }
    }

    private IrPrinter(Notes notes) {
        this.notes = notes;
    }

    public static String print(Unit unit, Notes notes) {
        IrPrinter printer = new IrPrinter(notes);
        StringBuilder out = new StringBuilder();
        for (Routine routine : unit.routines()) {
            out.append(out.isEmpty() ? "" : "\n");
            printer.define(routine).write(out, 0);
            out.append('\n');
        }
        return out.toString();
    }

    private Form define(Routine routine) {
        variables = new Names();
        Form form = Form.list(lowerCase(routine.kind())).lead(Form.atom(name(routine) + note(routine)));
        for (Routine.Mark mark : Routine.Mark.values()) {
            if (routine.has(mark)) {
                form.lead(Form.atom(":" + lowerCase(mark).replace('_', '-')));
            }
        }
        if (!routine.captures().isEmpty()) {
            form.lead(declare("captures", routine.captures()));
        }
        return form.lead(declare("", routine.parameters())).add(routine.body().accept(this));
    }

    private String note(Object subject) {
        String note = notes.on(subject);
        return note.isEmpty() ? "" : "[" + note + "]";
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private String name(Routine routine) {
        return routines.of(routine, routine.name().isEmpty() ? "top" : routine.name());
    }

    private String name(Variable variable) {
        return variables.of(variable, variable.name());
    }

    private String declare(Variable variable) {
        return name(variable) + note(variable);
    }

    private Form declare(String head, List<Variable> declared) {
        Form form = Form.list(head);
        declared.forEach(variable -> form.lead(Form.atom(declare(variable))));
        return form;
    }

    /** The words stay on the first line, and the operands follow. */
    private Form node(Expr node, String head, List<Expr> operands, String... words) {
        Form form = Form.list(head + note(node));
        for (String word : words) {
            form.lead(Form.atom(word));
        }
        return addAll(form, operands);
    }

    private Form addAll(Form form, List<Expr> exprs) {
        exprs.forEach(expr -> form.add(expr.accept(this)));
        return form;
    }

    private Form binding(Variable variable, Expr value) {
        Form given = value.accept(this);
        return Form.list(declare(variable)).lead(given);
    }

    private static String quote(String text) {
        return '"' + text.replace("\n", "\\n") + '"';
    }

    @Override
    public Form visit(Constant constant) {
        Object value = constant.value();
        if (value instanceof Double) {
            return Form.atom(value.toString());
        }
        String text = value instanceof PackedTable ? "<table>" : value == Atom.VOID ? "void" : Printer.brief(value);
        return Form.atom((value instanceof Pair || value instanceof Symbol ? "'" : "") + text.replace("\n", "\\n"));
    }

    @Override
    public Form visit(Local local) {
        return Form.atom(name(local.variable()));
    }

    @Override
    public Form visit(Assign assign) {
        return node(assign, "assign", List.of(assign.value()), name(assign.variable()));
    }

    @Override
    public Form visit(Let let) {
        Form bindings = Form.list("");
        Expr rest = let;
        for (; rest instanceof Let next; rest = next.body()) {
            bindings.add(binding(next.variable(), next.value()));
        }
        return Form.list("let").lead(bindings).add(rest.accept(this));
    }

    @Override
    public Form visit(If choice) {
        return addAll(
                Form.list("if" + note(choice)).lead(choice.test().accept(this)),
                List.of(choice.then(), choice.otherwise()));
    }

    @Override
    public Form visit(Switch choice) {
        Form form = Form.list("switch").lead(choice.selector().accept(this));
        for (Expr.Case arm : choice.cases()) {
            List<Integer> keys = arm.keys();
            int last = keys.get(keys.size() - 1);
            boolean isRange = keys.size() > 2 && last - keys.get(0) == keys.size() - 1;
            form.add(Form.list(isRange ? keys.get(0) + ".." + last : keys.toString())
                    .add(arm.body().accept(this)));
        }
        return form.add(Form.list("else").add(choice.otherwise().accept(this)));
    }

    @Override
    public Form visit(Sequence sequence) {
        return node(sequence, "begin", sequence.steps());
    }

    @Override
    public Form visit(Closure closure) {
        return node(closure, "closure", closure.captured(), name(closure.routine()));
    }

    @Override
    public Form visit(Call call) {
        return node(call, "call", Walk.children(call));
    }

    @Override
    public Form visit(DirectCall call) {
        return node(call, "direct", call.operands(), name(call.routine()));
    }

    @Override
    public Form visit(Operation operation) {
        Primitive primitive = operation.primitive();
        return node(operation, primitive.owner().getSimpleName() + "." + primitive.methodName(), operation.operands());
    }

    @Override
    public Form visit(Try tried) {
        return node(tried, "try", List.of(tried.body()))
                .add(node(tried, "catch", List.of(tried.handler()), declare(tried.message())));
    }

    @Override
    public Form visit(Speculate speculate) {
        return node(speculate, "speculate", Walk.children(speculate));
    }

    @Override
    public Form visit(Loop loop) {
        Form bindings = Form.list("");
        for (int i = 0; i < loop.initial().size(); i++) {
            bindings.add(binding(loop.head().variables().get(i), loop.initial().get(i)));
        }
        return Form.list(variables.of(loop.head(), "loop"))
                .lead(bindings)
                .add(loop.body().accept(this));
    }

    @Override
    public Form visit(Recur recur) {
        return node(recur, "recur", recur.values(), variables.of(recur.head(), "loop"));
    }

    @Override
    public Form visit(Frame frame) {
        return node(frame, "frame", List.of(frame.body()));
    }

    @Override
    public Form visit(Lookup lookup) {
        return node(lookup, "lookup", Walk.children(lookup), lowerCase(lookup.place()), quote(lookup.name()));
    }

    @Override
    public Form visit(Store store) {
        return node(store, "store", List.of(store.value()), lowerCase(store.place()), quote(store.name()));
    }

    @Override
    public Form visit(Machine machine) {
        Form form = Form.list((machine.whole() ? "machine" : "states") + note(machine))
                .lead(machine.tapes().accept(this))
                .lead(machine.start().accept(this))
                .lead(declare("", machine.symbols()));
        machine.states().forEach(state -> form.add(state(state)));
        return form;
    }

    private Form state(State state) {
        Form form = Form.list("state" + note(state)).lead(Form.atom(state.number() + " " + state.path()));
        if (state.base() != null) {
            form.add(Form.list("base").lead(state.base().accept(this)));
        }
        addOutput(form, state.output());
        for (Transition transition : state.transitions()) {
            Form edge =
                    Form.list("when" + note(transition)).lead(transition.test().accept(this));
            for (Move move : transition.moves()) {
                edge.add(
                        move.kind() == Move.Kind.WRITE
                                ? Form.list("write").lead(move.symbol().accept(this))
                                : Form.atom(lowerCase(move.kind())));
            }
            addOutput(edge, transition.output());
            form.add(edge.add(Form.atom(
                    switch (transition.target()) {
                        case State.REJECT -> "reject";
                        case State.HALT -> "halt";
                        case State.ACCEPT -> "accept";
                        default -> "goto " + transition.target();
                    })));
        }
        return form;
    }

    private void addOutput(Form form, Expr output) {
        if (!Exprs.is(output, Atom.VOID)) {
            form.add(Form.list("output").lead(output.accept(this)));
        }
    }
}
