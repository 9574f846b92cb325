package com.acme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TillTest {
    @Test
    void addsUpTheLinesWithTheirDiscounts() {
        assertEquals(2700 + 950, new Till().total(List.of("tea:12", "cake:2")));
    }

    @Test
    void namesTheItemsWhenOneIsUnknown() {
        Exception refusal = assertThrows(IllegalArgumentException.class, () -> new Till().total(List.of("soup:1")));
        assertEquals("We sell tea, coffee, cake", refusal.getMessage());
    }

    @Test
    void onlyWellFormedLinesPass() {
        Stream<String> lines = Stream.of("tea:1", "", "tea", "tea:", ":1", "tea:0", "tea:100", "Tea:1", "cake:99");
        assertEquals(List.of("tea:1", "cake:99"), lines.filter(new OrderSyntax().orderLine()).toList());
    }

    @Test
    void buyingMoreNeverCostsLess() {
        assertEquals(List.of(), new DiscountLaws().bargains(250, 99));
    }
}
