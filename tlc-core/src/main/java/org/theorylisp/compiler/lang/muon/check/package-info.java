/** Runs the tests that a Muon program holds. */
@NullMarked
package org.theorylisp.compiler.lang.muon.check;

import org.jspecify.annotations.NullMarked;
