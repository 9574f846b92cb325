/** Muon's forms: reading and writing them. */
@NullMarked
package org.theorylisp.compiler.lang.muon.syntax;

import org.jspecify.annotations.NullMarked;
