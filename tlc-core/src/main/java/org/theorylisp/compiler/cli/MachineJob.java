package org.theorylisp.compiler.cli;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.GuardedWork;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.value.Failure;

/** The work of a command that answers a question about machines. Its status 1 is an answer, so no error gives that. */
abstract class MachineJob extends GuardedWork {
    /** The status when machines differ, or an answer does not pass. */
    static final int NEGATIVE = 1;

    private final Host host;

    MachineJob(Host host) {
        super(host);
        this.host = host;
    }

    abstract int perform();

    @Override
    protected final int attempt() {
        try {
            return perform();
        } catch (Refusal refusal) {
            return refuse(host, String.valueOf(refusal.getMessage()));
        } catch (Failure failure) {
            host.printError(failure.report());
        } catch (Stop stop) {
            host.printError(stop.report());
        } catch (OutOfMemoryError exhausted) {
            host.printError(Trace.NONE.report(RuntimeErrors.OUT_OF_MEMORY));
        }
        return BAD_USAGE;
    }

    /** Reads a machine's file, and prints its warnings. */
    final MachineSource read(String argument, String verb) {
        MachineSource source = Importer.read(theoryOrMachine(argument, verb));
        host.printError(source.warningReport());
        return source;
    }

    static String theoryOrMachine(String argument, String verb) {
        SourceLanguage language = SourceLanguage.ofFileName(argument);
        if (language != null && language != SourceLanguage.THEORY_LISP) {
            throw new Refusal(MachineProblems.WRONG_LANGUAGE.report(verb));
        }
        return argument;
    }

    /** Takes a problem's report. */
    final void warn(String report) {
        host.printError("tlc: warning: " + report + "\n");
    }

    @Override
    public final @Nullable Class<?> named(String name) {
        return null;
    }
}
