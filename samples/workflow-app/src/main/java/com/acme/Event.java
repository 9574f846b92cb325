package com.acme;

import java.math.BigDecimal;

/** What can happen to an order. */
public sealed interface Event {
    /** The machine knows these by their names. */
    enum Command implements Event {
        APPROVE,
        SHIP,
        DELIVER,
        RETURN,
        CANCEL,
        REFUND
    }

    /** The machine hands this back to Java to be judged. */
    record Payment(BigDecimal amount, BigDecimal due) implements Event {}
}
