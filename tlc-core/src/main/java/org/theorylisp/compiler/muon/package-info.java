/** The front end for Muon expr. */
@NullMarked
package org.theorylisp.compiler.muon;

import org.jspecify.annotations.NullMarked;
