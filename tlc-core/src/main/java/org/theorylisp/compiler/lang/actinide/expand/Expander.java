package org.theorylisp.compiler.lang.actinide.expand;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.theorylisp.compiler.frontend.Staging;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.SpanTable;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.actinide.FormReader;
import org.theorylisp.runtime.actinide.Several;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Expands forms, outermost first and then from left to right. It decides what a list is, and runs macros. */
public final class Expander {

    final SpanTable spans;
    private final Macros macros;
    private final boolean hasLet;
    private final SpecialForms special = new SpecialForms(this);
    private final IdentityHashMap<Pair, SyntaxRule> rules = new IdentityHashMap<>();
    private int nesting;
    private int macroDepth;
    private int output;
    private String outermostMacro = "";

    public Expander(Macros macros, SpanTable spans, boolean hasLet) {
        this.macros = macros;
        this.spans = spans;
        this.hasLet = hasLet;
    }

    /** The special forms, and the macros that are there from the start. */
    public static List<String> keywords() {
        List<String> keywords = new ArrayList<>(SpecialForms.NAMES);
        Collections.addAll(keywords, "let", SyntaxRule.DEFINER);
        return keywords;
    }

    /** A macro may call {@code expand}, so this may be entered again. */
    public Node topLevel(Object form, Span place) {
        int outerNesting = nesting;
        int outerDepth = macroDepth;
        output = macroDepth == 0 ? 0 : output;
        try {
            return expand(form, place);
        } catch (OutOfMemoryError exhausted) {
            if (macroDepth == 0) {
                throw exhausted;
            }
            throw Bounds.expansionFillsHeap(place, outermostMacro);
        } finally {
            nesting = outerNesting;
            macroDepth = outerDepth;
        }
    }

    Node item(Pair cell, Span around) {
        return expand(cell.car(), spans.of(cell, around));
    }

    /** The list has to be a proper one. */
    List<Node> items(Object list, Span around) {
        List<Node> nodes = new ArrayList<>();
        Object rest = list;
        while (rest instanceof Pair cell) {
            // Letting go of the cell first lets the output of a recursive macro be collected as it is expanded.
            rest = cell.cdr();
            nodes.add(item(cell, around));
        }
        if (rest != Atom.NULL) {
            throw Errors.DOTTED_FORM.at(around);
        }
        return nodes;
    }

    /** For what makes more levels than it was written with. The count may be negative. */
    void descend(int levels, Span place) {
        nesting += levels;
        Bounds.checkNesting(nesting, place);
    }

    /** Counts a form that a macro has led to. */
    void count(Span place) {
        if (macroDepth > 0 && ++output > Bounds.EXPANDED_FORMS) {
            throw Errors.TOO_MANY_FORMS.at(place);
        }
    }

    private Node expand(Object form, Span place) {
        count(place);
        if (!(form instanceof Pair list)) {
            return form instanceof Symbol symbol && form != FormReader.END
                    ? new Node.Name(symbol, place)
                    : new Node.Literal(form, false, place);
        }
        descend(1, place);
        Node node = list.car() instanceof Symbol head ? named(head.name(), list, place) : application(list, place);
        nesting--;
        return node;
    }

    private Node application(Pair list, Span place) {
        return new Node.Apply(items(list, place), place);
    }

    private Node named(String name, Pair list, Span place) {
        if (SpecialForms.NAMES.contains(name)) {
            return special.expand(name, list.cdr(), place);
        }
        Object macro = macros.find(name);
        if (macro != null) {
            return expandCall(name, macro, list, place);
        }
        if (name.equals(SyntaxRule.DEFINER)) {
            return new Node.DefineRule(SyntaxRule.nameIn(list, place), list, place);
        }
        return hasLet && name.equals("let") ? special.let(list.cdr(), place) : application(list, place);
    }

    private Node expandCall(String name, Object macro, Pair call, Span place) {
        try {
            macros.step();
        } catch (Stop stop) {
            throw stop.orAt(place.position());
        }
        outermostMacro = macroDepth == 0 ? name : outermostMacro;
        Bounds.checkMacroDepth(++macroDepth, place, name);
        Span made = place.outputOf(name);
        Object form;
        if (macro instanceof Pair definition) {
            SyntaxRule rule = rules.get(definition);
            if (rule == null) {
                rule = new SyntaxRule(definition, place, spans);
                rules.put(definition, rule);
            }
            form = rule.apply(call, place, made);
        } else {
            form = transform(name, (Procedure) macro, call.cdr(), place);
        }
        nesting--;
        Node node = expand(form, form instanceof Pair list ? spans.lists.getOrDefault(list, made) : made);
        nesting++;
        macroDepth--;
        return node;
    }

    private Object transform(String name, Procedure transformer, Object arguments, Span place) {
        if (!Pair.isList(arguments)) {
            throw Errors.DOTTED_FORM.at(place);
        }
        Object result;
        try {
            result = macros.call(name, transformer, arguments, place);
        } catch (Failure | StackOverflowError thrown) {
            throw CompileError.caused(place, "the macro `" + name + "`", Staging.failure(thrown));
        }
        if (result instanceof Several) {
            throw Errors.SEVERAL_MACRO_RESULTS.at(
                    place, name, Several.in(result).size());
        }
        return result;
    }
}
