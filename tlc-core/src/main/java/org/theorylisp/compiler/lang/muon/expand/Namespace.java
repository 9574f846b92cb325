package org.theorylisp.compiler.lang.muon.expand;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.NearName;

/** Which modules a file's prefixes and bare names lead to. */
final class Namespace {
    final String module;
    final Map<String, String> aliases = new HashMap<>();
    final Map<String, String> listed = new HashMap<>();

    /** Whether all the standard names are in scope. */
    private final boolean open;

    Namespace(String module, boolean open) {
        this.module = module;
        this.open = open;
        if (open) {
            aliases.putAll(StandardModules.ALIASES);
        }
    }

    /** The module that a definition of the name goes to. */
    String owner(Term.Name name) {
        String prefix = name.prefix();
        if (prefix != null) {
            return aliases.getOrDefault(prefix, prefix);
        }
        String imported = imported(name);
        return imported != null && (module.equals(StandardModules.PRIVATE) || !StandardModules.isModule(imported))
                ? imported
                : module;
    }

    /** The module that the name comes from unless its {@link #owner} defines it. */
    @Nullable
    String imported(Term.Name name) {
        if (name.prefix() != null) {
            return null;
        }
        return listed.getOrDefault(name.bare(), open ? StandardModules.moduleOf(name.bare()) : null);
    }

    /** Refuses any prefix that is no alias. */
    void checkPrefixes(Term term) {
        Term rest = term;
        for (; rest instanceof Term.Cons chain; rest = chain.tail) {
            checkPrefixes(chain.head);
        }
        String prefix = rest instanceof Term.Name name ? name.prefix() : null;
        if (prefix != null && !aliases.containsKey(prefix)) {

            throw Errors.UNKNOWN_ALIAS.at(rest.span, prefix).withHint(NearName.advice(prefix, aliases.keySet()));
        }
    }
}
