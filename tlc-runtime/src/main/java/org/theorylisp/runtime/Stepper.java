package org.theorylisp.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.muon.Actions;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/**
 * Drives a Muon program one action at a time. Every action comes here, arithmetic too.
 *
 * <p>The program runs as compiled code in a thread of its own, and only while a method of this class waits for it.
 * Close a stepper that has not come to its {@link Value}, or that thread stays.
 */
public final class Stepper implements AutoCloseable {
    private static final long STACK_BYTES = 512L << 20;

    /** In the place of an answer: the action is to be performed as usual. */
    private static final Object AS_USUAL = new Object();

    /** In the place of an answer: the run is to end. */
    private static final Object GIVEN_UP = new Object();

    private final Bridge bridge;
    private final Thread thread;

    // One thread runs at a time. These two pass the turn, and the fields below with it.
    private final Semaphore hostsTurn = new Semaphore(0);
    private final Semaphore programsTurn = new Semaphore(0);

    private @Nullable Step step;
    private @Nullable Throwable failure;
    private Object reply = GIVEN_UP;

    /** Where a program has come to. */
    public sealed interface Step {}

    /**
     * An action that waits for its answer.
     *
     * @param name without any prefix
     * @param arguments their values
     */
    public record Action(String name, List<@Nullable Object> arguments) implements Step {}

    /**
     * The end of the run.
     *
     * @param value the result
     */
    public record Value(@Nullable Object value) implements Step {}

    private Stepper(Bridge bridge, Object function, Object[] arguments) {
        this.bridge = bridge;
        this.thread = new Thread(null, () -> run(function, arguments), "Muon stepper", STACK_BYTES);
    }

    /**
     * {@return a run of the top-level expressions, at its first step} Its value is the last one's. Start the script
     * in a {@linkplain Environment#stepwise stepwise} environment, or it will have run them once already.
     */
    public static Stepper ofTopLevel(Script script) {
        return ofCall(script, Actions.TOP_LEVEL);
    }

    /** {@return a call of the function with this name, at its first step} */
    public static Stepper ofCall(Script script, String name, @Nullable Object... arguments) {
        Bridge bridge = script.bridge();
        if (!(bridge.values() instanceof MuonValues)) {
            throw TheoryException.misuse(RuntimeErrors.CANNOT_STEP);
        }
        Object function = bridge.global(name);
        Object[] given = Pair.items(bridge.fromJava(Arrays.asList(Bridge.varargs(arguments))), name);
        Stepper stepper = new Stepper(bridge, function, given);
        stepper.thread.setDaemon(true);
        stepper.thread.start();
        stepper.await();
        return stepper;
    }

    /** {@return the action that waits, or the final value} */
    public Step step() {
        if (step == null) {
            throw TheoryException.misuse(RuntimeErrors.RUN_FAILED);
        }
        return step;
    }

    /** {@return the next step, after the waiting action has had this result} */
    public Step answer(@Nullable Object result) {
        return resume(bridge.fromJava(result));
    }

    /** {@return the next step, after the environment or Muon itself has performed the waiting action} */
    public Step perform() {
        return resume(AS_USUAL);
    }

    /** Gives up a run that has not ended. */
    @Override
    public void close() {
        if (step instanceof Action) {
            step = null;
            reply = GIVEN_UP;
            programsTurn.release();
            hostsTurn.acquireUninterruptibly();
        }
    }

    private Step resume(Object answer) {
        if (!(step() instanceof Action)) {
            throw TheoryException.misuse(RuntimeErrors.RUN_ENDED);
        }
        step = null;
        reply = answer;
        programsTurn.release();
        await();
        return step();
    }

    /** An interrupt is passed on to the program, which stops as any call would. */
    private void await() {
        try {
            hostsTurn.acquire();
        } catch (InterruptedException interrupt) {
            thread.interrupt();
            hostsTurn.acquireUninterruptibly();
            Thread.currentThread().interrupt();
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private void run(Object function, Object[] arguments) {
        try {
            step = new Value(bridge.toJava(bridge.enter(context -> {
                Host usual = context.host();
                context.setHost(usual.withPolicy(usual.policy().withActions(new Asking(context, usual))));
                try {
                    return Procedure.of(function).invoke(context, arguments);
                } finally {
                    context.setHost(usual);
                }
            })));
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            hostsTurn.release();
        }
    }

    /** The program's side. */
    private final class Asking extends Policy.Actions {
        private final Context context;
        private final Host usual;

        Asking(Context context, Host usual) {
            this.context = context;
            this.usual = usual;
        }

        @Override
        public boolean has(String name) {
            return true;
        }

        @Override
        public Object perform(String name, Object[] arguments) {
            List<@Nullable Object> values = new ArrayList<>();
            for (Object argument : arguments) {
                values.add(bridge.toJava(argument));
            }
            step = new Action(name, Collections.unmodifiableList(values));
            hostsTurn.release();
            programsTurn.acquireUninterruptibly();
            if (reply == GIVEN_UP) {
                throw new Stop(RuntimeErrors.RUN_CLOSED);
            }
            if (reply != AS_USUAL) {
                return reply;
            }
            Host asking = context.host();
            context.setHost(usual);
            try {
                return Actions.perform(context, new Pair(Symbol.of(name), Pair.list(arguments)));
            } finally {
                context.setHost(asking);
            }
        }
    }
}
