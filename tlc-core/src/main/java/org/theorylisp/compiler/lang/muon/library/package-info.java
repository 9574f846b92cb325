/** Muon's builtins. */
@NullMarked
package org.theorylisp.compiler.lang.muon.library;

import org.jspecify.annotations.NullMarked;
