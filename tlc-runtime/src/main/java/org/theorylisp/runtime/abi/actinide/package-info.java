/** What compiled Actinide calls. Like the package above it, it may grow but not change. */
@NullMarked
package org.theorylisp.runtime.abi.actinide;

import org.jspecify.annotations.NullMarked;
