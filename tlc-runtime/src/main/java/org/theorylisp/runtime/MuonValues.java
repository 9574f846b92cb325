package org.theorylisp.runtime;

/** How Muon's values cross. */
final class MuonValues extends Values {
    MuonValues(Bridge bridge) {
        super(bridge);
    }
}
