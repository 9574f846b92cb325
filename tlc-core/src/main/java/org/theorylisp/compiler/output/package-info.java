/** Writes the files that tlc makes. */
@NullMarked
package org.theorylisp.compiler.output;

import org.jspecify.annotations.NullMarked;
