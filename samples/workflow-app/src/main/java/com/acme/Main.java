package com.acme;

import com.acme.Event.Command;
import com.acme.Event.Payment;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;

/** Takes one order through its life. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws SQLException {
        BigDecimal due = new BigDecimal("19.90");
        List<Event> events = List.of(
                Command.SHIP,
                new Payment(BigDecimal.TEN, due),
                new Payment(due, due),
                Command.APPROVE,
                Command.SHIP,
                Command.DELIVER,
                Command.CANCEL);
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:")) {
            Orders orders = new Orders(database, message -> System.out.println("  mail: " + message));
            orders.place(1);
            for (Event event : events) {
                String outcome = orders.handle(1, event) ? "taken" : "refused";
                System.out.printf("%s is %s: %s, next %s%n", event, outcome, orders.state(1), orders.commands(1));
            }
            orders.history(1).forEach(System.out::println);
        }
    }
}
