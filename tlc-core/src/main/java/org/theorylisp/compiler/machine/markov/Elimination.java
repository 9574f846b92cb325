package org.theorylisp.compiler.machine.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Solves a {@link FlowSystem} by removing its nodes one by one (Grassmann, Taksar and Heyman). A pivot is the sum of the
 * weights that leave its node, so nothing is subtracted and small numbers keep their digits. The node with the fewest
 * paths through it goes first, which keeps a sparse system sparse. What is left when it has filled up is a matrix.
 */
final class Elimination {
    /** The rest is a matrix once the paths through every node are more than its entries over this. */
    private static final int SPARSITY = 128;

    private static final int LEAST_DENSE = 32;

    /** So many rows of the matrix are brought up to date together, while they are in the cache. */
    private static final int BLOCK = 16;

    private final Arithmetic numbers;
    private final List<Step> steps = new ArrayList<>();
    private final Arcs[] rows;

    /** For each node, those that lead to it or once did. */
    private final Arcs[] sources;

    private final int[] sourceCounts;
    private final double[] exits;
    private final boolean[] removed;

    /** For each node, 1 more than its place in the row that is being changed; else 0. */
    private final int[] places;

    private final PriorityQueue<Candidate> candidates = new PriorityQueue<>();
    private long operations;
    private long entries;

    /** A list of nodes with weights. */
    private static final class Arcs {
        int[] nodes;
        double[] weights;
        int size;

        Arcs(int capacity) {
            nodes = new int[capacity];
            weights = new double[capacity];
        }

        void add(int node, double weight) {
            if (size == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * size + 2);
                weights = Arrays.copyOf(weights, nodes.length);
            }
            nodes[size] = node;
            weights[size++] = weight;
        }

        /** Gives the weight that it had. */
        double remove(int node) {
            int place = 0;
            while (nodes[place] != node) {
                place++;
            }
            double weight = weights[place];
            nodes[place] = nodes[--size];
            weights[place] = weights[size];
            return weight;
        }

        Arcs trimmed() {
            nodes = Arrays.copyOf(nodes, size);
            weights = Arrays.copyOf(weights, size);
            return this;
        }
    }

    /** The removal of a node, with the arcs that it had by then. */
    private record Step(int node, double inversePivot, Arcs in, Arcs out) {}

    private record Candidate(long paths, int node) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return paths != other.paths ? Long.compare(paths, other.paths) : Integer.compare(node, other.node);
        }
    }

    Elimination(FlowSystem system, Arithmetic numbers) {
        this.numbers = numbers;
        int size = system.size();
        rows = new Arcs[size];
        sources = new Arcs[size];
        sourceCounts = new int[size];
        exits = new double[size];
        removed = new boolean[size];
        places = new int[size];
        Arrays.setAll(rows, node -> new Arcs(2));
        Arrays.setAll(sources, node -> new Arcs(2));
        for (int node = 0; node < size; node++) {
            FlowSystem.Sum arcs = system.arcs().get(node);
            for (int i = 0; i < arcs.nodes.length; i++) {
                link(node, arcs.nodes[i], numbers.of(arcs.weights[i]));
            }
            exits[node] = numbers.of(system.exits().get(node));
        }
        removeWhileSparse();
        removeAsMatrix(IntStream.range(0, size).filter(node -> !removed[node]).toArray());
    }

    /** How many products it took. */
    long operations() {
        return operations;
    }

    /** How many products {@link #solve} takes. */
    long entries() {
        return entries;
    }

    /** Replaces what flows into each node from outside by the node's unknown. */
    void solve(double[] values) {
        for (Step step : steps) {
            double unknown = numbers.checked(numbers.multiply(numbers.checked(values[step.node]), step.inversePivot));
            int[] targets = step.out.nodes;
            for (int i = 0; i < targets.length; i++) {
                values[targets[i]] = numbers.add(values[targets[i]], numbers.multiply(unknown, step.out.weights[i]));
            }
        }
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            double inflow = numbers.add(values[step.node], numbers.dot(step.in.weights, step.in.nodes, values));
            values[step.node] = numbers.checked(numbers.multiply(numbers.checked(inflow), step.inversePivot));
        }
    }

    private void link(int from, int to, double weight) {
        rows[from].add(to, weight);
        sources[to].add(from, 0);
        sourceCounts[to]++;
    }

    private long paths(int node) {
        return (long) sourceCounts[node] * rows[node].size;
    }

    private void offer(int node) {
        candidates.add(new Candidate(paths(node), node));
    }

    private void removeWhileSparse() {
        IntStream.range(0, rows.length).forEach(this::offer);
        for (Candidate next = candidates.poll(); next != null; next = candidates.poll()) {
            long left = (long) rows.length - steps.size();
            if (removed[next.node] || next.paths != paths(next.node)) {
                continue;
            }
            if (left >= LEAST_DENSE && next.paths * SPARSITY > left * left && next.paths > LEAST_DENSE) {
                candidates.clear();
                return;
            }
            remove(next.node);
        }
    }

    private void remove(int node) {
        removed[node] = true;
        Arcs out = rows[node];
        Arcs in = new Arcs(sourceCounts[node]);
        double inversePivot = inversePivot(node, out.weights, out.size);
        for (int i = 0; i < sources[node].size; i++) {
            int source = sources[node].nodes[i];
            if (!removed[source]) {
                double weight = rows[source].remove(node);
                in.add(source, weight);
                bypass(source, share(source, weight, node, inversePivot), out);
            }
        }
        sources[node] = in;
        for (int i = 0; i < out.size; i++) {
            sourceCounts[out.nodes[i]]--;
            offer(out.nodes[i]);
        }
        Arrays.stream(in.nodes).forEach(this::offer);
        keep(new Step(node, inversePivot, in, out.trimmed()));
    }

    private double inversePivot(int node, double[] weights, int count) {
        double pivot = numbers.checked(exits[node]);
        for (int i = 0; i < count; i++) {
            pivot = numbers.add(pivot, numbers.checked(weights[i]));
        }
        return numbers.inverse(pivot);
    }

    /** What the source takes over of each weight that leaves the node. It takes its part of the exit at once. */
    private double share(int source, double weight, int node, double inversePivot) {
        double share = numbers.checked(numbers.multiply(numbers.checked(weight), inversePivot));
        exits[source] = numbers.add(exits[source], numbers.multiply(share, exits[node]));
        return share;
    }

    private void bypass(int source, double share, Arcs out) {
        Arcs row = rows[source];
        for (int i = 0; i < row.size; i++) {
            places[row.nodes[i]] = i + 1;
        }
        for (int i = 0; i < out.size; i++) {
            double weight = numbers.multiply(share, out.weights[i]);
            int place = places[out.nodes[i]] - 1;
            if (place >= 0) {
                row.weights[place] = numbers.add(row.weights[place], weight);
            } else if (out.nodes[i] != source) {
                link(source, out.nodes[i], weight);
            }
        }
        for (int i = 0; i < row.size; i++) {
            places[row.nodes[i]] = 0;
        }
    }

    /** From the last node to the first. The diagonal is never read. */
    private void removeAsMatrix(int[] nodes) {
        double[][] matrix = new double[nodes.length][nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            Arrays.fill(matrix[i], numbers.zero());
            Arcs row = rows[nodes[i]];
            for (int j = 0; j < row.size; j++) {
                matrix[i][Arrays.binarySearch(nodes, row.nodes[j])] = row.weights[j];
            }
        }
        double[] inversePivots = new double[nodes.length];
        for (int end = nodes.length; end > 0; end -= BLOCK) {
            int start = Math.max(0, end - BLOCK);
            for (int k = nodes.length - 1; k >= start; k--) {
                if (k < end) {
                    inversePivots[k] = inversePivot(nodes[k], matrix[k], k);
                }
                for (int i = start; i < Math.min(end, k); i++) {
                    if (matrix[i][k] != numbers.zero()) {
                        double share = share(nodes[i], matrix[i][k], nodes[k], inversePivots[k]);
                        numbers.addMultiple(matrix[i], share, matrix[k], k);
                    }
                }
            }
        }
        for (int k = nodes.length - 1; k >= 0; k--) {
            Arcs in = new Arcs(0);
            Arcs out = new Arcs(0);
            for (int i = 0; i < k; i++) {
                if (matrix[i][k] != numbers.zero()) {
                    in.add(nodes[i], matrix[i][k]);
                }
                if (matrix[k][i] != numbers.zero()) {
                    out.add(nodes[i], matrix[k][i]);
                }
            }
            keep(new Step(nodes[k], inversePivots[k], in.trimmed(), out.trimmed()));
        }
    }

    private void keep(Step step) {
        steps.add(step);
        operations += (long) step.in.size * step.out.size;
        entries += 1 + step.in.size + step.out.size;
    }
}
