package org.theorylisp.compiler.cli;

import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.lang.muon.MuonFrontEnd;
import org.theorylisp.runtime.host.Host;

/** The tests of a Muon program, for the command line. */
final class MuonTests {
    private MuonTests() {}

    /** Prints each failure and then the counts, and gives whether none failed. It wants a stack as {@link Compilation} does. */
    static boolean run(Settings settings, Host host) {
        return new MuonFrontEnd().test(settings.sources(), new Pipeline(settings.target()), host);
    }
}
