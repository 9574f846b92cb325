package org.theorylisp.compiler.machine.markov;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.theorylisp.compiler.machine.model.Verdict;

/**
 * A chain with constant weights. Every state can be reached from the first, which is the start.
 *
 * @param exact whether the author's weights were all integers or fractions
 */
public record MarkovChain(List<Row> states, boolean exact) {
    /**
     * A state. The chance of a move is its weight over the sum of all the state's weights, which are positive.
     *
     * @param place where it comes among the states as they are written
     * @param moves the weights of the moves to states, by their indexes
     * @param endings those of the moves that end the run
     */
    public record Row(String name, int place, Map<Integer, BigInteger> moves, Map<Verdict, BigInteger> endings) {
        BigInteger total() {
            return Stream.concat(moves.values().stream(), endings.values().stream())
                    .reduce(BigInteger.ZERO, BigInteger::add);
        }
    }
}
