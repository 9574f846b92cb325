/** All that compiled classes link against, and so frozen: members may be added here, but none changed or removed. It is no API for people. */
@NullMarked
package org.theorylisp.runtime.abi;

import org.jspecify.annotations.NullMarked;
