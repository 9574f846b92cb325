package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;

/** Makes random code in the IR, with scopes, calls, loops and chains that are too large for one JVM method. */
final class RandomUnit {
    private static final List<Object> LITERALS = List.of(0L, 1L, 2L, 3L, -7L, 100L, 12_345L, Long.MAX_VALUE);

    private final Random random;
    private final boolean withReals;
    private final List<Variable> numbers = new ArrayList<>();
    private final List<Variable> assignable = new ArrayList<>();
    private final List<Routine> routines = new ArrayList<>();

    /** Holds a procedure of one argument, which may outlive the scope that it was made in. */
    private final Variable kept = new Variable("kept");

    private RandomUnit(long seed) {
        random = new Random(seed * 0x9e3779b97f4a7c15L);
        withReals = random.nextInt(4) == 0;
    }

    static Unit of(long seed, int size) {
        RandomUnit maker = new RandomUnit(seed);
        Routine entry = new Routine("top", Routine.Kind.PART, Site.NONE);
        Expr first = new Closure(maker.routine(0, 1, 1), List.of());
        List<Expr> steps = new ArrayList<>();
        steps.add(maker.let(size, List.of()));
        steps.add(new Call(maker.kept.read(), List.of(Exprs.integer(1)), Site.NONE));
        steps.replaceAll(step -> new Try(Primitives.DISPLAY.on(Site.NONE, step), new Variable("message"), Expr.VOID));
        entry.setBody(new Let(maker.kept, first, new Sequence(steps)));
        return new Unit(entry, true, true, List.of());
    }

    /** Gives a number. {@code loops} are those that it may jump to. */
    private Expr expr(int size, List<LoopHead> loops) {
        if (size <= 2) {
            return loops.isEmpty() || random.nextInt(3) == 0 ? leaf() : jump(pick(loops));
        }
        int part = 1 + random.nextInt(size / 2);
        return switch (random.nextInt(12)) {
            case 0, 1 -> let(size, loops);
            case 2 -> sum(operands(size, many(size)));
            case 3 -> clauses(size, loops);
            case 4 -> steps(size, loops);
            case 5 -> loop(size, loops);
            case 6 -> new If(test(part / 4), expr(part, loops), expr(size - part, loops), Site.NONE);
            case 7 ->
                new Try(
                        new If(test(part), Primitives.ERROR.on(Site.NONE, Exprs.text("failed")), leaf(), Site.NONE),
                        new Variable("message"),
                        expr(size - part, loops));
            case 8 -> withRoutine(size, loops);
            case 9 -> routines.isEmpty() ? withRoutine(size, loops) : call(pick(routines), size);
            case 10 -> Exprs.then(new Assign(kept, closure(routine(few(part), 1, part))), expr(size - part, loops));
            default -> Primitives.SUBTRACT.on(Site.NONE, expr(part, List.of()), expr(size - part, List.of()));
        };
    }

    private Expr leaf() {
        if (!numbers.isEmpty() && random.nextInt(5) > 0) {
            return pick(numbers).read();
        }
        return new Constant(withReals && random.nextInt(20) == 0 ? 0.5 : pick(LITERALS));
    }

    private Expr test(int size) {
        return Primitives.LESS.on(Site.NONE, expr(size, List.of()), leaf());
    }

    private int many(int size) {
        return 1 + random.nextInt(random.nextInt(3) == 0 ? Math.max(1, size / 3) : 3);
    }

    private int few(int size) {
        return Math.min(many(size) - 1, 90);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private List<Expr> operands(int size, int count) {
        List<Expr> operands = new ArrayList<>();
        while (operands.size() < count) {
            operands.add(expr(size / (count + 1), List.of()));
        }
        return operands;
    }

    private Expr sum(List<Expr> terms) {
        boolean leftFirst = random.nextBoolean();
        Expr sum = leaf();
        for (Expr term : terms) {
            sum = Primitives.ADD.on(Site.NONE, leftFirst ? sum : term, leftFirst ? term : sum);
        }
        return sum;
    }

    private Expr let(int size, List<LoopHead> loops) {
        int outer = numbers.size();
        int outerAssignable = assignable.size();
        int count = many(size);
        List<Expr> values = new ArrayList<>();
        while (values.size() < count) {
            values.add(sum(List.of(expr(size / 4 / count, List.of()))));
            numbers.add(new Variable("v"));
            if (random.nextInt(4) == 0) {
                assignable.add(numbers.get(numbers.size() - 1));
            }
        }
        Expr body = expr(size * 3 / 4, loops);
        assignable.subList(outerAssignable, assignable.size()).clear();
        return Exprs.let(leave(outer), values, body);
    }

    private List<Variable> declare(int count) {
        List<Variable> declared =
                Stream.generate(() -> new Variable("v")).limit(count).toList();
        numbers.addAll(declared);
        return declared;
    }

    private List<Variable> leave(int outer) {
        List<Variable> left = List.copyOf(numbers.subList(outer, numbers.size()));
        numbers.subList(outer, numbers.size()).clear();
        return left;
    }

    private Expr clauses(int size, List<LoopHead> loops) {
        int count = many(size);
        int share = size / (count + 1);
        Expr rest = expr(share, loops);
        for (int i = 0; i < count; i++) {
            rest = new If(
                    random.nextInt(count) < 2 ? test(1) : Primitives.LESS.on(Site.NONE, leaf(), new Constant(-1e300)),
                    expr(share, loops),
                    rest,
                    Site.NONE);
        }
        return rest;
    }

    private Expr steps(int size, List<LoopHead> loops) {
        List<Expr> steps = operands(size / 2, many(size));
        steps.replaceAll(step -> assignable.isEmpty() || random.nextBoolean()
                ? Primitives.DISPLAY.on(Site.NONE, step)
                : new Assign(pick(assignable), step));
        steps.add(expr(size / 2, loops));
        return new Sequence(steps);
    }

    /** Its first variable counts the turns down. */
    private Expr loop(int size, List<LoopHead> outerLoops) {
        List<Expr> initial = operands(1, few(size / 20));
        initial.add(0, Exprs.integer(2));
        int outer = numbers.size();
        LoopHead head = new LoopHead(declare(initial.size()));
        List<LoopHead> loops = new ArrayList<>(outerLoops);
        loops.add(head);
        Expr goesOn = Primitives.LESS.on(
                Site.NONE, Exprs.integer(0), head.variables().get(0).read());
        Expr body = new If(goesOn, expr(size * 3 / 4, loops), expr(size / 4, outerLoops), Site.NONE);
        leave(outer);
        return new Loop(head, initial, body);
    }

    private Expr jump(LoopHead head) {
        List<Expr> values = operands(1, head.variables().size() - 1);
        values.add(0, Primitives.SUBTRACT.on(Site.NONE, head.variables().get(0).read(), Exprs.integer(1)));
        return new Recur(head, values);
    }

    private Routine routine(int captures, int parameters, int size) {
        Routine routine =
                new Routine("f", random.nextBoolean() ? Routine.Kind.PROCEDURE : Routine.Kind.INLINE, Site.NONE);
        int outer = numbers.size();
        routine.captures().addAll(declare(captures));
        routine.parameters().addAll(declare(parameters));
        routine.setSignature(Signature.fixed(parameters));
        routine.setBody(expr(size, List.of()));
        leave(outer);
        return routine;
    }

    private Expr withRoutine(int size, List<LoopHead> loops) {
        Routine routine = routine(few(size / 10), few(size / 10), size / 2);
        routines.add(routine);
        Expr rest = random.nextBoolean()
                ? call(routine, size / 2)
                : Exprs.then(Primitives.DISPLAY.on(Site.NONE, call(routine, 1)), expr(size / 2, loops));
        routines.remove(routine);
        return rest;
    }

    private Expr closure(Routine routine) {
        return new Closure(routine, operands(1, routine.captures().size()));
    }

    private Expr call(Routine routine, int size) {
        if (random.nextBoolean()) {
            return new DirectCall(routine, operands(size, routine.inputs().size()), Site.NONE);
        }
        if (random.nextInt(8) == 0) {
            return new Call(kept.read(), operands(size, 1), Site.NONE);
        }
        Expr unknown = Primitives.CAR.on(Site.NONE, Primitives.CONS.on(Site.NONE, closure(routine), Expr.NULL));
        return new Call(unknown, operands(size, routine.parameters().size()), Site.NONE);
    }
}
