/** Muon's forms: reading, writing and matching them. */
@NullMarked
package org.theorylisp.compiler.lang.muon.syntax;

import org.jspecify.annotations.NullMarked;
