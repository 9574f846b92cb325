/** What Theory Lisp provides: builtins, and the library beneath the globals. */
@NullMarked
package org.theorylisp.compiler.lang.theory.library;

import org.jspecify.annotations.NullMarked;
