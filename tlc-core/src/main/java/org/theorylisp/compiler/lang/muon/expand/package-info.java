/** Muon's modules and {@code defexpr}s: what each name means, what each top-level form is, and what a use gives. */
@NullMarked
package org.theorylisp.compiler.lang.muon.expand;

import org.jspecify.annotations.NullMarked;
