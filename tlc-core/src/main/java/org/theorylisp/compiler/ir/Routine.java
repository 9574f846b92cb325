package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Text;

/** A body of code with parameters. Passes change routines in place. */
public final class Routine {
    /** How many captures, and how many parameters, can be passed one by one: a method has 255 slots, and a wide value takes three. */
    public static final int MOST_INPUTS = 36;

    /** What a routine was made from. */
    public enum Kind {
        PROCEDURE,
        /** A procedure so slight that its author would expect no call, such as a PN expression. */
        INLINE,
        /** It takes the array of tapes and the number of the state to start in, and gives a decision. */
        AUTOMATON,
        /** Code that runs in its caller's frame: a top level, or what was outlined from another routine. */
        PART
    }

    /** What a pass has settled about a routine's machine. A copy of the routine has none. */
    public enum Mark {
        /** The body is a machine that gets several methods, and so may be larger than one. */
        SECTIONS,

        /** A call does nothing but take the steps of the machine. */
        SHORT_RUNS
    }

    private final String name;
    private final Kind kind;
    private final Site site;
    private final List<Variable> captures = new ArrayList<>();
    private final List<Variable> parameters = new ArrayList<>();
    private Signature signature = Signature.fixed(0);
    private Expr body = Expr.VOID;
    private @Nullable List<Expr> nodes;
    private @Nullable List<Routine> mentioned;
    private @Nullable Contents contents;
    private @Nullable Description description;
    private Routine whole = this;
    private Set<Mark> marks = Set.of();

    /** Stands for the last search of a {@link Unit} that has met it. */
    @Nullable
    Object lastSearch;

    private Packing packing = new Packing(false, false);

    /** Whether one array stands for all the captures, and whether one does for the required parameters. */
    public record Packing(boolean captures, boolean parameters) {}

    /** A procedure's source, as a range of chars in a text that it shares with others. */
    public record Excerpt(Text whole, int start, int end) {}

    /** How a procedure value prints. */
    public interface Description {
        String source();

        /** Given for a procedure deep inside others, whose sources would otherwise take quadratic room. */
        default @Nullable Excerpt excerpt() {
            return null;
        }

        /** The names of its first captures. */
        List<String> captureNames();

        /** Of an automaton: whether its start state has a base machine. */
        boolean startsWithBase();

        /** Of an automaton: the literals in its conditions. */
        List<Object> namedSymbols();
    }

    public Routine(String name, Kind kind, Site site) {
        this.name = name;
        this.kind = kind;
        this.site = site;
    }

    /** A routine that is called and printed like this one, but has no variables or body yet. */
    public Routine withoutCode() {
        Routine like = new Routine(name, kind, site);
        like.signature = signature;
        like.description = description;
        return like;
    }

    /** A routine for code that is moved out of this one. */
    public Routine newPart() {
        Routine part = new Routine(name, Kind.PART, site);
        part.whole = whole;
        return part;
    }

    /** The routine that this is a part of, or else itself. */
    public Routine whole() {
        return whole;
    }

    public boolean has(Mark mark) {
        return marks.contains(mark);
    }

    public void mark(Mark mark) {
        marks = new HashSet<>(marks);
        marks.add(mark);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public Site site() {
        return site;
    }

    public boolean isLibrary() {
        return site.span() == null;
    }

    public List<Variable> captures() {
        return captures;
    }

    public List<Variable> parameters() {
        return parameters;
    }

    /** The captures, then the parameters. */
    public List<Variable> inputs() {
        List<Variable> inputs = new ArrayList<>(captures);
        inputs.addAll(parameters);
        return inputs;
    }

    public Signature signature() {
        return signature;
    }

    public void setSignature(Signature newSignature) {
        signature = newSignature;
    }

    public Packing packing() {
        return packing;
    }

    public void setPacking(Packing newPacking) {
        packing = newPacking;
    }

    public Expr body() {
        return body;
    }

    public void setBody(Expr newBody) {
        body = newBody;
        nodes = null;
        mentioned = null;
        contents = null;
    }

    /** The body and all that is in it, outermost first. Many passes go through these. */
    public List<Expr> nodes() {
        if (nodes == null) {
            nodes = Walk.all(body);
        }
        return nodes;
    }

    public Contents contents() {
        if (contents == null) {
            contents = new Contents(nodes());
        }
        return contents;
    }

    /** The routines that the body calls or makes closures of, with repeats. */
    public List<Routine> mentioned() {
        if (mentioned == null) {
            mentioned = new ArrayList<>();
            for (Expr node : nodes()) {
                Routine routine = Walk.routineOf(node);
                if (routine != null) {
                    mentioned.add(routine);
                }
            }
        }
        return mentioned;
    }

    public String source() {
        return description == null ? name : description.source();
    }

    public List<String> captureNames() {
        return description == null ? List.of() : description.captureNames();
    }

    public @Nullable Description description() {
        return description;
    }

    public void describe(Description newDescription) {
        description = newDescription;
    }
}
