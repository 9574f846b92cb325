/** Muon's files and modules: what each name means, and what each top-level form is. */
@NullMarked
package org.theorylisp.compiler.lang.muon.module;

import org.jspecify.annotations.NullMarked;
