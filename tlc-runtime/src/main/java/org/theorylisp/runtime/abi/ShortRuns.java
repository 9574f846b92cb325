package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.tape.LetterList;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * Finds the decision of a short run on one tape from the machine's rules, straight over the list that it is given. Making a
 * {@link Tape} and entering the machine's code would take longer than the steps.
 */
final class ShortRuns {
    /** No decision: the run is long, fails, or needs more than the rules. It has had no effect, and can start again on a tape. */
    static final int UNDECIDED = TransitionTable.FIRST_STATE;

    /**
     * Compiled code is the quicker for more, counted from one move of the head to the next. It also bounds where the head starts, so
     * {@link Alphabet#scratch} must hold twice as many cells.
     */
    private static final int MOST_MOVES = 64;

    private static final int MOST_FUSED = 16;

    // A move is the code that it leaves in the cell; the row that it reaches, which indexes as it is; and the way of
    // the head, plus two.
    private static final int WAY_SHIFT = 30;
    private static final int ROW_SHIFT = Byte.SIZE;
    private static final int ROW_MASK = (1 << WAY_SHIFT) - (1 << ROW_SHIFT);
    private static final int FIRST_ROW = TransitionTable.rowOf(TransitionTable.FIRST_STATE) << ROW_SHIFT;

    /** Leads to no row, like a move that is not yet known. */
    private static final int NO_MOVE = 1;

    private final StateRules rules;
    private final Alphabet alphabet;

    /** By row and code; 0 until it is asked for. */
    private final int[] moves;

    ShortRuns(StateRules rules, Alphabet alphabet) {
        this.rules = rules;
        this.alphabet = alphabet;
        this.moves = new int[rules.rows() << ROW_SHIFT];
    }

    /** For when more steps have become known. */
    void clear() {
        rules.forget();
        Arrays.fill(moves, 0);
    }

    /** The tape is as a program gives it: the head's position, and then the cells. */
    int decide(Object tape) {
        return tape instanceof Pair whole && whole.car() instanceof Long head && head > 0 && head < MOST_MOVES
                ? run(whole.cdr(), head.intValue())
                : UNDECIDED;
    }

    /** A cell is taken from the list when the head first comes to it. */
    private int run(Object list, int first) {
        byte[] cells = alphabet.scratch();
        int[] known = moves;
        Object rest = list;
        int spelt = 0;
        int length = 0;
        int head = first;
        int row = FIRST_ROW;
        for (int left = MOST_MOVES; left > 0 && head > 0; left--) {
            int code = cells[head] & 0xff;
            while (length <= head) {
                if (rest.getClass() == Pair.class) {
                    code = alphabet.code(((Pair) rest).plainCar());
                    rest = ((Pair) rest).plainCdr();
                } else if (rest instanceof LetterList letters) {
                    code = alphabet.codeOfLetter(letters.text.pointAt(letters.from + spelt++));
                    rest = letters.from + spelt == letters.text.length() ? Atom.NULL : rest;
                } else if (rest == Atom.NULL && length >= first) {
                    code = Alphabet.NULL;
                } else if (rest instanceof Pair pair) {
                    code = alphabet.code(pair.car());
                    rest = pair.cdr();
                } else {
                    return UNDECIDED;
                }
                cells[length++] = (byte) code;
            }
            int move = known[row + code];
            if ((move & ROW_MASK) < FIRST_ROW) {
                move = move == 0 ? learn(row + code) : move;
                if ((move & ROW_MASK) < FIRST_ROW) {
                    return move != NO_MOVE && Pair.isList(rest)
                            ? TransitionTable.stateOf((move & ROW_MASK) >> ROW_SHIFT)
                            : UNDECIDED;
                }
            }
            cells[head] = (byte) move;
            row = move & ROW_MASK;
            // With branches the next cell can be read before this move is known.
            if (move >>> WAY_SHIFT == 3) {
                head++;
            } else if (move >>> WAY_SHIFT == 1) {
                head--;
            }
        }
        return UNDECIDED;
    }

    /** Follows the steps up to the next move of the head. One that tallies has an effect. */
    private int learn(int index) {
        int row = index >> ROW_SHIFT;
        int code = index & 0xff;
        int way = 0;
        for (int steps = 0; steps < MOST_FUSED && way == 0 && row >= FIRST_ROW >> ROW_SHIFT; steps++) {
            int entry = rules.entry(row, code);
            if (entry == TransitionTable.NO_STEP || rules.counts(row, code) != 0) {
                moves[index] = NO_MOVE;
                return NO_MOVE;
            }
            code = (entry & TransitionTable.KEEP) != 0 ? code : entry & 0xff;
            way = (entry & TransitionTable.LEFT) != 0 ? -1 : (entry & TransitionTable.RIGHT) != 0 ? 1 : 0;
            row = entry >> TransitionTable.ROW_SHIFT;
        }
        moves[index] = ((way + 2) << WAY_SHIFT) | (row << ROW_SHIFT) | code;
        return moves[index];
    }
}
