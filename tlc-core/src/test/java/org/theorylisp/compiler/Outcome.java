package org.theorylisp.compiler;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.theorylisp.compiler.cli.Main;
import org.theorylisp.runtime.host.Host;

/** What one command line printed, and how it ended. */
public record Outcome(String output, String errors, int status) {
    /** Runs tlc in this process. */
    public static Outcome of(String input, String... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Host host = Host.of(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), output, errors);
        int status = Main.execute(host, arguments);
        return new Outcome(output.toString(StandardCharsets.UTF_8), errors.toString(StandardCharsets.UTF_8), status);
    }
}
