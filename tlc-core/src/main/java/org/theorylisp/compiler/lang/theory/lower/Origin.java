package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.tiers.Template;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Span;

/** What a unit of general code leaves for the versions that are made of it. */
final class Origin {
    final IdentityHashMap<Node, ProcedureTemplate> procedures = new IdentityHashMap<>();

    /** Those of its procedures and loops, and of the library's procedures that it uses. */
    final List<Template> templates = new ArrayList<>();

    /** The free references that stand inside a binding of their name, which a version's hints may not see. */
    final Set<Span> enclosed = new HashSet<>();

    /** Of a whole program, which can tell that a name is defined nowhere. */
    @Nullable
    NameLowering names;
}
