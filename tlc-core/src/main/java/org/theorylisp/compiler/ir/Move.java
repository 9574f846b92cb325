package org.theorylisp.compiler.ir;

/**
 * What a transition does to one tape. On cell 0 every kind moves right instead.
 *
 * @param symbol what to write; void for the other kinds
 */
public record Move(Kind kind, Expr symbol) {
    /** The four head operations. */
    public enum Kind {
        LEFT,
        RIGHT,
        STAY,
        WRITE
    }
}
