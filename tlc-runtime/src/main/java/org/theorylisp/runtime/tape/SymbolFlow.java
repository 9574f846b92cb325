package org.theorylisp.runtime.tape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/**
 * Follows the symbols under a machine's heads through its conditions, helpers and base machines, by abstract
 * interpretation of their source. It runs none of the program. It works on values and not in the compiler because
 * captures and globals are known only then, and so it serves classes of any release, however they were optimised.
 */
public final class SymbolFlow {
    private static final int DEEPEST = 150;
    private static final int MOST_CALLS = 200_000;
    private static final String PRIVATE = "tlc~";
    private static final Pattern NUMERAL = Pattern.compile("-?\\d+(/\\d+|(\\.\\d+)?([eE][-+]?\\d+)?)");
    private static final Set<String> CONSTANTS = Set.of("", "#t", "#f", "else", "null", "blank", "left-end");
    private static final Set<String> SEEKING = Set.of("onR", "onL", "nonR", "nonL");
    private static final Set<String> MOVING = Set.of("R", "L", "blankOnR", "blankOnL", "nonBlankOnR", "nonBlankOnL");
    private static final Set<String> UNARY =
            Set.of("not", "car", "cdr", "cadr", "last", "length", "strlen", "s2i", "string->list");
    private static final Set<String> HIGHER_ORDER = Set.of("map", "filter", "fold", "reduce", "sort", "rep");

    /** Among a flow's procedures: its facts are the first argument of the others. */
    private static final String CURRIED = "#curried";

    private static final Flow NOTHING = new Flow(0, Set.of());
    private static final Flow SYMBOL = new Flow(DigitEvidence.SYMBOL, Set.of());

    private final Function<String, @Nullable Object> globals;
    private final DigitEvidence evidence = new DigitEvidence();
    private final Map<String, SourceForm> parsed = new HashMap<>();
    private final Map<String, Flow> ofGlobals = new HashMap<>();
    private final Map<String, Flow> assigned = new HashMap<>();
    private final Map<SourceForm, Map<String, Flow>> captured = new HashMap<>();
    private final Map<List<Object>, Flow> results = new HashMap<>();

    /** As in the language, a procedure sees its caller's. */
    private Map<String, Flow> variables = Map.of();

    private int depth;

    /**
     * What a value may be or hold.
     *
     * @param facts as {@link DigitEvidence} has them
     * @param procedures each a {@link Described}, the form that makes one, or the name of one of the library's
     */
    private record Flow(int facts, Set<Object> procedures) {
        Flow or(Flow other) {
            if (other.procedures.isEmpty()) {
                return new Flow(facts | other.facts, procedures);
            }
            Set<Object> both = new LinkedHashSet<>(procedures);
            both.addAll(other.procedures);
            return new Flow(facts | other.facts, both);
        }

        /** Written out, since a record's own takes tens of milliseconds to link. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Flow flow && facts == flow.facts && procedures.equals(flow.procedures);
        }

        @Override
        public int hashCode() {
            return 31 * facts + procedures.hashCode();
        }
    }

    private SymbolFlow(Function<String, @Nullable Object> globals) {
        this.globals = globals;
    }

    /** Goes by the present values of the globals. */
    public static DigitEvidence of(Described machine, Function<String, @Nullable Object> globals) {
        SymbolFlow flow = new SymbolFlow(globals);
        flow.call(machine, List.of());
        if (!flow.assigned.isEmpty()) { // A variable may have been read before its assignment was seen.
            flow.results.clear();
            flow.call(machine, List.of());
        }
        return flow.evidence;
    }

    private static Flow ofValue(Object whole) {
        int facts = 0;
        Set<Object> procedures = new LinkedHashSet<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Deque<Object> waiting = new ArrayDeque<>(List.of(whole)); !waiting.isEmpty(); ) {
            Object value = waiting.pop();
            if (value instanceof Pair pair && seen.size() < MOST_CALLS && seen.add(pair)) {
                if (pair.cdr() instanceof Pair || pair.cdr() instanceof Described) { // Of a dictionary, only the keys.
                    waiting.push(pair.cdr());
                }
                waiting.push(pair.car());
            } else if (value instanceof Described) {
                procedures.add(value);
            } else if (value instanceof Text) {
                facts |= ofText(value.toString());
            } else if (Numbers.isNumber(value)) {
                facts |= ofNumber(Numbers.toReal(value, "="));
            }
        }
        return new Flow(facts, procedures);
    }

    private static int ofNumber(double number) {
        return number >= 0 && number <= 9 && number == Math.rint(number) ? 1 << (int) number : 0;
    }

    private static int ofText(String text) {
        for (int i = 0; i < text.length(); i++) {
            int digit = ofNumber(text.charAt(i) - '0');
            if (digit != 0) {
                return text.length() == 1 ? digit << DigitEvidence.STRING_SHIFT : DigitEvidence.TEXT_WITH_DIGITS;
            }
        }
        return 0;
    }

    private Flow ofToken(String token) {
        if (token.startsWith("\"")) {
            return new Flow(ofText(token.substring(1, Math.max(1, token.length() - 1))), Set.of());
        }
        if (NUMERAL.matcher(token).matches()) {
            return new Flow(token.contains("/") ? 0 : ofNumber(Double.parseDouble(token)), Set.of());
        }
        Flow flow = variables.containsKey(token) ? variables.get(token) : ofGlobals.get(token);
        if (flow == null) {
            Object value = globals.apply(token);
            flow = value != null ? ofValue(value) : CONSTANTS.contains(token) ? NOTHING : new Flow(0, Set.of(token));
            ofGlobals.put(token, flow);
        }
        return flow.or(assigned.getOrDefault(token, NOTHING));
    }

    private Flow evaluate(SourceForm form) {
        if (!form.isGroup()) {
            return ofToken(form.text);
        }
        if (form.makesProcedure()) {
            for (SourceForm name : form.captures()) {
                captured.computeIfAbsent(form, unused -> new HashMap<>()).merge(name.text, evaluate(name), Flow::or);
            }
            return new Flow(0, Set.of(form));
        }
        if (depth >= DEEPEST) {
            evidence.noteEscape();
            return NOTHING;
        }
        depth++;
        Map<String, Flow> outer = variables;
        Flow result = compound(form);
        variables = outer;
        depth--;
        return result;
    }

    private Flow compound(SourceForm form) {
        List<SourceForm> operands = form.items.subList(Math.min(1, form.items.size()), form.items.size());
        Flow result = NOTHING;
        switch (form.keyword()) {
            case "define", "set!" -> result = assigned.merge(form.item(1).text, evaluate(form.item(2)), Flow::or);
            case "try" ->
                result = evaluate(form.item(1)).or(evaluate(form.item(2).item(2)));
            case "if" -> {
                evaluate(form.item(1));
                result = evaluate(form.item(2)).or(evaluate(form.item(3)));
            }
            case "cond" -> {
                for (SourceForm clause : operands) {
                    evaluate(clause.item(0));
                    result = result.or(evaluate(clause.item(1)));
                }
            }
            case "let" -> {
                variables = new HashMap<>(variables);
                for (SourceForm binding : form.item(1).items) {
                    variables.put(binding.item(0).text, evaluate(binding.item(1)));
                }
                result = evaluate(form.item(2));
            }
            default -> {
                List<Flow> arguments = new ArrayList<>();
                for (SourceForm operand : operands) {
                    arguments.add(evaluate(operand));
                }
                result = apply(evaluate(form.item(0)), arguments);
            }
        }
        return result;
    }

    /** A procedure of the library that was made from values, as by {@code cur} or {@code onR}, gets those too. */
    private Flow apply(Flow operator, List<Flow> arguments) {
        Flow given = arguments.stream().reduce(NOTHING, Flow::or);
        if (operator.procedures.contains(CURRIED) && (given.facts & DigitEvidence.SYMBOL) == 0) {
            return operator.or(given);
        }
        List<Flow> all = new ArrayList<>(arguments);
        if (operator.procedures.contains(CURRIED)) {
            all.add(0, new Flow(operator.facts, Set.of()));
        }
        Flow result = NOTHING;
        for (Object procedure : operator.procedures) {
            result = procedure.equals(CURRIED) ? result : result.or(call(procedure, all));
        }
        return result;
    }

    private Flow call(Object procedure, List<Flow> arguments) {
        if (procedure instanceof String name) {
            return callLibrary(name.startsWith(PRIVATE) ? name.substring(PRIVATE.length()) : name, arguments);
        }
        Map<String, Flow> captures = new HashMap<>(captured.getOrDefault(procedure, Map.of()));
        List<Object> key = List.of(procedure, arguments, Map.copyOf(captures));
        if (depth >= DEEPEST || results.size() >= MOST_CALLS) {
            evidence.noteEscape();
            return NOTHING;
        }
        Flow known = results.putIfAbsent(key, NOTHING);
        if (known != null) {
            return known;
        }
        SourceForm form = formOf(procedure);
        Object[] values = procedure instanceof Described described ? described.captures() : new Object[0];
        for (int i = 0; i < values.length; i += 2) {
            captures.put((String) values[i], ofValue(values[i + 1]));
        }
        Map<String, Flow> outer = variables;
        variables = new HashMap<>(outer);
        variables.putAll(captures);
        depth++;
        Flow result = switch (form.makesProcedure() ? form.keyword() : "") {
            case "automaton" -> automaton(form);
            case "lambda" -> lambda(form.rest(), arguments);
            case "{" -> polish(form.rest(), arguments);
            default -> callLibrary(form.text, arguments);
        };
        depth--;
        variables = outer;
        results.put(key, result);
        return result;
    }

    private SourceForm formOf(Object procedure) {
        return procedure instanceof Described described
                ? parsed.computeIfAbsent(described.source(), SourceForm::parse)
                : (SourceForm) procedure;
    }

    private Flow callLibrary(String name, List<Flow> arguments) {
        int[] facts = new int[arguments.size()];
        Flow all = NOTHING;
        for (int i = 0; i < facts.length; i++) {
            facts[i] = arguments.get(i).facts;
            all = all.or(arguments.get(i));
        }
        if (SEEKING.contains(name) || name.equals("cur")) {
            return all.or(new Flow(0, SEEKING.contains(name) ? Set.of(CURRIED, "=") : Set.of(CURRIED)));
        }
        if (name.equals("W") || MOVING.contains(name)) {
            evidence.noteWrite(all.facts);
            return NOTHING;
        }
        if (HIGHER_ORDER.contains(name)) {
            Flow item = new Flow(all.facts, Set.of());
            return item.or(apply(all, List.of(item, item)));
        }
        return new Flow(evidence.noteCall(name, facts), all.procedures);
    }

    private Flow lambda(List<SourceForm> parts, List<Flow> arguments) {
        List<SourceForm> parameters = parts.get(0).items;
        for (int i = 0; i < parameters.size(); i++) {
            variables.put(parameters.get(i).text, i < arguments.size() ? arguments.get(i) : NOTHING);
            if (parameters.get(i).text.equals("...")) {
                Flow rest = arguments.stream().skip(i).reduce(NOTHING, Flow::or);
                variables.put("va_args", rest);
                variables.put(PRIVATE + "va_args", rest);
            }
        }
        return evaluate(parts.get(1));
    }

    /** From right to left. Missing operands are the first arguments, and go on the left. */
    private Flow polish(List<SourceForm> items, List<Flow> arguments) {
        List<Flow> stack = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            variables.put("$" + (i + 1), arguments.get(i));
        }
        for (int i = items.size() - 1; i >= 0; i--) {
            Flow item = evaluate(items.get(i));
            if (!item.procedures.isEmpty()) {
                int arity = arity(item.procedures.iterator().next());
                List<Flow> taken = stack.subList(0, Math.min(arity, stack.size()));
                List<Flow> operands =
                        new ArrayList<>(arguments.subList(0, Math.min(arity - taken.size(), arguments.size())));
                operands.addAll(taken);
                taken.clear();
                item = apply(item, operands);
            }
            stack.add(0, item);
        }
        return stack.isEmpty() ? NOTHING : stack.get(0);
    }

    /** Of the library's procedures it is an estimate. */
    private int arity(Object procedure) {
        if (procedure instanceof String name) {
            return name.endsWith("?") || UNARY.contains(name) ? 1 : 2;
        }
        SourceForm form = formOf(procedure);
        if (form.makesProcedure()) {
            return form.keyword().equals("lambda") ? form.rest().get(0).items.size() : 2;
        }
        return arity(form.text);
    }

    private Flow automaton(SourceForm machine) {
        String head = machine.item(0).text;
        int tapes = Integer.parseInt(head.substring(head.indexOf('\\') + 1));
        List<Flow> symbols = Collections.nCopies(tapes, SYMBOL);
        Set<String> seen = new HashSet<>();
        for (SourceForm state : machine.rest()) {
            boolean based = state.item(1).text.equals(":");
            for (int i = based ? 2 : 1; i < state.items.size(); i++) {
                SourceForm part = state.item(i);
                boolean transition = !(based && i == 2) && part.text.equals("(");
                SourceForm called = transition ? part.item(0) : part;
                if (isNew(called, seen)) {
                    apply(evaluate(called), symbols);
                }
                for (int tape = 1; transition && tape <= tapes; tape++) {
                    evidence.noteWrite(evaluate(part.item(tape)).facts);
                }
            }
        }
        return NOTHING;
    }

    /** A generated machine has the same few flat conditions many thousands of times. */
    private static boolean isNew(SourceForm form, Set<String> seen) {
        StringBuilder text = new StringBuilder(form.text);
        for (SourceForm item : form.items) {
            if (item.isGroup()) {
                return true;
            }
            text.append(' ').append(item.text);
        }
        return seen.add(text.toString());
    }
}
