/** Source files, places in them, and the errors that point there. */
@NullMarked
package org.theorylisp.compiler.source;

import org.jspecify.annotations.NullMarked;
