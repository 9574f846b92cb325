package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.lang.theory.syntax.Node;

/** Resolves names for code that other code may join: any call might look at any variable, or change any global. */
final class OpenScopes {
    private OpenScopes() {}

    static void resolve(SymbolTable table) {
        table.root.firstRun = 0;
        for (Activation procedure : table.procedures) {
            procedure.firstRun = procedure.createdIn;
        }
        for (Global global : table.globals.values()) {
            global.demoted = !global.name.startsWith(Node.PRIVATE) || global.isDeclared();
            for (Reference reference : global.references) {
                reference.dynamic = true;
                reference.mayBeGlobal = true;
            }
        }
        List<CallSite> sites = new ArrayList<>(table.sites);
        sites.addAll(table.reflections);
        for (CallSite site : sites) {
            Scope scope = site.scope;
            scope.activation().bindsArguments |= scope.activation().isPolish();
            if (scope.extent() != null) {
                scope.extent().needsFrame = true;
            }
            for (Binding binding = scope.innermost(); binding != null && !binding.exposed; binding = binding.previous) {
                binding.expose();
                binding.assigned = true;
            }
        }
    }
}
