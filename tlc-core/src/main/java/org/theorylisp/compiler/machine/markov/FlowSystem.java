package org.theorylisp.compiler.machine.markov;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Equations that say of each node that what flows out equals what flows in. A node's outflow along an arc is the node's
 * unknown times the arc's weight. All flow leaves in the end, so there is one solution, and it is positive.
 *
 * @param arcs for each node, the weights of its arcs to other nodes
 * @param exits for each node, the weight with which it leads outside
 * @param inflow what each node gets from outside
 */
record FlowSystem(List<Sum> arcs, List<BigInteger> exits, List<BigInteger> inflow) {
    /** Weights for some of the nodes; also the sum of those nodes' unknowns, each times its weight. */
    static final class Sum {
        final int[] nodes;
        final BigInteger[] weights;

        Sum(Map<Integer, BigInteger> terms) {
            nodes = terms.keySet().stream().mapToInt(Integer::intValue).toArray();
            weights = terms.values().toArray(BigInteger[]::new);
        }
    }

    int size() {
        return arcs.size();
    }

    BigInteger outflow(int node) {
        return Arrays.stream(arcs.get(node).weights).reduce(exits.get(node), BigInteger::add);
    }
}
