package org.theorylisp.compiler.lang.muon.lower;

import org.theorylisp.compiler.lang.muon.expand.Match;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Span;

/** A top-level form has grown past its limit. Unlike other faults in an expansion, this one cannot wait for run time. */
final class ExpansionOverflow extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Span span;

    ExpansionOverflow(Span span) {
        super(null, null, false, false);
        this.span = span;
    }

    CompileError error() {
        return Match.tooLarge(span);
    }
}
