package com.acme;

import java.util.List;
import org.theorylisp.runtime.Machine;

/** Prices the order on the command line, such as {@code tea:12 cake:2}. */
public final class Till {
    private final PriceList prices = new PriceList();
    private final Machine orderLine = new OrderSyntax().orderLine();

    public static void main(String[] order) {
        try {
            System.out.println(new Till().total(List.of(order)) + " cents");
        } catch (IllegalArgumentException refused) {
            System.err.println(refused.getMessage());
            System.exit(1);
        }
    }

    long total(List<String> order) {
        return order.stream().mapToLong(this::cost).sum();
    }

    private long cost(String line) {
        if (!orderLine.accepts(line)) {
            throw new IllegalArgumentException("Expected ITEM:COUNT, not " + line);
        }
        String[] parts = line.split(":");
        List<?> items = (List<?>) prices.getItems();
        if (!items.contains(parts[0])) {
            throw new IllegalArgumentException("We sell " + String.join(", ", items.toArray(String[]::new)));
        }
        return (Long) prices.cost(parts[0], Integer.parseInt(parts[1]));
    }
}
