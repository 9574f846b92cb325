package org.theorylisp.runtime;

import java.util.Objects;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.dfa.Input;
import org.theorylisp.runtime.dfa.ProductDfa;
import org.theorylisp.runtime.dfa.Scanner;

/**
 * The matches of one DFA in a string. Where they are dense, most are {@linkplain ProductDfa#nearMatch quick to see} in the string
 * itself. A {@link Scanner} finds the others.
 */
final class StringSearch extends Spliterators.AbstractSpliterator<Match> {
    private final ProductDfa dfa;
    private final String text;
    private int start;
    private int end;
    private @Nullable Scanner scanner;

    /** Whether only the scanner can keep the time linear. */
    private boolean needsScanner;

    StringSearch(ProductDfa dfa, String text, int from) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.dfa = dfa;
        this.text = text;
        end = Objects.checkFromToIndex(from, text.length(), text.length());
    }

    /** Moves to the next match, if there is one. */
    boolean advance() {
        long span = needsScanner ? ProductDfa.NO_SPAN : dfa.nearMatch(text, end);
        if (span == ProductDfa.NO_SPAN) {
            return scan();
        }
        start = (int) (span >> Integer.SIZE);
        end = (int) span;
        return true;
    }

    private boolean scan() {
        Scanner own = scanner != null ? scanner : Scanning.scanner(dfa, Input.of(text, end));
        scanner = own;
        own.skipTo(end);
        boolean found = own.find();
        needsScanner = own.hasFailures();
        start = (int) own.start();
        end = (int) own.end();
        return found;
    }

    Match match() {
        return new Match(start, end, text.substring(start, end));
    }

    @Override
    public void forEachRemaining(Consumer<? super Match> action) {
        while (advance()) {
            action.accept(match());
        }
    }

    @Override
    public boolean tryAdvance(Consumer<? super Match> action) {
        boolean found = advance();
        if (found) {
            action.accept(match());
        }
        return found;
    }
}
