/** Orders what happens while a program is read: includes, macros, and the globals that they leave behind. */
@NullMarked
package org.theorylisp.compiler.lang.theory.stage;

import org.jspecify.annotations.NullMarked;
