/** Theory Lisp as a {@code javax.script} engine. */
@NullMarked
package org.theorylisp.compiler.script;

import org.jspecify.annotations.NullMarked;
