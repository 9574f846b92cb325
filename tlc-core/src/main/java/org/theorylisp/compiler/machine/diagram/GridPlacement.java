package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.theorylisp.compiler.machine.model.Point;

/**
 * Puts states on a grid of about a page's shape, by simulated annealing. The energy counts the lengths of the arrows,
 * their crossings, and the states that they run over. The seed is fixed, so a graph always gets the same places.
 */
final class GridPlacement {
    private static final int MOST_STATES = 64;
    private static final int MOST_ARROWS = 160;

    private static final double CELLS_PER_STATE = 1.8;
    private static final double ASPECT = 1.4;
    private static final double LEAST_GAP = 54;

    /** Energies, in which an arrow between neighbours has 1. */
    private static final double CROSSING = 2;

    private static final double OVER_STATE = 4;
    private static final double BACKWARD = 0.15;
    private static final double START_FROM_LEFT = 3;
    private static final double START_FROM_TOP = 0.2;

    /** The square of the distance, in cells, within which an arrow runs over a state. */
    private static final double NEAR = 0.11;

    private static final double HOT = 7;
    private static final double COLD = 0.2;
    private static final int MOVES_PER_STATE = 4000;

    /** How often an arrow may be held against another or against a state, which bounds the time. */
    private static final double MOST_COMPARISONS = 1.5e8;

    private final int columns;
    private final int rows;
    private final int[] x;
    private final int[] y;

    /** The state in each cell, or -1. */
    private final int[] cells;

    /** The ends of the arrows, without loops, and with only one of two that join the same states. */
    private final int[][] links;

    private final int[][] linksAt;

    private GridPlacement(StateGraph graph, double cellAspect) {
        int states = graph.vertices().size();
        columns = (int) Math.ceil(Math.sqrt(CELLS_PER_STATE * states * ASPECT / cellAspect));
        rows = (int) Math.ceil(CELLS_PER_STATE * states / columns);
        x = new int[states];
        y = new int[states];
        cells = new int[columns * rows];
        Arrays.fill(cells, -1);
        int[] ranks = Ranking.byDistance(graph);
        for (int state = 0; state < states; state++) {
            put(state, (ranks[state] - 1) % rows * columns + (ranks[state] - 1) / rows);
        }
        boolean[][] joined = new boolean[states][states];
        List<int[]> ends = new ArrayList<>();
        for (StateGraph.Arrow arrow : graph.arrows()) {
            if (!arrow.isLoop() && !joined[arrow.to()][arrow.from()]) {
                joined[arrow.from()][arrow.to()] = true;
                ends.add(new int[] {arrow.from(), arrow.to()});
            }
        }
        links = ends.toArray(int[][]::new);
        linksAt = IntStream.range(0, states)
                .mapToObj(state -> IntStream.range(0, ends.size())
                        .filter(link -> ends.get(link)[0] == state || ends.get(link)[1] == state)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Whether there is time to find a good placement. */
    static boolean suits(StateGraph graph) {
        return graph.vertices().size() <= MOST_STATES && graph.arrows().size() <= MOST_ARROWS;
    }

    /** A cell holds the largest state, and a label of middling size. */
    static List<Point> centres(StateGraph graph) {
        Box state = graph.vertices().stream()
                .map(vertex -> Layout.shape(vertex, 0))
                .reduce(Box::including)
                .orElseThrow();
        double labelWidth = graph.arrows().stream()
                .mapToDouble(arrow -> Picture.widthOf(arrow.lines()))
                .average()
                .orElse(0);
        double labelHeight = graph.arrows().stream()
                .mapToDouble(arrow -> Picture.heightOf(arrow.lines()))
                .average()
                .orElse(0);
        double width = state.width() + Math.max(LEAST_GAP, labelWidth + LEAST_GAP / 2);
        double height = state.height() + Math.max(LEAST_GAP, labelHeight + LEAST_GAP / 2 + labelWidth / 4);
        GridPlacement grid = new GridPlacement(graph, width / height);
        grid.anneal();
        return IntStream.range(0, grid.x.length)
                .mapToObj(number -> new Point(grid.x[number] * width, grid.y[number] * height))
                .toList();
    }

    private void anneal() {
        Random random = new Random(0);
        double comparisons = 1 + 6.0 * links.length / x.length * (links.length + x.length);
        int moves = (int) Math.min(MOVES_PER_STATE * x.length, MOST_COMPARISONS / comparisons);
        double cooling = StrictMath.pow(COLD / HOT, 1.0 / moves);
        double temperature = HOT;
        for (int move = 0; move < moves; move++, temperature *= cooling) {
            int state = random.nextInt(x.length);
            int home = y[state] * columns + x[state];
            int cell = somewhereFor(state, random);
            int other = cells[cell];
            double before = energyAround(state, other);
            swap(home, cell);
            if (energyAround(state, other) - before > -temperature * StrictMath.log(random.nextDouble())) {
                swap(home, cell);
            }
        }
    }

    /** A cell near the state, or near one that it is joined to. */
    private int somewhereFor(int state, Random random) {
        int[] own = linksAt[state];
        int near = own.length == 0 ? state : links[own[random.nextInt(own.length)]][random.nextInt(2)];
        int reach = 1 + random.nextInt(2);
        int column = Math.floorMod(x[near] + random.nextInt(2 * reach + 1) - reach, columns);
        return Math.floorMod(y[near] + random.nextInt(2 * reach + 1) - reach, rows) * columns + column;
    }

    private void swap(int cell, int other) {
        int state = cells[cell];
        put(cells[other], cell);
        put(state, other);
    }

    private void put(int state, int cell) {
        cells[cell] = state;
        if (state >= 0) {
            x[state] = cell % columns;
            y[state] = cell / columns;
        }
    }

    /** The part of the energy that depends on where two states are. The second may be -1. */
    private double energyAround(int state, int other) {
        double energy = START_FROM_LEFT * x[StateGraph.START] + START_FROM_TOP * y[StateGraph.START];
        for (int link : linksAt[state]) {
            energy += energyOf(links[link], state, other);
        }
        for (int i = 0; other >= 0 && i < linksAt[other].length; i++) {
            int[] link = links[linksAt[other][i]];
            energy += touches(link, state, state) ? 0 : energyOf(link, state, other);
        }
        for (int[] link : links) {
            if (!touches(link, state, other)) {
                energy += (runsOver(link, state) ? OVER_STATE : 0)
                        + (other >= 0 && runsOver(link, other) ? OVER_STATE : 0);
            }
        }
        return energy;
    }

    /** A crossing of two arrows that both move is met twice, and so counts half each time. */
    private double energyOf(int[] link, int moved, int alsoMoved) {
        int across = x[link[1]] - x[link[0]];
        int down = y[link[1]] - y[link[0]];
        double energy = Math.sqrt(across * across + down * down) + (across < 0 ? BACKWARD : 0);
        if (Math.abs(across) + Math.abs(down) > 1) {
            for (int state = 0; state < x.length; state++) {
                energy += runsOver(link, state) ? OVER_STATE : 0;
            }
        }
        for (int[] other : links) {
            if (straddles(link, other) && straddles(other, link)) {
                energy += touches(other, moved, alsoMoved) ? CROSSING / 2 : CROSSING;
            }
        }
        return energy;
    }

    private static boolean touches(int[] link, int state, int other) {
        return link[0] == state || link[1] == state || link[0] == other || link[1] == other;
    }

    private boolean straddles(int[] link, int[] line) {
        return side(line, link[0]) * side(line, link[1]) < 0;
    }

    /** The state's signed distance from the line, times the line's length. */
    private int side(int[] line, int state) {
        return (x[line[1]] - x[line[0]]) * (y[state] - y[line[0]])
                - (y[line[1]] - y[line[0]]) * (x[state] - x[line[0]]);
    }

    private boolean runsOver(int[] link, int state) {
        int across = x[link[1]] - x[link[0]];
        int down = y[link[1]] - y[link[0]];
        int along = across * (x[state] - x[link[0]]) + down * (y[state] - y[link[0]]);
        int square = across * across + down * down;
        int side = side(link, state);
        return along > 0 && along < square && side * side < NEAR * square;
    }
}
