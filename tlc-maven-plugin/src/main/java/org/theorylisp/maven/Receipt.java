package org.theorylisp.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What the last good compilation of a class read and wrote.
 *
 * @param execution the id of the plugin execution that last selected the source
 * @param javaSources the folder that the Java source went to
 * @param outputs the digest of each output, by its name in the {@link Layout}
 */
record Receipt(
        String execution,
        Path source,
        List<Path> filesRead,
        String fingerprint,
        Path javaSources,
        Map<String, String> outputs,
        boolean needsCompiler) {

    Receipt takenOverBy(String other) {
        return new Receipt(other, source, filesRead, fingerprint, javaSources, outputs, needsCompiler);
    }
}
