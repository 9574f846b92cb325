/** The front end for Actinide. */
@NullMarked
package org.theorylisp.compiler.lang.actinide;

import org.jspecify.annotations.NullMarked;
