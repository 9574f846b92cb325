/** The front end for Actinide. */
@NullMarked
package org.theorylisp.compiler.actinide;

import org.jspecify.annotations.NullMarked;
