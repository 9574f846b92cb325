package org.theorylisp.compiler.lang.muon.expand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.runtime.abi.muon.Logic;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Symbol;

/** What a whole program defines. Definitions hold everywhere, so they are gathered before any other form is looked at. */
public final class Definitions {
    private final Modules modules;

    /** Those of all the modules. */
    public final List<Term> forms = new ArrayList<>();

    /** By key: a space, the module, a space and the name. */
    private final Map<String, Operator> operators = new LinkedHashMap<>();

    private final Set<String> predicates = new HashSet<>();
    private final List<Defexpr> nameless = new ArrayList<>();
    public final List<Defseq> sequences = new ArrayList<>();

    /** Each is the list of a head and its goals. A fact has no goals. */
    public final List<Term> rules = new ArrayList<>();

    private final Map<Term, Role> roles = new HashMap<>();
    private final Map<Term, List<Defun>> functions = new HashMap<>();

    /** What a top-level form is. */
    public enum Role {
        DEFINITION,
        FACT,
        EXPRESSION,
        TEST,
        SKIPPED_TEST
    }

    /** The parts answer {@code empty?}, {@code first} and {@code rest}. */
    public record Defseq(Defun maker, List<Defun> parts) {}

    public Definitions(Modules modules, List<Term> own, Diagnostics diagnostics) {
        this.modules = modules;
        for (CoreForm core : CoreForm.values()) {
            operatorAt(key(core.module, core.spelling), core.spelling).core = core;
        }
        forms.addAll(modules.required);
        forms.addAll(own);
        forms.addAll(modules.standard);
        for (int pass = 0; pass < 2; pass++) {
            for (Term form : forms) {
                try {
                    if (!roles.containsKey(form) && (pass > 0 || define(form))) {
                        roles.put(form, pass > 0 ? classify(form) : Role.DEFINITION);
                    }
                } catch (CompileError error) {
                    diagnostics.error(error);
                    roles.put(form, Role.DEFINITION);
                }
            }
        }
    }

    public Role role(Term form) {
        return Objects.requireNonNull(roles.get(form));
    }

    /** Those that a top-level form defines. */
    public List<Defun> functionsOf(Term form) {
        return functions.getOrDefault(form, List.of());
    }

    /** The forms of the modules that the program requires. */
    public List<Term> required() {
        return modules.required;
    }

    public @Nullable Operator operator(Term.Name name) {
        Operator own = operators.get(ownKey(name));
        return own != null ? own : operators.get(importedKey(name));
    }

    /** The standard meaning of a name that {@code ns} lists, and that the file defines further. */
    public @Nullable Operator extended(Term.Name name) {
        boolean listed = modules.namespace(name).listed.containsKey(name.written);
        return listed && operators.containsKey(ownKey(name)) && !ownKey(name).equals(importedKey(name))
                ? operators.get(importedKey(name))
                : null;
    }

    /** The clauses that the form may match, in source order. The operator is that of its leading name, if that is no variable. */
    public List<Defexpr> clauses(Term form, @Nullable Operator operator) {
        if (!(form instanceof Term.Cons)) {
            return operator == null || operator.bare == null ? List.of() : List.of(operator.bare);
        }
        if (operator == null || nameless.isEmpty()) {
            return operator == null ? nameless : operator.clauses;
        }
        List<Defexpr> all = new ArrayList<>(operator.clauses);
        all.addAll(nameless);
        all.sort(Comparator.comparingInt(Defexpr::order));
        return all;
    }

    /** The key of the facts and rules that the name means in a goal, which is {@link Logic#BUILT_IN} for {@code =} and its kin. */
    public String predicate(Term.Name name) {
        String key = predicates.contains(ownKey(name)) ? ownKey(name) : importedKey(name);
        String module = StandardModules.moduleOf(name.bare());
        boolean builtIn = module != null
                && (module.equals("logic") || module.equals("types"))
                && key.equals(key(module, name.bare()));
        return builtIn ? Logic.BUILT_IN : key;
    }

    /** The names that mean something in an expression where this one stands. */
    public List<String> namesNear(Term.Name name) {
        List<String> names = new ArrayList<>();
        String prefix = name.prefix() == null ? "" : name.prefix() + "/";
        for (Operator candidate : operators.values()) {
            String written = prefix + candidate.name;
            if (operator(new Term.Name(Symbol.of(candidate.name), written, name.home, name.span, null)) == candidate) {
                names.add(written);
            }
        }
        return names;
    }

    /** The standard names, and all that have been defined. */
    public Set<String> names() {
        Set<String> names = new TreeSet<>(StandardModules.names());
        for (Term form : roles.keySet()) {
            Term.Name name = definedName(form);
            if (name != null && !StandardModules.holds(form.span)) {
                names.add(name.bare());
            }
        }
        return names;
    }

    private Term.@Nullable Name definedName(Term form) {
        if (role(form) == Role.DEFINITION && form.items().size() > 1) {
            return form.items().get(1).leadingName();
        }
        return role(form) == Role.FACT ? form.leadingName() : null;
    }

    private static String key(String module, String name) {
        return " " + module + " " + name;
    }

    private String ownKey(Term.Name name) {
        return key(modules.namespace(name).owner(name), name.bare());
    }

    private String importedKey(Term.Name name) {
        String module = modules.namespace(name).imported(name);
        return module == null ? ownKey(name) : key(module, name.bare());
    }

    private Operator operatorAt(String key, String name) {
        operators.putIfAbsent(key, new Operator(name));
        return operators.get(key);
    }

    private Operator defined(Term.Name name) {
        return operatorAt(ownKey(name), name.bare());
    }

    private boolean define(Term form) {
        Term.Name head = form instanceof Term.Cons ? form.leadingName() : null;
        Operator operator = head == null ? null : operators.get(importedKey(head));
        CoreForm core = operator == null ? null : operator.core;
        if (core == CoreForm.DEFEXPR) {
            List<Term> parts = core.parts(form, 2, 2);
            addClause(new Defexpr(parts.get(0), parts.get(1), roles.size()));
        } else if (core == CoreForm.DEFUN) {
            List<Term> parts = core.parts(form, 2, Integer.MAX_VALUE);
            addFunction(new Defun(
                    core.name(parts.get(0)), core.parameters(parts.get(1)), parts.subList(2, parts.size()), form));
        } else if (core == CoreForm.DEFSEQ) {
            addSequence(form, core.parts(form, 5, 5));
        } else {
            return false;
        }
        return true;
    }

    private void addClause(Defexpr clause) {
        Term pattern = clause.pattern();
        Term.Name name = pattern.leadingName();
        if (name == null && !(pattern instanceof Term.Cons)) {
            throw Errors.MALFORMED_PATTERN.at(pattern.span);
        }
        if (name != pattern) {
            (name == null ? nameless : defined(name).clauses).add(clause);
        } else if (name != null && defined(name).bare == null) {
            defined(name).bare = clause;
        }
    }

    private void addFunction(Defun function) {
        Operator operator = defined(function.name);
        if (operator.function(function.parameters.size()) == null) {
            operator.functions.add(function);
        }
        functions.put(function.form, new ArrayList<>(List.of(function)));
    }

    private void addSequence(Term form, List<Term> parts) {
        Term.Name name = CoreForm.DEFSEQ.name(parts.get(0));
        List<Term.Name> parameters = CoreForm.DEFSEQ.parameters(parts.get(1));
        Term tag = Term.list(List.of(StandardModules.name("quote", form.span), name), form);
        Term made =
                Term.chain(List.of(StandardModules.name("list", form.span), tag), Term.list(parameters, form), form);
        Defseq sequence = new Defseq(new Defun(name, parameters, List.of(made), form), new ArrayList<>());
        for (Term part : parts.subList(2, parts.size())) {
            sequence.parts.add(new Defun(name, parameters, List.of(part), form));
        }
        addFunction(sequence.maker);
        functionsOf(form).addAll(sequence.parts);
        sequences.add(sequence);
    }

    private Role classify(Term form) {
        if (form instanceof Term.Literal literal) {
            return literal.value instanceof Atom ? addFact(form) : Role.EXPRESSION;
        }
        Term.Name name = form.leadingName();
        if (name == null || form.isVector()) {
            boolean call = form instanceof Term.Cons chain && !form.isVector() && chain.head.isList();
            return call ? Role.EXPRESSION : addFact(form);
        }
        if (form instanceof Term.Cons rule && name.written.equals("<-")) {
            if (!(rule.tail instanceof Term.Cons)) {
                throw Errors.MALFORMED_RULE.at(form.span);
            }
            addRule(rule.tail);
            return Role.DEFINITION;
        }
        Operator operator = operator(name);
        if (operator != null && !looksLikeFact(operator, name, form)) {
            return Role.EXPRESSION;
        }
        return form instanceof Term.Cons ? classifyOther(form, name) : addFact(form);
    }

    /** {@code bind} and {@code closure} are meant to have a prefix, so a program may well have facts of those names. */
    private static boolean looksLikeFact(Operator operator, Term.Name name, Term form) {
        List<Term> items = form.items();
        return (operator.core == CoreForm.BIND || operator.core == CoreForm.CLOSURE)
                && name.prefix() == null
                && (items.isEmpty() || !items.get(items.size() - 1).isVector());
    }

    private Role classifyOther(Term form, Term.Name name) {
        String key = importedKey(name);
        List<Term> items = form.items();
        if (key.equals(key("expr", "test-expr")) || key.equals(key(StandardModules.TESTING, "test-model"))) {
            return Role.TEST;
        }
        if (key.startsWith(key(StandardModules.TESTING, "test-")) || key.equals(key("expr", "test-expr?"))) {
            return Role.SKIPPED_TEST;
        }
        if (key.equals(key(StandardModules.TESTING, "defaction")) && (items.size() != 3 || !form.isList())) {
            throw Errors.MALFORMED_DEFACTION.at(form.span);
        }
        if (key.equals(key("expr.arith", "left-associative"))
                && items.size() == 2
                && items.get(1) instanceof Term.Name function
                && operator(function) != null) {
            Objects.requireNonNull(operator(function)).leftAssociative = true;
        }
        addFact(form);
        return isForCompiler(name) ? Role.DEFINITION : Role.FACT;
    }

    /** Whether facts of this name add to a standard module's, instead of hiding them. */
    private boolean isForCompiler(Term.Name name) {
        String key = importedKey(name);
        return key.equals(key(StandardModules.TESTING, "defaction"))
                || key.equals(key("expr.arith", "left-associative"));
    }

    private Role addFact(Term form) {
        addRule(Term.list(List.of(form), form));
        return Role.FACT;
    }

    private void addRule(Term rule) {
        Term.Name name = ((Term.Cons) rule).head.leadingName();
        if (name != null && !isForCompiler(name)) {
            predicates.add(ownKey(name));
        }
        rules.add(rule);
    }
}
