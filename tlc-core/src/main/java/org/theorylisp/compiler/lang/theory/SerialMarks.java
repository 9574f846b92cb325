package org.theorylisp.compiler.lang.theory;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.runtime.abi.Program;

/** The names in a program for Java by which the runtime serializes its machines. */
final class SerialMarks {
    private static final long FNV_BASIS = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private SerialMarks() {}

    /** The program has been lowered. */
    static Set<String> of(TheoryProgram program) {
        Set<String> marks = new TreeSet<>();
        marks.add(Program.SOURCE_DIGEST + digest(program.expansion()));
        if (program.needsCompiler()) {
            marks.add(Program.ASSIGNED + Program.ANY_NAME);
        }
        for (Node form : program.syntax()) {
            for (Node node : Nodes.all(form)) {
                String name = Nodes.written(node);
                if (name != null && node != form) {
                    marks.add(Program.ASSIGNED + name);
                }
            }
        }
        return marks;
    }

    /**
     * FNV-1a, which is enough against accidents and needs no provider to be loaded. Stored machines hold it, so one
     * source has to give the same in every release.
     */
    private static String digest(List<String> forms) {
        long hash = FNV_BASIS;
        for (String form : forms) {
            for (int i = 0; i < form.length(); i++) {
                hash = (hash ^ form.charAt(i)) * FNV_PRIME;
            }
            hash = (hash ^ '\n') * FNV_PRIME;
        }
        return Long.toHexString(hash);
    }
}
