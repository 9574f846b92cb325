/** What compiled Muon calls: its notation, native actions, unification and search. */
@NullMarked
package org.theorylisp.runtime.abi.muon;

import org.jspecify.annotations.NullMarked;
