package org.theorylisp.compiler.analysis;

import java.util.List;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;

/** A unit that is ready to be emitted, with all that the passes found out about it. */
public record Plan(
        Unit unit, List<Routine> routines, Types types, TailCalls tailCalls, SymbolCodes symbols, boolean optimized) {}
