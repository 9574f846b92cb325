/** The front end for Muon expr. */
@NullMarked
package org.theorylisp.compiler.lang.muon;

import org.jspecify.annotations.NullMarked;
