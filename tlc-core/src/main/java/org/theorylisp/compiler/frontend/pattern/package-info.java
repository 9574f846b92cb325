/** Macro-by-Example: matching patterns with ellipses, and filling in templates. It knows no language's tokens. */
@NullMarked
package org.theorylisp.compiler.frontend.pattern;

import org.jspecify.annotations.NullMarked;
