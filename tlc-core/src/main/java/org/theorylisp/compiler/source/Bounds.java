package org.theorylisp.compiler.source;

/** The limits on programs, in every language. docs/limits.md lists them. */
public final class Bounds {
    /** Of one source file. Far above any real program, and low enough to refuse a stray data file at once. */
    public static final int SOURCE_BYTES = 64 << 20;

    /** How deep forms may lie inside one another, as written and after macros. */
    public static final int NESTING = 50_000;

    /** How many macro calls may each come from the output of the one before. */
    public static final int MACRO_DEPTH = 10_000;

    /** How many tokens or list items macros may give for one top-level form. */
    public static final int EXPANSION = 50_000_000;

    /** How many one call of a pattern macro may give, if a macro has written the call. It stops doubling early. */
    public static final int ONE_EXPANSION = 4_000_000;

    /** How many forms Actinide's macros may lead to in one top-level form. */
    public static final int EXPANDED_FORMS = 2_000_000;

    private Bounds() {}

    public static void checkNesting(int depth, Span place) {
        if (depth > NESTING) {
            throw Errors.NESTED_TOO_DEEP.at(place);
        }
    }

    public static void checkMacroDepth(int depth, Span place, String macro) {
        if (depth > MACRO_DEPTH) {
            throw Errors.MACROS_TOO_DEEP.at(place, macro);
        }
    }

    public static CompileError expansionFillsHeap(Span place, String macro) {
        return Errors.EXPANSION_FILLS_HEAP.at(place, macro, Runtime.getRuntime().maxMemory() >> 20);
    }
}
