package org.theorylisp.compiler.lang.theory.stage;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.lang.theory.expand.Macro;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Program;

/**
 * A text as it was compiled, with what reading it depended on and what that changed. Unless the reading ran code, it holds
 * for any instance that shares the loader's code and has the same macros and files.
 */
public final class Reading {
    private final Program program;
    private final Loader loader;
    private final boolean ranCode;
    private final Known before;
    private final Known after;
    private final List<String> predefined;

    /** A copy of all that a reader carries from one text to the next. */
    record Known(Map<String, Macro> macros, Set<String> shadowed, Set<String> files) {
        static Known to(ReaderState reader) {
            return new Known(
                    Map.copyOf(reader.macros.own), Set.copyOf(reader.macros.shadowed), Set.copyOf(reader.taken));
        }

        boolean isKnownTo(ReaderState reader) {
            return macros.equals(reader.macros.own)
                    && shadowed.equals(reader.macros.shadowed)
                    && files.equals(reader.taken);
        }
    }

    Reading(Program program, Loader loader, boolean ranCode, Known before, ReaderState reader) {
        this.program = program;
        this.loader = loader;
        this.ranCode = ranCode;
        this.before = before;
        this.after = Known.to(reader);
        this.predefined = before.files.equals(after.files) ? List.of() : LiveStage.predefinedNames(reader);
    }

    /** It is linked, and gives the value of its last form each time that it is run. */
    public Program program() {
        return program;
    }

    /** Whether a procedural macro, a {@code constexpr} or an included file ran, and so may have seen or changed globals. */
    public boolean ranCode() {
        return ranCode;
    }

    /** If the reader would make the same of the text, leaves it as if it had, and gives true. */
    boolean repeatIn(Loader other, ReaderState reader, Instance instance) {
        if (ranCode || other != loader || !before.isKnownTo(reader)) {
            return false;
        }
        reader.macros.own.putAll(after.macros);
        reader.macros.shadowed.addAll(after.shadowed);
        reader.taken.addAll(after.files);
        for (String name : predefined) {
            instance.predefine(name);
        }
        return true;
    }
}
