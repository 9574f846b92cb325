/** Says where in the source something went wrong, from tables that compiled classes carry. */
@NullMarked
package org.theorylisp.runtime.report;

import org.jspecify.annotations.NullMarked;
