package org.theorylisp.compiler.machine.marking;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that answers are marked by. It holds no machine, so that it can be sent to another process.
 *
 * @param key the name of the right machine's file
 * @param machine which to take of a Theory Lisp file that has several
 * @param includePath answers may include other files only if this has a folder
 * @param seconds the time that each answer may take
 */
public record Scheme(
        @Nullable String key,
        List<Expectation> words,
        @Nullable Requirement requirement,
        @Nullable String machine,
        List<String> includePath,
        Criteria criteria,
        double seconds)
        implements Serializable {
    Sandbox sandbox(boolean forKey) {
        return new Sandbox(includePath.stream().map(Path::of).toList(), forKey || !includePath.isEmpty());
    }
}
