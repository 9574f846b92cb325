package org.theorylisp.compiler.emit;

import org.theorylisp.compiler.ir.Expr;

/** Where a method has the codes with which its guards compare cells. */
interface MatchingCodes {
    void pushMatching(Expr key);
}
