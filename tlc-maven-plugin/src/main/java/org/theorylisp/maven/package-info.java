/** The Maven plugin: its goals, and the incremental build behind them. */
@NullMarked
package org.theorylisp.maven;

import org.jspecify.annotations.NullMarked;
