package com.acme;

import com.acme.Event.Command;
import com.acme.Event.Payment;
import com.acme.Workflows.OrderState;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;

/** Orders in a database. Between events, all that is kept of a run is the name of its state. */
public final class Orders {
    private final Connection database;
    private final Machine machine;

    public Orders(Connection database, Consumer<String> mail) throws SQLException {
        this.database = database;
        Environment environment = Environment.standard()
                .withAction("pays-in-full?", given -> paysInFull(given[0]))
                .withAction("tell-customer", given -> {
                    mail.accept((String) given[0]);
                    return null;
                });
        machine = new Workflows(environment).order();
        database.setAutoCommit(false);
        try (Statement sql = database.createStatement()) {
            sql.execute("CREATE TABLE IF NOT EXISTS orders (id BIGINT PRIMARY KEY, state VARCHAR NOT NULL)");
            sql.execute("CREATE TABLE IF NOT EXISTS history (n SERIAL, id BIGINT, entry VARCHAR)");
        }
    }

    private static boolean paysInFull(Object event) {
        return event instanceof Payment payment && payment.amount().compareTo(payment.due()) >= 0;
    }

    public void place(long id) throws SQLException {
        update("INSERT INTO orders (state, id) VALUES (?, ?)", machine.start().state(), id);
        database.commit();
    }

    /** Gives false, and changes nothing, if the order cannot take the event now. */
    public boolean handle(long id, Event event) throws SQLException {
        try {
            List<String> entries = new ArrayList<>();
            Machine.Run run = load(id, " FOR UPDATE")
                    .onTransition((from, cause, to) -> entries.add(from + " -> " + to + " on " + cause));
            if (!run.feed(event)) {
                return false;
            }
            update("UPDATE orders SET state = ? WHERE id = ?", run.state(), id);
            for (String entry : entries) {
                update("INSERT INTO history (entry, id) VALUES (?, ?)", entry, id);
            }
            database.commit();
            return true;
        } finally {
            database.rollback();
        }
    }

    public OrderState state(long id) throws SQLException {
        return load(id, "").state(OrderState.class);
    }

    public boolean isClosed(long id) throws SQLException {
        return load(id, "").decision() != null;
    }

    /** The buttons to show. */
    public Set<Command> commands(long id) throws SQLException {
        return load(id, "").possibleEvents(Command.class);
    }

    public List<String> history(long id) throws SQLException {
        return select("SELECT entry FROM history WHERE id = ? ORDER BY n", id);
    }

    private Machine.Run load(long id, String lock) throws SQLException {
        List<String> states = select("SELECT state FROM orders WHERE id = ?" + lock, id);
        if (states.isEmpty()) {
            throw new NoSuchElementException("there is no order " + id);
        }
        return machine.startAt(states.get(0));
    }

    private List<String> select(String query, long id) throws SQLException {
        try (PreparedStatement sql = database.prepareStatement(query)) {
            sql.setLong(1, id);
            List<String> found = new ArrayList<>();
            for (ResultSet rows = sql.executeQuery(); rows.next(); ) {
                found.add(rows.getString(1));
            }
            return found;
        }
    }

    private void update(String statement, String text, long id) throws SQLException {
        try (PreparedStatement sql = database.prepareStatement(statement)) {
            sql.setString(1, text);
            sql.setLong(2, id);
            sql.executeUpdate();
        }
    }
}
