/** Compiles hot code again while it runs, on assumptions about names. docs/late-code.md has the whole of it. */
@NullMarked
package org.theorylisp.compiler.frontend.tiers;

import org.jspecify.annotations.NullMarked;
