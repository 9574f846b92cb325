package org.theorylisp.compiler.ir;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Try;

/** Each rule of the IR, broken by hand. */
class VerifierTest {
    private final Variable x = new Variable("x");
    private final Routine other = new Routine("other", Routine.Kind.PROCEDURE, Site.NONE);

    private static Unit unit(Expr body) {
        Routine entry = new Routine("top", Routine.Kind.PART, Site.NONE);
        entry.setBody(body);
        return new Unit(entry, true, true, List.of());
    }

    private static void assertRefused(String message, Expr body) {
        assertEquals(
                message,
                assertThrows(IllegalStateException.class, () -> Verifier.check(unit(body), true))
                        .getMessage());
    }

    private Expr callOther(Expr... operands) {
        return new DirectCall(other, List.of(operands), Site.NONE);
    }

    @Test
    void variables() {
        Expr let = new Let(x, Expr.TRUE, x.read());
        assertRefused("`top` uses x outside its scope", new Sequence(List.of(let, x.read())));
        assertRefused("`top` uses x outside its scope", new Let(x, x.read(), Expr.VOID));
        assertRefused("`top` declares x a second time", new Sequence(List.of(let, let)));
        assertRefused("`top` assigns a variable that no let declares", new Try(Expr.VOID, x, new Assign(x, Expr.TRUE)));
    }

    @Test
    void freeVariablesLastOnlyUntilLifting() {
        other.setBody(x.read());
        Expr body = new Let(x, Expr.TRUE, callOther());
        Verifier.check(unit(body), false);
        assertRefused("`other` uses x outside its scope", body);
    }

    @Test
    void counts() {
        assertRefused("`top` has a malformed DirectCall", callOther(Expr.TRUE));
        assertRefused("`top` has a malformed Closure", new Closure(other, List.of(Expr.TRUE)));
        assertRefused("`top` has a malformed Operation", Primitives.ADD.on(Site.NONE, Expr.TRUE));
    }

    @Test
    void jumpsStayInTailPosition() {
        LoopHead head = new LoopHead(List.of());
        Expr again = new Recur(head, List.of());
        for (Expr body :
                List.of(new Sequence(List.of(again, Expr.VOID)), new Frame(again), new Try(again, x, Expr.VOID))) {
            assertRefused("`top` has a malformed Recur", new Loop(head, List.of(), body));
        }
    }

    @Test
    void bindingsNeedAFrame() {
        other.setBody(new Store("x", Place.NEW, Expr.TRUE));
        assertRefused("`other` has a malformed Store", callOther());
    }

    @Test
    void targetsExist() {
        State state = new State(State.FIRST, "s", "", null, Expr.VOID, List.of(Transition.jump(9)), Site.NONE);
        assertRefused(
                "`top` has a malformed Machine",
                new Machine(Expr.VOID, Exprs.integer(State.FIRST), List.of(), List.of(state), true));
    }
}
