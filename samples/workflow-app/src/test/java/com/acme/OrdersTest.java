package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.acme.Event.Command;
import com.acme.Event.Payment;
import com.acme.Workflows.OrderState;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OrdersTest {
    @Test
    void anOrderOutlivesTheApplication() throws SQLException {
        List<String> mail = new ArrayList<>();
        try (Connection database = DriverManager.getConnection("jdbc:h2:mem:")) {
            Orders before = new Orders(database, mail::add);
            before.place(7);
            assertFalse(before.handle(7, new Payment(BigDecimal.ONE, BigDecimal.TEN)));
            assertTrue(before.handle(7, new Payment(BigDecimal.TEN, BigDecimal.TEN)));

            Orders after = new Orders(database, mail::add);
            assertEquals(OrderState.SCREENING, after.state(7));
            assertEquals(Set.of(Command.APPROVE, Command.CANCEL), after.commands(7));
            assertFalse(after.handle(7, Command.SHIP));
            assertTrue(after.handle(7, Command.CANCEL));
            assertFalse(after.isClosed(7));
            assertTrue(after.handle(7, Command.REFUND));
            assertTrue(after.isClosed(7));
            assertEquals(List.of("your money is on its way back"), mail);
            assertEquals("refund-due -> cancelled on REFUND", after.history(7).get(2));
        }
    }
}
