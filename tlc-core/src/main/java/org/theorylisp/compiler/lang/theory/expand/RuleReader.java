package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.frontend.pattern.Datum;
import org.theorylisp.compiler.frontend.pattern.Dialect;
import org.theorylisp.compiler.frontend.pattern.Rule;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;

/** Reads and applies the two kinds of pattern macro. */
final class RuleReader {
    static final String SYNTAX_RULES = "syntax-rules";
    static final String DEFINE_RULE = "define-syntax-rule";

    private RuleReader() {}

    static Macro.ByRules read(String source, Span place) {
        return read((Datum.Group) Datums.read(new TokenCursor(Lexer.tokens(source, place))));
    }

    /** Takes a whole call of either defining macro. */
    static Macro.ByRules read(Datum.Group call) {
        List<Datum> items = call.items();
        List<Rule> rules = new ArrayList<>();
        if (((Datum.Leaf) items.get(0)).text().equals(DEFINE_RULE)) {
            rules.add(rule(items.subList(1, items.size()), call.span(), Set.of(), Dialect.BY_EXAMPLE));
        } else if (items.size() > 1 && items.get(1) instanceof Datum.Group literalList) {
            Set<String> literals = new HashSet<>();
            for (Token token : Datums.tokens(literalList)) {
                literals.add(token.text());
            }
            for (Datum item : items.subList(2, items.size())) {
                rules.add(rule(
                        item instanceof Datum.Group pair ? pair.items() : List.of(),
                        item.span(),
                        literals,
                        Dialect.LENIENT));
            }
        } else {
            throw Errors.MISSING_LITERALS.at(call.span());
        }
        return new Macro.ByRules(rules, Datums.text(call));
    }

    private static Rule rule(List<Datum> parts, Span place, Set<String> literals, Dialect dialect) {
        if (parts.size() != 2
                || !(parts.get(0) instanceof Datum.Group pattern)
                || pattern.items().isEmpty()
                || !(pattern.items().get(0) instanceof Datum.Leaf)) {
            throw Errors.MALFORMED_MACRO_RULE.at(place);
        }
        return new Rule(pattern, parts.get(1), literals, dialect);
    }

    /** The name that a call of {@code define-syntax-rule}, which has been read without fault, defines. */
    static String definedName(Datum.Group call) {
        return ((Datum.Leaf) ((Datum.Group) call.items().get(1)).items().get(0)).text();
    }

    /** The cursor stands just after the macro's name. */
    static Datum expand(Macro.ByRules macro, TokenCursor cursor, Token name, Span start) {
        Datum.Group call = Datums.restOfCall(cursor, name, start);
        Span output = start.outputOf(name.text());
        for (Rule rule : macro.rules()) {
            Datum result = rule.apply(call, output);
            if (result != null) {
                return result;
            }
        }
        throw Errors.NO_MATCHING_RULE.at(start, name.text());
    }
}
