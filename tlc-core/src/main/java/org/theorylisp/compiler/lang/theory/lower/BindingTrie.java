package org.theorylisp.compiler.lang.theory.lower;

import org.jspecify.annotations.Nullable;

/**
 * The bindings that enclose a place in the source, by name. It is an immutable search tree that branches on the bits of
 * a name's hash, so that a scope of any size is searched and extended quickly.
 */
final class BindingTrie {
    static final BindingTrie NONE = new BindingTrie(null, null, null, null);

    private final @Nullable Binding binding;
    private final @Nullable Activation owner;
    private final @Nullable BindingTrie zero;
    private final @Nullable BindingTrie one;

    private BindingTrie(
            @Nullable Binding binding,
            @Nullable Activation owner,
            @Nullable BindingTrie zero,
            @Nullable BindingTrie one) {
        this.binding = binding;
        this.owner = owner;
        this.zero = zero;
        this.one = one;
    }

    BindingTrie with(Binding added, Activation activation) {
        return insert(this, added, activation, added.name.hashCode());
    }

    private static BindingTrie insert(@Nullable BindingTrie tree, Binding added, Activation activation, int bits) {
        if (tree == null) {
            return new BindingTrie(added, activation, null, null);
        }
        if (tree.binding == null || tree.binding.name.equals(added.name)) {
            return new BindingTrie(added, activation, tree.zero, tree.one);
        }
        return (bits & 1) == 0
                ? new BindingTrie(tree.binding, tree.owner, insert(tree.zero, added, activation, bits >>> 1), tree.one)
                : new BindingTrie(tree.binding, tree.owner, tree.zero, insert(tree.one, added, activation, bits >>> 1));
    }

    /** The innermost binding of the name, provided that {@code activation} has made it, or is null. */
    @Nullable
    Binding find(String name, @Nullable Activation activation) {
        BindingTrie tree = this;
        for (int bits = name.hashCode(); tree != null && tree.binding != null; bits >>>= 1) {
            if (tree.binding.name.equals(name)) {
                return activation == null || activation == tree.owner ? tree.binding : null;
            }
            tree = (bits & 1) == 0 ? tree.zero : tree.one;
        }
        return null;
    }
}
