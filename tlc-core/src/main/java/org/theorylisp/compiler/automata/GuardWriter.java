package org.theorylisp.compiler.automata;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;

/** Writes the guards and actions for a {@link RuleWriter}, and notes the inputs and the tapes that they use. */
final class GuardWriter {
    /** Starts as the machine's own, which gains the further inputs only if the rules are used. */
    final TableLayout inputs;

    private final MachineStrategy strategy;

    // Each has a bit for each tape.
    private int read;
    private int written;
    private int left;
    private int right;

    GuardWriter(MachineStrategy strategy) {
        this.strategy = strategy;
        this.inputs = new TableLayout(strategy.machine);
        for (Expr value : strategy.layout().values()) {
            inputs.indexOf(value);
        }
    }

    boolean movesLeft() {
        return left != 0;
    }

    /** As the runtime's {@code TapeUse} takes it. */
    void packUse(Packer data) {
        data.number(strategy.machine.symbols().size())
                .number(read)
                .number(written)
                .number(left)
                .number(right);
    }

    /** Sees to what the guards take for granted: the tables learn nothing while an input holds a procedure, and an uncoded cell is an exit. */
    void admit(StateGuards guards) {
        for (Variable variable : guards.plainVariables()) {
            inputs.indexOf(variable.read());
        }
        noteRead(guards.tapes());
    }

    /** Null unless the test only compares the symbols with each other and with inputs. */
    @Nullable
    Guard read(Expr test, StepPath path) {
        StateGuards found = StateGuards.ofTests(List.of(test), strategy.machine.symbols());
        if (found == null || !strategy.keys().haveCodes(found.guards())) {
            return null;
        }
        List<Expr> used = Guard.keysOf(found.guards());
        for (Variable variable : found.plainVariables()) {
            used.add(variable.read());
        }
        for (Expr value : used) {
            if (!path.isInput(value)) {
                return null;
            }
        }
        admit(found);
        return found.guards().get(0);
    }

    private void noteRead(List<Integer> tapes) {
        for (int tape : tapes) {
            read |= 1 << tape;
        }
    }

    private String input(char tag, Expr value) {
        return new Packer().tag(tag).number(inputs.indexOf(value)).toString();
    }

    String guard(Guard guard) {
        Packer data = new Packer();
        if (guard instanceof Guard.Is is) {

            return (is.tape() == 0 ? data : data.tag('@').number(is.tape())) + symbol(is.key());
        }
        if (guard instanceof Guard.Same same) {

            return data.tag('s').number(same.tape()).number(same.other()).toString();
        }
        if (guard instanceof Guard.Learned learned) {
            List<Integer> tapes = learned.row().tapes();
            noteRead(tapes);
            boolean isFirst = tapes.equals(List.of(0));
            data.tag(isFirst ? 'r' : 'R').number(learned.row().offset()).number(learned.choice());
            for (int i = 0; !isFirst && i < TableLayout.MOST_TAPES; i++) {
                data.number(i < tapes.size() ? tapes.get(i) : -1);
            }
            return data.toString();
        }
        if (guard instanceof Guard.Choice choice) {
            return "?" + guard(choice.test()) + guard(choice.then()) + guard(choice.otherwise());
        }
        return guard == Guard.FALSE ? "f" : "t";
    }

    String actions(Transition transition) {
        StringBuilder actions = new StringBuilder();
        for (int tape = 0; tape < strategy.machine.symbols().size(); tape++) {
            actions.append(
                    transition.moves().isEmpty()
                            ? "j"
                            : action(transition.moves().get(tape), 1 << tape));
        }
        return actions.toString();
    }

    private String action(Move move, int tapeBit) {
        left |= move.kind() == Move.Kind.LEFT ? tapeBit : 0;
        right |= move.kind() == Move.Kind.RIGHT ? tapeBit : 0;
        written |= move.kind() == Move.Kind.WRITE ? tapeBit : 0;
        Integer slot = strategy.layout().slotOf(move);
        return switch (move.kind()) {
            case LEFT -> "<";
            case RIGHT -> ">";
            case STAY -> ".";
            case WRITE ->
                slot == null
                        ? symbol(move.symbol())
                        : new Packer().tag('w').number(slot).toString();
        };
    }

    private String symbol(Expr symbol) {
        KeyCodes keys = strategy.keys();
        return keys.isFixed(symbol)
                ? new Packer().tag('k').number(keys.fixedCode(symbol)).toString()
                : input('v', symbol);
    }
}
