package org.theorylisp.compiler.lang.theory.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A state of an automaton, as written. */
public record StateNode(
        Node.Name name, @Nullable Node base, @Nullable Node output, List<TransitionNode> transitions) {}
