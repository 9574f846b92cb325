package org.theorylisp.runtime;

/** How Actinide's values cross. */
final class ActinideValues extends Values {
    ActinideValues(Bridge bridge) {
        super(bridge);
    }
}
