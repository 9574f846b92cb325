package org.theorylisp.compiler.ir;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;

/**
 * The place to report if an expression fails.
 *
 * @param span null in library code, whose faults are its caller's
 * @param procedure the source name of the procedure that holds the place; empty at top level
 * @param inlinedAt the call that this code has replaced
 */
public record Site(
        @Nullable Span span, String procedure, @Nullable Site inlinedAt) {
    public static final Site NONE = new Site(null, "", null);

    /** This place, once its routine's body has replaced the call. */
    public Site inlinedAt(Site call) {
        if (span == null) {
            return call;
        }
        if (call.span == null) {
            return this;
        }
        return new Site(span, procedure, inlinedAt == null ? call : inlinedAt.inlinedAt(call));
    }
}
