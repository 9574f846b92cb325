package org.theorylisp.compiler;

import org.theorylisp.compiler.analysis.Goal;
import org.theorylisp.compiler.muon.MuonFrontEnd;
import org.theorylisp.runtime.host.Host;

/** The tests of a Muon program, for the command line. */
public final class MuonTests {
    private MuonTests() {}

    /** Prints each failure and then the counts, and gives whether none failed. It wants a stack as {@link Compilation} does. */
    public static boolean run(Settings settings, Host host) {
        return new MuonFrontEnd()
                .test(settings.sources(), new PieceLoader(new Goal(settings.optimize(), false, false)), host);
    }
}
