package org.theorylisp.compiler.machine.markov;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link FlowSystem} exactly, with no fractions on the way (Dixon). One elimination modulo a prime gives the
 * solution's digits in that base, one after another. Once there are enough, each fraction is the only small one that has
 * those digits.
 */
final class Lifting {
    /** A fraction is believed if its terms leave this many bits of the modulus to spare. */
    private static final int SPARE_BITS = 128;

    private static final int PRIME_BITS = 26;

    /** If all weights together have no more bits, then residuals fit in a {@code long}. */
    private static final int SMALL_BITS = Long.SIZE - PRIME_BITS - 3;

    /** The work of a product of large integers, and that of reducing and printing a fraction, for each pair of digits. */
    private static final int LARGE_WORK = 16;

    private static final int FRACTION_WORK = 12;

    private final FlowSystem system;
    private final List<FlowSystem.Sum> wanted;
    private final BigInteger prime;
    private final Arithmetic numbers;
    private final Elimination elimination;
    private final BigInteger[] outflows;
    private final boolean small;

    /** The inflow that the digits so far leave unexplained, over the modulus: in one of these, by {@link #small}. */
    private final BigInteger[] residual;

    private final long[] smallResidual;

    /** The wanted sums, modulo the modulus. */
    private final BigInteger[] sums;

    private BigInteger modulus = BigInteger.ONE;

    private Lifting(FlowSystem system, List<FlowSystem.Sum> wanted, BigInteger prime) {
        this.system = system;
        this.wanted = wanted;
        this.prime = prime;
        numbers = new Arithmetic.Residues(prime.intValue());
        elimination = new Elimination(system, numbers);
        outflows = IntStream.range(0, system.size()).mapToObj(system::outflow).toArray(BigInteger[]::new);
        residual = system.inflow().toArray(BigInteger[]::new);
        smallResidual =
                system.inflow().stream().mapToLong(BigInteger::longValue).toArray();
        BigInteger all =
                Stream.concat(Stream.of(outflows), Stream.of(residual)).reduce(BigInteger.ZERO, BigInteger::add);
        small = all.bitLength() <= SMALL_BITS;
        sums = new BigInteger[wanted.size()];
        Arrays.fill(sums, BigInteger.ZERO);
    }

    /** Null if it would take more than so many products. */
    static @Nullable List<Quantity> solve(FlowSystem system, List<FlowSystem.Sum> wanted, long mostWork) {
        BigInteger prime = BigInteger.valueOf((1 << PRIME_BITS) - (1 << 20));
        while (true) {
            prime = prime.nextProbablePrime();
            try {
                return new Lifting(system, wanted, prime).fractions(mostWork);
            } catch (Arithmetic.Unsuited dividesPivot) {
                // The next prime is unlikely to.
            }
        }
    }

    private @Nullable List<Quantity> fractions(long mostWork) {
        long arcs =
                system.arcs().stream().mapToLong(row -> 2 + row.nodes.length).sum();
        long eachDigit = elimination.entries() + arcs * (small ? 1 : LARGE_WORK);
        for (long digits = 0, goal = 8; ; goal += goal / 4) {
            if (goal * (eachDigit + FRACTION_WORK * goal * sums.length) > mostWork) {
                return null;
            }
            for (; digits < goal; digits++) {
                addDigit();
            }
            List<Quantity> fractions = reconstructed();
            if (fractions != null) {
                return fractions;
            }
        }
    }

    private void addDigit() {
        double[] digits = new double[system.size()];
        long base = prime.longValue();
        Arrays.setAll(digits, node -> small ? (double) (smallResidual[node] % base) : numbers.of(residual[node]));
        elimination.solve(digits);
        for (int node = 0; node < digits.length; node++) {
            FlowSystem.Sum arcs = system.arcs().get(node);
            flow(node, outflows[node], -(long) digits[node]);
            for (int i = 0; i < arcs.nodes.length; i++) {
                flow(arcs.nodes[i], arcs.weights[i], (long) digits[node]);
            }
        }
        if (small) {
            Arrays.setAll(smallResidual, node -> smallResidual[node] / base);
        } else {
            Arrays.setAll(residual, node -> residual[node].divide(prime));
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sums[i].add(valueOf(wanted.get(i), digits).multiply(modulus));
        }
        modulus = modulus.multiply(prime);
    }

    private void flow(int node, BigInteger weight, long digit) {
        if (small) {
            smallResidual[node] += weight.longValue() * digit;
        } else {
            residual[node] = residual[node].add(weight.multiply(BigInteger.valueOf(digit)));
        }
    }

    private static BigInteger valueOf(FlowSystem.Sum sum, double[] digits) {
        BigInteger value = BigInteger.ZERO;
        for (int i = 0; i < sum.nodes.length; i++) {
            value = value.add(sum.weights[i].multiply(BigInteger.valueOf((long) digits[sum.nodes[i]])));
        }
        return value;
    }

    /** Null if more digits are needed. The fractions share most of a denominator, so that only the first takes long. */
    private @Nullable List<Quantity> reconstructed() {
        List<Quantity> fractions = new ArrayList<>();
        BigInteger denominator = BigInteger.ONE;
        int mostBits = (modulus.bitLength() - SPARE_BITS) / 2;
        for (BigInteger sum : sums) {
            // Euclid's algorithm, in which each remainder is its factor times the residue.
            BigInteger earlier = modulus;
            BigInteger remainder = sum.multiply(denominator).mod(modulus);
            BigInteger earlierFactor = BigInteger.ZERO;
            BigInteger factor = BigInteger.ONE;
            while (remainder.bitLength() > mostBits) {
                BigInteger[] division = earlier.divideAndRemainder(remainder);
                BigInteger nextFactor = earlierFactor.subtract(division[0].multiply(factor));
                earlier = remainder;
                remainder = division[1];
                earlierFactor = factor;
                factor = nextFactor;
            }
            denominator = denominator.multiply(factor);
            if (factor.signum() < 0 || denominator.bitLength() > mostBits) {
                return null;
            }
            fractions.add(Quantity.exact(remainder, denominator));
        }
        return fractions;
    }
}
