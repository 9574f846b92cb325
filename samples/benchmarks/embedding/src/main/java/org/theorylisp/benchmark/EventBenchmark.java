package org.theorylisp.benchmark;

import com.github.oxo42.stateless4j.StateMachine;
import com.github.oxo42.stateless4j.StateMachineConfig;
import com.github.oxo42.stateless4j.delegates.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Machine;

/** The time of one event, beside stateless4j, on a random walk through a ticket's workflow. */
@State(Scope.Thread)
@OperationsPerInvocation(EventBenchmark.EVENTS)
public class EventBenchmark extends Brief {
    static final int EVENTS = 4096;

    public enum Stage { OPEN, ASSIGNED, WORKING, REVIEW, DONE }

    public enum Trigger { ASSIGN, START, SUBMIT, APPROVE, REJECT, DROP, REOPEN }

    private record Rule(Stage from, Trigger trigger, Stage to) {}

    private static final List<Rule> RULES = List.of(
            new Rule(Stage.OPEN, Trigger.ASSIGN, Stage.ASSIGNED),
            new Rule(Stage.OPEN, Trigger.DROP, Stage.DONE),
            new Rule(Stage.ASSIGNED, Trigger.START, Stage.WORKING),
            new Rule(Stage.ASSIGNED, Trigger.DROP, Stage.OPEN),
            new Rule(Stage.WORKING, Trigger.SUBMIT, Stage.REVIEW),
            new Rule(Stage.WORKING, Trigger.ASSIGN, Stage.ASSIGNED),
            new Rule(Stage.REVIEW, Trigger.APPROVE, Stage.DONE),
            new Rule(Stage.REVIEW, Trigger.REJECT, Stage.WORKING),
            new Rule(Stage.DONE, Trigger.REOPEN, Stage.OPEN));

    /** What each transition does besides: nothing, count in Java, count in Theory Lisp, or work out a checksum there. */
    @Param({"plain", "listener", "tally", "output"})
    public String kind;

    private static final Map<String, String> OUTPUTS =
            Map.of("tally", " {(set! count (+ count 1))}", "output", " {(set! count (modulo (+ (* 31 count) 7) 1000003))}");

    private final Trigger[] triggers = new Trigger[EVENTS];
    private Machine machine;
    private StateMachineConfig<Stage, Trigger> configuration;
    private long heard;

    @Setup
    public void build() {
        StringBuilder source = new StringBuilder("(define count 0) (define ticket (automaton\\1");
        configuration = new StateMachineConfig<>();
        Action action = kind.equals("output") ? () -> heard = (31 * heard + 7) % 1000003 : () -> heard++;
        for (Stage stage : Stage.values()) {
            source.append(" (").append(stage);
            for (Rule rule : leaving(stage)) {
                source.append(" ({= \"%s\"} -> %s)".formatted(rule.trigger, rule.to));
                source.append(OUTPUTS.getOrDefault(kind, ""));
                if (kind.equals("plain")) {
                    configuration.configure(stage).permit(rule.trigger, rule.to);
                } else {
                    configuration.configure(stage).permit(rule.trigger, rule.to, action);
                }
            }
            source.append(')');
        }
        machine = new ScriptCompiler().compile("ticket.tl", source + "))").start().machine("ticket");

        Random random = new Random(1);
        Stage stage = Stage.OPEN;
        for (int i = 0; i < EVENTS; i++) {
            List<Rule> choices = leaving(stage);
            Rule rule = choices.get(random.nextInt(choices.size()));
            triggers[i] = rule.trigger;
            stage = rule.to;
        }
        if (tlc() != stage || stateless4j() != stage) {
            throw new IllegalStateException("a run has not ended in " + stage);
        }
    }

    private static List<Rule> leaving(Stage stage) {
        List<Rule> rules = new ArrayList<>(RULES);
        rules.removeIf(rule -> rule.from != stage);
        return rules;
    }

    @Benchmark
    public Stage tlc() {
        Machine.Run run = machine.start();
        if (kind.equals("listener")) {
            run.onTransition((from, event, to) -> heard++);
        }
        for (Trigger trigger : triggers) {
            if (!run.feed(trigger)) {
                throw new IllegalStateException(trigger + " is refused in " + run);
            }
        }
        return run.state(Stage.class);
    }

    @Benchmark
    public Stage stateless4j() {
        StateMachine<Stage, Trigger> run = new StateMachine<>(Stage.OPEN, configuration);
        for (Trigger trigger : triggers) {
            run.fire(trigger);
        }
        return run.getState();
    }
}
