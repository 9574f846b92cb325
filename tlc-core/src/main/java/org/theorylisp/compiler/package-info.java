/** The driver: it takes source files through a front end, the passes and the back end. */
@NullMarked
package org.theorylisp.compiler;

import org.jspecify.annotations.NullMarked;
