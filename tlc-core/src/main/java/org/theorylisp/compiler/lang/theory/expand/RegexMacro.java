package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.machine.algorithms.regex.MinimalDfa;
import org.theorylisp.compiler.machine.algorithms.regex.PatternParser;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Regex;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.CharRanges;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/**
 * Turns a {@code regex} into its minimal automaton. The runtime's {@code RegexReader} knows such an automaton by its text,
 * in classes of any release, so that text must keep its form.
 */
final class RegexMacro {
    static final String KEYWORD = "regex";
    static final String FORM = "(regex pattern)";

    private final Span span;

    private RegexMacro(Span span) {
        this.span = span;
    }

    /** The pattern is a string, or an expression that gives one at compile time. */
    static Node expand(Parser parser, Token opener) {
        Token first = parser.cursor().peek();
        return of(parser, parser.closed(parser.expander.errorFree(), opener, FORM), first, opener.span());
    }

    /** For an operand that starts with the token. */
    static Node of(Parser parser, Node operand, Token first, Span span) {
        Object value = operand instanceof Node.Literal literal
                ? literal.value()
                : parser.expander.evaluate(operand, KEYWORD, span);
        if (!(value instanceof Text)) {
            throw Errors.REGEX_NEEDS_STRING.at(first.span(), Printer.brief(value));
        }
        Span place = first.span();
        boolean asWritten =
                first.text().startsWith("\"") && place.file().text().startsWith(first.text(), place.offset());
        Regex regex = PatternParser.parse(
                value.toString(),
                index -> asWritten ? new Span(place.file(), place.offset() + 1 + index, place.macro()) : place);
        return new RegexMacro(span).automaton(MinimalDfa.of(regex, place));
    }

    private Node automaton(List<MinimalDfa.Row> rows) {
        List<StateNode> states = new ArrayList<>();
        for (MinimalDfa.Row row : rows) {
            List<TransitionNode> transitions = new ArrayList<>();
            for (Map.Entry<Integer, List<Read.Range>> arc : row.arcs().entrySet()) {
                Node test = call("in-ranges?", name("$1"), literal(Text.of(spell(arc.getValue()))));
                transitions.add(transition(test, "->", "q" + arc.getKey()));
            }
            if (row.accepts()) {
                transitions.add(transition(call("null?", name("$1")), ".", "accept"));
            }
            transitions.add(transition(literal(true), ".", "reject"));
            states.add(new StateNode(name("q" + states.size()), null, null, transitions));
        }
        return new Node.Automaton(1, List.of(), states, span);
    }

    private static String spell(List<Read.Range> ranges) {
        int[] bounds = new int[2 * ranges.size()];
        for (int i = 0; i < ranges.size(); i++) {
            bounds[2 * i] = ranges.get(i).first();
            bounds[2 * i + 1] = ranges.get(i).last() + 1;
        }
        return CharRanges.spell(bounds);
    }

    private TransitionNode transition(Node test, String move, String target) {
        Node condition = new Node.PolishExpr(0, List.of(), List.of(test), span);
        return new TransitionNode(condition, List.of(name(move)), name(target), null);
    }

    private Node call(String builtin, Node... arguments) {
        return new Node.Apply(name(Node.PRIVATE + builtin), List.of(arguments), span);
    }

    private Node.Name name(String text) {
        return new Node.Name(text, span);
    }

    private Node literal(Object value) {
        return new Node.Literal(value, span);
    }
}
