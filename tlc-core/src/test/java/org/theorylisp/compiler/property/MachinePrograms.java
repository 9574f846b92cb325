package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Programs that define a few machines, each perhaps a base of the next, and run the last on several sets of tapes. */
final class MachinePrograms {
    private static final int RUNS = 6;

    private static final String PLAIN_RULES = """
            symbol = 3* 0 | 3* 1 | "s" | 2 | null
            key = 5* @symbol | blank
            filled = 2* 0 | 2* 1 | "s" | k
            cell = 1* @symbol
            written = 1* @symbol
            read = $1
            condition = 6* {= @key} | {= @read @key} | {!= @read @key} | {or = @read @key = @read @key}
              | {not = @read @key} | {= @read @read} | {and != @read @key = @read @key}
            move = 3* -> | 2* <- | 1* . | 2* @written
            way = 1* -> | 1* <-
            end = 1* halt | 1* accept | 1* reject
            output = {(inc! count)} | {(set! count (+ count nargs))} | {display count} | {(set! seen @read)}
              | {(display (show @read) " ")} | {(set! k @symbol)} | {(set! fresh 1)}
              | {(when (> (inc! count) 20) (error "enough"))}
            libraryBase = 2* R | L | (W @written) | blankOnR | blankOnL | nonBlankOnR | nonBlankOnL | (onR @key)
              | (onL @key) | (nonR @key) | (nonL @key)
            stretch = 2* (list @cell @cell) | 1* (times @length (list @cell)) | (times @length (list @cell @cell))
              | (append (times @length (list @cell)) (range 0 @distinct))
            distinct = 3* 12 | 300
            length = 1* 9 | 7 | 8 | 10 | 16 | 17 | 1* 33 | 1* 70 | 150
            cells = 3* (append @stretch @stretch @stretch) | 1* @stretch | null
            tape = 2* (make-tape-noblank %@cells) | 1* (make-tape %@cells) | 2* (from-end @cells @back)
              | (cons 0 (cons left-end @cells)) | (cons @back (cons @cell @cells))
            back = 1* 0 | 1* 1
            around = 3* (k @symbol) | (k @cell) | (k @symbol) (blank @symbol)
            """;

    private static final String MIXED_RULES = PLAIN_RULES + """
            symbol = 3* 0 | 3* 1 | 1* 1.0 | 2/2 | "s" | "1" | null | #t | (cons 1 2) | (cons 1.0 2) | 0.0 | -0.0
              | 18446744073709551616 | (/ 0.0 0.0)
            key = 5* @symbol | blank | 1* k | left-end
            cell = 9* @symbol | abs | (lambda () 1)
            written = 4* @cell | k | blank | (begin (inc! count) count)
            condition = 6* {= @key} | {= @read @key} | {!= @read @key} | {or = @read @key = @read @key}
              | {number? @read} | {= @read @read} | {(pair? @read)} | (lambda (...) (= (car va_args) @key))
              | {(= @read @key)} | {(procedure? @read)} | {> count 3}
            """;

    /** With no tape, only a count can end a loop. */
    private static final String TAPELESS_RULES = """
            read = count
            condition = {< (inc! count) @length} | {= 0 modulo (inc! count) 3} | {= k @key} | {#f}
            """;

    private static final List<String> HELPERS = List.of(
            "(define show (lambda (v) (cond ((procedure? v) \"procedure\")"
                    + " ((pair? v) (cons (show (car v)) (show (cdr v)))) (else v))))",
            "(define from-end (lambda (cells back) (cons (- (+ (length cells) 1) back) (cons left-end cells))))",
            "(define k 1)");

    private final Random random;
    private final Grammar grammar;
    private final int tapes;
    private final boolean hasOutputs;
    private final double baseShare;
    private final List<String> machines = new ArrayList<>();

    private MachinePrograms(Random random, int tapes, boolean hasOutputs, double baseShare) {
        this.random = random;
        this.tapes = tapes;
        this.hasOutputs = hasOutputs;
        this.baseShare = baseShare;
        String tapeRules = List.of(TAPELESS_RULES, "", "read = 1* $1 | 1* $2", "read = 1* $1 | 1* $2 | 1* $3")
                .get(tapes);
        grammar = new Grammar(random, (random.nextBoolean() ? PLAIN_RULES : MIXED_RULES) + tapeRules);
    }

    /** Machines of up to 5 states, on 0 to 3 tapes. */
    static List<String> small(Random random) {
        int tapes = List.of(0, 1, 1, 1, 1, 2, 2, 3).get(random.nextInt(8));
        return new MachinePrograms(random, tapes, random.nextInt(3) == 0, random.nextInt(3) * 0.25)
                .program(1 + random.nextInt(5));
    }

    /** Machines that loop over runs of equal cells. Some go on for enough states to be compiled to a table. */
    static List<String> scanning(Random random) {
        MachinePrograms programs = new MachinePrograms(random, 1, false, 0);
        String states = programs.scanner();
        return programs.runs(new ArrayList<>(HELPERS), random.nextInt(3) == 0 ? states + programs.states(60) : states);
    }

    /** Machines of 30 to 300 states. */
    static List<String> large(Random random) {
        int states = 30 + random.nextInt(random.nextInt(3) == 0 ? 271 : 50);
        return new MachinePrograms(
                        random, random.nextInt(6) == 0 ? 2 : 1, random.nextInt(5) == 0, random.nextInt(2) * 0.08)
                .program(states);
    }

    private List<String> program(int states) {
        List<String> forms = new ArrayList<>(HELPERS);
        for (int i = baseShare == 0 ? 0 : 1 + random.nextInt(2); i > 0; i--) {
            forms.add(define("base" + i, states(1 + random.nextInt(3))));
        }
        return runs(forms, states(states));
    }

    private List<String> runs(List<String> forms, String states) {
        forms.add(define("main", states));
        for (int i = 0; i < RUNS; i++) {
            String call = "(" + machines.get(machines.size() - 1) + " @tape".repeat(tapes) + ")";
            forms.add(grammar.expand(
                    "(let ((count 0) (seen 0) @around) (show (list (try " + call
                            + " (catch (e) \"failed\")) count seen k)))",
                    0));
        }
        return forms;
    }

    /** Defines the machine itself or a function that makes it, and notes the expression that gives it. */
    private String define(String name, String states) {
        boolean isMade = random.nextInt(3) == 0;
        machines.add(isMade ? "(" + name + " @key)" : name);
        String machine = "(automaton\\" + tapes + (isMade ? " [k] " : " ") + states + ")";
        return grammar.expand("(define " + name + " " + (isMade ? "(lambda (k) " + machine + ")" : machine) + ")", 0);
    }

    private String states(int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            int index = i;
            String base = random.nextDouble() < baseShare ? ":" + base() : "";
            text.append("\n (q").append(i).append(base).append(output());
            if (random.nextInt(base.isEmpty() ? 20 : 2) > 0) {
                text.append(repeat(1 + random.nextInt(3), () -> transition("@condition", index, count)));
                text.append(random.nextInt(12 + 4 * count) == 0 ? "" : transition("{#t}", index, count));
            }
            text.append(")");
        }
        return text.toString();
    }

    private String base() {
        if (tapes == 1 && random.nextBoolean()) {
            return "@libraryBase";
        }
        if (machines.isEmpty() || random.nextInt(4) == 0) {
            return "(automaton\\" + tapes + " (inner ({#t}" + " @move".repeat(tapes) + " halt)" + output() + "))";
        }
        String machine = pick(machines);
        return random.nextInt(5) == 0 ? "(if (= k 1) " + machine + " " + pick(machines) + ")" : machine;
    }

    /** Most targets lie ahead, so that most runs end. */
    private String transition(String condition, int index, int count) {
        int roll = random.nextInt(10);
        if (roll < 2 && !condition.equals("{#t}")) {
            return " (" + (tapes == 0 || random.nextInt(count) == 0 ? condition : "{= @filled}") + " @way".repeat(tapes)
                    + " self)" + output();
        }
        int target = random.nextInt(12 + 2 * count) == 0 ? random.nextInt(count) : index + 1 + random.nextInt(3);
        String name = target >= count ? "@end" : target == index + 1 && random.nextBoolean() ? "next" : "q" + target;
        return " (" + condition + " @move".repeat(tapes) + " " + name + ")" + output();
    }

    private String scanner() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            String states = pick(List.of(
                    "(qN ({= @filled} @way self) ({#t} @move next))",
                    "(qN ({= null} . next) (@condition -> self) ({#t} @move next))",
                    "(qN ({= @filled} @way1 self) ({= @filled} @way1 self) ({#t} . next))",
                    "(qN ({= null} . next) ({= left-end} . next) ({= @key} @move next) ({#t} @way self))",
                    "(qN ({!= null} -> self) ({#t} <- next)) (backN ({!= left-end} <- self) ({#t} . next))",
                    "(qN (@condition @written next) ({#t} . endN)) (stepN ({#t} @way qN)) (endN)",
                    "(qN ({= null} <- endN) ({= left-end} . endN) ({= @key} @written next) ({#t} @way1 self))"
                            + " (stepN ({#t} @way1 qN)) (endN)",
                    "(qN:@libraryBase ({= @filled} @written self) ({#t} . next))",
                    "(qN ({= null} . endN) ({= left-end} . endN) ({#t} @written next)) (stepN ({#t} @way qN)) (endN)",
                    "(qN:@libraryBase)"));
            text.append("\n ").append(grammar.expand(states.replaceAll("N\\b", "-" + i), 0));
        }
        return text.toString();
    }

    private String output() {
        return hasOutputs && random.nextInt(4) == 0 ? " @output" : "";
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String repeat(int count, Supplier<String> part) {
        return Stream.generate(part).limit(count).collect(Collectors.joining());
    }
}
