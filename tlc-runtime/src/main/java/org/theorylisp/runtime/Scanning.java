package org.theorylisp.runtime;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.TextTapes;
import org.theorylisp.runtime.dfa.Input;
import org.theorylisp.runtime.dfa.ProductDfa;
import org.theorylisp.runtime.dfa.Recognizer;
import org.theorylisp.runtime.dfa.Scanner;
import org.theorylisp.runtime.report.RuntimeErrors;

/** Machines as the rules of a {@link Scanner}. Those that run straight over text make one DFA. */
final class Scanning {
    private static final int[] ONLY_RULE = {0};

    private final List<BoundMachine> machines;
    private final List<@Nullable Recognizer> recognizers = new ArrayList<>();
    private final List<Scanner.TapeRule> tapeRules = new ArrayList<>();
    private final ProductDfa dfa;
    private final int[] dfaRules;

    private record OnTape(int number, BoundMachine machine) implements Scanner.TapeRule {
        @Override
        public Scanner.Trial tryOn(String text) {
            if (machine.automaton.prefixArity() == 0) {
                throw TheoryException.misuse(RuntimeErrors.NO_TAPES);
            }
            return machine.bridge.enter(context -> {
                TextTapes tapes = new TextTapes(context, machine.automaton, machine.layout, text.length());
                tapes.append(text);
                return new Scanner.Trial(tapes.accepted(), tapes.reachedEnd());
            });
        }
    }

    Scanning(List<BoundMachine> machines) {
        this.machines = machines;
        List<Recognizer> parts = new ArrayList<>();
        dfaRules = new int[machines.size()];
        for (int rule = 0; rule < machines.size(); rule++) {
            Recognizer direct = machines.get(rule).direct();
            recognizers.add(direct);
            if (direct == null) {
                tapeRules.add(new OnTape(rule, machines.get(rule)));
            } else {
                dfaRules[parts.size()] = rule;
                parts.add(direct);
            }
        }
        dfa = new ProductDfa(parts);
    }

    /** Whether a global that some machine reads has changed. */
    boolean isStale() {
        for (int rule = 0; rule < machines.size(); rule++) {
            if (machines.get(rule).direct() != recognizers.get(rule)) {
                return true;
            }
        }
        return false;
    }

    Scanner scanner(Input input) {
        return new Scanner(dfa, dfaRules, tapeRules, input);
    }

    private static Scanner scanner(BoundMachine machine, Input input) {
        Recognizer direct = machine.direct();
        return direct != null ? scanner(direct.alone(), input) : new Scanning(List.of(machine)).scanner(input);
    }

    static Scanner scanner(ProductDfa only, Input input) {
        return new Scanner(only, ONLY_RULE, List.of(), input);
    }

    /** The machine's recognizer, if no change to a global can outdate it. */
    static @Nullable Recognizer lasting(BoundMachine machine) {
        Recognizer direct = machine.direct();
        return direct == null || direct.learns() || machine.layout.leadingBlank() ? null : direct;
    }

    static int longestMatch(BoundMachine machine, CharSequence text, int from) {
        Recognizer direct = machine.direct();
        return direct != null ? direct.alone().longestMatch(text, from) : longestMatch(machine, Input.of(text, from));
    }

    static int longestMatch(BoundMachine machine, ByteBuffer text, int from) {
        return longestMatch(machine, Input.of(text, from));
    }

    private static int longestMatch(BoundMachine machine, Input input) {
        Scanner scanner = scanner(machine, input);
        if (scanner.next() && scanner.rule() != Scanner.NO_RULE) {
            return (int) scanner.end();
        }
        return scanner.acceptsEmpty() ? (int) scanner.start() : -1;
    }

    static Optional<Match> find(BoundMachine machine, CharSequence text, int from) {
        Recognizer direct = machine.direct();
        if (direct == null || !(text instanceof String string)) {
            return find(machine, Input.of(text, from));
        }
        StringSearch search = new StringSearch(direct.alone(), string, from);
        return search.advance() ? Optional.of(search.match()) : Optional.empty();
    }

    static Stream<Match> findAll(BoundMachine machine, CharSequence text) {
        Recognizer direct = machine.direct();
        return direct != null && text instanceof String string
                ? StreamSupport.stream(new StringSearch(direct.alone(), string, 0), false)
                : findAll(machine, Input.of(text, 0));
    }

    static Optional<Match> find(BoundMachine machine, Input input) {
        Scanner scanner = scanner(machine, input);
        return scanner.find() ? Optional.of(match(scanner, input)) : Optional.empty();
    }

    static Stream<Match> findAll(BoundMachine machine, Input input) {
        Scanner scanner = scanner(machine, input);
        return stream(scanner::find, () -> match(scanner, input));
    }

    private static Match match(Scanner scanner, Input input) {
        return new Match(scanner.start(), scanner.end(), input.text(scanner.start(), scanner.end()));
    }

    /** The present item after each advance that succeeds. */
    static <T> Stream<T> stream(BooleanSupplier advance, Supplier<T> present) {
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<T>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    @Override
                    public void forEachRemaining(Consumer<? super T> action) {
                        while (advance.getAsBoolean()) {
                            action.accept(present.get());
                        }
                    }

                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        boolean found = advance.getAsBoolean();
                        if (found) {
                            action.accept(present.get());
                        }
                        return found;
                    }
                },
                false);
    }
}
