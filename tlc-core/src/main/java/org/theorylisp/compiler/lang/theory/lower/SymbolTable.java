package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Routine;

/** All that one walk over a unit has found. */
final class SymbolTable {
    final Activation root;
    final Set<String> includedFiles;
    final List<Activation> procedures = new ArrayList<>();
    final List<CallSite> sites = new ArrayList<>();
    /** The calls of {@code eval} and {@code load}, and those of {@code defined?} that may ask about any name. */
    final List<CallSite> reflections = new ArrayList<>();

    final Map<String, Global> globals = new LinkedHashMap<>();
    final List<Reference> references = new ArrayList<>();

    /** Whether it is general code that looks for faster versions of itself. */
    boolean hasHooks;

    /** In such code, the loops that do so. */
    final List<LoopSite> loops = new ArrayList<>();

    /** In a version: where the procedure that is being bound comes from. */
    @Nullable
    Origin origin;

    /** The procedures written where their value is used, so that they may be called from anywhere. */
    final List<Activation> escaping = new ArrayList<>();

    /** Names that the program defines in forms that were left out. */
    final List<String> otherNames = new ArrayList<>();

    /** The names of the form {@code $n} that some {@code set!} may assign from outside any {@code let} of them. */
    final Set<String> assignedArguments = new HashSet<>();

    /** Whether every lambda, PN expression and automaton is to have a routine of its own, as at {@code -O0}. */
    boolean isLiteral;

    /** Whether other code may join this, and so assign anything. */
    boolean isOpen;

    /** Whether PN expressions are to be quick although no name's meaning is known. */
    boolean wantsShortcuts;

    /** How many more calls a long {@link NameFlow} may follow. */
    long flowBudget;

    SymbolTable(Routine entry, Set<String> includedFiles) {
        this.root = new Activation(entry, 0);
        this.includedFiles = includedFiles;
    }

    /** For a whole program, whose templates are the first of their instance. */
    void numberTemplates() {
        int next = 0;
        for (Activation procedure : procedures) {
            procedure.template = procedure.hasHook() ? next++ : -1;
        }
        for (LoopSite loop : loops) {
            loop.template = next++;
        }
    }

    Global global(String name) {
        return Objects.requireNonNull(globals.get(name));
    }

    /** What the reference is taken to mean, until the name is demoted. */
    @Nullable
    StaticValue assume(Reference reference) {
        Global global = global(reference.name);
        Binding binding = reference.own != null ? reference.own : reference.lexical;
        if (binding == null) {
            return global.constant();
        }
        return binding.procedure == null || global.demoted
                ? null
                : new StaticValue.OfProcedure(binding.procedure, binding.captured);
    }

    /** Whether a procedure that is passed through the reference is only called there. */
    boolean onlyCalls(@Nullable Reference through) {
        return through == null || assume(through) instanceof StaticValue.OfBuiltin;
    }

    boolean mayAssignArgument(String name) {
        return isOpen || assignedArguments.contains(name);
    }

    boolean mayAssignArguments() {
        return isOpen || !assignedArguments.isEmpty();
    }
}
