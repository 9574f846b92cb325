/** Reads Actinide. A form is an ordinary value until it has been expanded to a tree. */
@NullMarked
package org.theorylisp.compiler.lang.actinide.syntax;

import org.jspecify.annotations.NullMarked;
