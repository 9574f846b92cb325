/** Expands Actinide's macros and special forms to a tree. */
@NullMarked
package org.theorylisp.compiler.lang.actinide.expand;

import org.jspecify.annotations.NullMarked;
