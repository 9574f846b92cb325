/** Expands Muon's expressions and lowers them to the core IR, in one walk. */
@NullMarked
package org.theorylisp.compiler.lang.muon.lower;

import org.jspecify.annotations.NullMarked;
