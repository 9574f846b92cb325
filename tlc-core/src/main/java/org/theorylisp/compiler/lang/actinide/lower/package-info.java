/** Resolves the names of expanded Actinide, and lowers it to the core language. */
@NullMarked
package org.theorylisp.compiler.lang.actinide.lower;

import org.jspecify.annotations.NullMarked;
