/** Puts emitted classes where they can run: in this process, a jar or a folder. */
@NullMarked
package org.theorylisp.compiler.link;

import org.jspecify.annotations.NullMarked;
