/** Actinide's builtins. */
@NullMarked
package org.theorylisp.compiler.lang.actinide.library;

import org.jspecify.annotations.NullMarked;
