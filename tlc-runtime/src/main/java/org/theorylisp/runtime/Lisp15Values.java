package org.theorylisp.runtime;

/** How the values of LISP 1.5 cross. */
final class Lisp15Values extends Values {
    Lisp15Values(Bridge bridge) {
        super(bridge);
    }
}
