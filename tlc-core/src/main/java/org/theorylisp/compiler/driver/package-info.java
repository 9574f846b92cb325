/** The pipeline from IR to classes, and the ways into it. */
@NullMarked
package org.theorylisp.compiler.driver;

import org.jspecify.annotations.NullMarked;
