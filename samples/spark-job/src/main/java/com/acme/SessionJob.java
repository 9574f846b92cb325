package com.acme;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.storage.StorageLevel;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Tape;
import org.theorylisp.runtime.TheoryException;
import scala.Tuple2;

/** Filters and classifies sessions, and checks what the workers found against plain Java. */
public final class SessionJob {
    private static final int PARTITIONS = 8;
    private static final int SESSIONS_IN_PARTITION = 125_000;

    /** An analyst's rule, which arrives as text. It has a fault: on paying twice in a row it never ends. */
    private static final String RULE = """
            (define paid-at-once
              (automaton\\1
                (looking ({= blank} . reject) ({= "a"} -> added) ({#t} -> self))
                (added   ({= "p"} -> paid) ({#t} . looking))
                (paid    ({= "p"} <- added) ({#t} . accept))))
            """;

    private SessionJob() {}

    public static void main(String[] arguments) {
        for (Class<?> serializer : List.of(JavaSerializer.class, KryoSerializer.class)) {
            SparkConf settings = new SparkConf()
                    .setAppName("sessions")
                    .setMaster("local[2]")
                    .set("spark.driver.host", "127.0.0.1")
                    .set("spark.driver.bindAddress", "127.0.0.1")
                    .set("spark.ui.enabled", "false")
                    .set("spark.log.level", "WARN")
                    .set("spark.serializer", serializer.getName())
                    .set("spark.kryo.registrator", TlcRegistrator.class.getName());
            try (JavaSparkContext spark = new JavaSparkContext(settings)) {
                System.out.println(serializer.getSimpleName());
                run(spark);
            }
        }
    }

    private static void run(JavaSparkContext spark) {
        Sessions machines = new Sessions();
        Machine complete = machines.complete();
        Machine funnel = machines.funnel();
        Machine rule = new ScriptCompiler().compile("rule.tl", RULE).start().machine("paid-at-once");

        // A machine goes to the workers inside a function,
        JavaRDD<String> sessions = spark.parallelize(IntStream.range(0, PARTITIONS).boxed().toList(), PARTITIONS)
                .flatMap(seed -> sessions(seed).iterator())
                .filter(complete::accepts)
                .cache();
        Map<String, Long> classes = sessions.map(session -> funnel.run(funnel.tapeOf(session)).state())
                .countByValue();
        report("classes", new TreeMap<>(classes), expectedClasses());

        // or as data, which is where the chosen serializer applies.
        Map<String, Long> verdicts = spark.parallelize(List.of(rule), 1)
                .cartesian(sessions.glom())
                .persist(StorageLevel.MEMORY_ONLY_SER())
                .flatMap(work -> judge(work._1(), work._2()).iterator())
                .countByValue();
        report("verdicts", new TreeMap<>(verdicts), expectedVerdicts());

        // Results, tapes, lists and runs come back as data.
        Broadcast<Machine> shared = spark.broadcast(funnel);
        List<Machine.Result> results = spark.parallelize(List.of(Tape.withBlank("v", "a"), funnel.tapeOf("ivapo")), 2)
                .map(tape -> shared.value().run(tape))
                .collect();
        report("results", results.stream().map(end -> end.state() + " after " + end.steps()).toList(),
                List.of("bounced after 1", "bought after 5"));
        Tuple2<Tape, List<Object>> left = spark.parallelize(results, 1)
                .map(end -> new Tuple2<>(end.tapes().get(0), end.tapes().get(0).cells()))
                .first();
        report("tape", left._1(), Tape.withBlank("v", "a"));
        report("list", left._2(), Tape.withBlank("v", "a").cells());
        Machine.Run begun = spark.parallelize(List.of(funnel.startAt("browsed")), 1)
                .filter(run -> run.feed("a"))
                .first();
        report("run", begun.state(Sessions.FunnelState.class), Sessions.FunnelState.ABANDONED);
    }

    /** A machine arrives with no limits, so a worker gives it some. */
    private static List<String> judge(Machine rule, List<String> sessions) {
        Machine limited = rule.withEnvironment(Environment.standard().withStepLimit(1000));
        return sessions.stream()
                .map(session -> {
                    try {
                        return limited.accepts(session) ? "yes" : "no";
                    } catch (TheoryException stopped) {
                        return stopped.code();
                    }
                })
                .toList();
    }

    /** Stands for one file of a large log. */
    private static List<String> sessions(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, SESSIONS_IN_PARTITION)
                .mapToObj(i -> {
                    StringBuilder session = new StringBuilder("i");
                    random.ints(random.nextInt(10), 0, 6).forEach(kind -> session.append("vvvvap".charAt(kind)));
                    return session.append(random.nextInt(4) == 0 ? "" : "o").toString();
                })
                .toList();
    }

    private static Map<String, Long> expectedClasses() {
        return countPlainly(session -> {
            int viewed = session.indexOf('v');
            int added = viewed < 0 ? -1 : session.indexOf('a', viewed);
            int paid = added < 0 ? -1 : session.indexOf('p', added);
            return paid >= 0 ? "bought" : added >= 0 ? "abandoned" : viewed >= 0 ? "browsed" : "bounced";
        });
    }

    private static Map<String, Long> expectedVerdicts() {
        return countPlainly(session -> {
            int first = session.indexOf("ap");
            return first < 0 ? "no" : session.startsWith("app", first) ? "step-limit" : "yes";
        });
    }

    private static Map<String, Long> countPlainly(UnaryOperator<String> classifier) {
        return IntStream.range(0, PARTITIONS)
                .boxed()
                .flatMap(seed -> sessions(seed).stream())
                .filter(session -> session.endsWith("o"))
                .collect(Collectors.groupingBy(classifier, Collectors.counting()));
    }

    private static void report(String what, Object found, Object expected) {
        if (!found.equals(expected)) {
            throw new IllegalStateException(what + ": " + found + ", not " + expected);
        }
        System.out.println("  " + what + ": " + found);
    }
}
