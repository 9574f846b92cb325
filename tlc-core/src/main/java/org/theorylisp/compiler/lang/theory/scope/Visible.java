package org.theorylisp.compiler.lang.theory.scope;

import org.jspecify.annotations.Nullable;

/**
 * The bindings that enclose a place in the source, by name. It is an immutable search tree that branches on the bits of
 * a name's hash, so that a scope of any size is searched and extended quickly.
 */
final class Visible {
    static final Visible NONE = new Visible(null, null, null, null);

    private final @Nullable Binding binding;
    private final @Nullable Activation owner;
    private final @Nullable Visible zero;
    private final @Nullable Visible one;

    private Visible(
            @Nullable Binding binding, @Nullable Activation owner, @Nullable Visible zero, @Nullable Visible one) {
        this.binding = binding;
        this.owner = owner;
        this.zero = zero;
        this.one = one;
    }

    Visible with(Binding added, Activation maker) {
        return insert(this, added, maker, added.name.hashCode());
    }

    private static Visible insert(@Nullable Visible tree, Binding added, Activation maker, int bits) {
        if (tree == null) {
            return new Visible(added, maker, null, null);
        }
        if (tree.binding == null || tree.binding.name.equals(added.name)) {
            return new Visible(added, maker, tree.zero, tree.one);
        }
        return (bits & 1) == 0
                ? new Visible(tree.binding, tree.owner, insert(tree.zero, added, maker, bits >>> 1), tree.one)
                : new Visible(tree.binding, tree.owner, tree.zero, insert(tree.one, added, maker, bits >>> 1));
    }

    /** The innermost binding of the name, provided that {@code maker} has made it, or is null. */
    @Nullable
    Binding find(String name, @Nullable Activation maker) {
        Visible tree = this;
        for (int bits = name.hashCode(); tree != null && tree.binding != null; bits >>>= 1) {
            if (tree.binding.name.equals(name)) {
                return maker == null || maker == tree.owner ? tree.binding : null;
            }
            tree = (bits & 1) == 0 ? tree.zero : tree.one;
        }
        return null;
    }
}
