/** What the drivers ask of a language, and what the front ends have in common. */
@NullMarked
package org.theorylisp.compiler.frontend;

import org.jspecify.annotations.NullMarked;
