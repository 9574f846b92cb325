/** What a running program has of the world outside: input, output, arguments and chance. */
@NullMarked
package org.theorylisp.runtime.host;

import org.jspecify.annotations.NullMarked;
