package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.tiers.Hooks;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.compiler.frontend.tiers.Template;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Core;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;

/**
 * All the general code of one instance: its templates, and what it does with names. A version needs that to tell which
 * procedures a call of a value may lead to.
 */
public final class Catalogue {
    /** Each new version that calls values looks through so many. */
    private static final int MOST_VALUE_CODES = 256;

    private final Recompiler recompiler;

    /** Whether Java can take any global's value, and give it back. */
    private final boolean exported;

    /** The library is parsed anew for each unit, so its templates go by name and source. */
    private final Map<String, ProcedureTemplate> library = new HashMap<>();

    /** The names that some code reads freely, and does more with than call. */
    private final Set<String> read = new HashSet<>();

    /** The names of builtins that some code defines, binds or sets. */
    private final Set<String> changed = new HashSet<>();

    /** For each name, the library's procedures that its value is given to. */
    private final Map<String, Set<String>> givenTo = new HashMap<>();

    /** The names that some code sets freely. */
    final Set<String> assigned = new HashSet<>();

    /** The names of the library's procedures that some code does more with than call. */
    private final Set<String> libraryNames = new LinkedHashSet<>();

    /** Whether Java may serialize its procedures, which it can only if they are of the first program's classes. */
    boolean serializable;

    Set<String> includedFiles = Set.of();

    /** Of the newest versions that make procedure values. */
    final List<ValueCode> valueCodes = new ArrayList<>();

    /** Whether several instances run its code. Versions then leave it to each to know which library files it has had. */
    private volatile boolean isShared;

    private Catalogue(Recompiler recompiler, boolean exported) {
        this.recompiler = recompiler;
        this.exported = exported;
    }

    /** For an instance that has no code yet. Null if the loader compiles nothing again. */
    public static @Nullable Catalogue ofSession(Context context, Loader loader, boolean exported) {
        if (!(loader instanceof Recompiler recompiler)) {
            return null;
        }
        recompiler.start(context);
        return new Catalogue(recompiler, exported);
    }

    /** For a program that is running. Null also if it has no source with it that this compiler can use. */
    public static @Nullable Catalogue ofProgram(Context context, Loader loader, Set<String> includedFiles) {
        Program first = context.instance().firstProgram();
        StoredSyntax stored = StoredSyntax.in(context.instance());
        if (first == null || stored == null || !(loader instanceof Recompiler recompiler)) {
            return null;
        }
        UnitBuilder builder = UnitBuilder.rebind(stored.forms, includedFiles);
        if (StoredSyntax.fingerprint(builder.table) != stored.fingerprint) {
            return null;
        }
        Catalogue catalogue = new Catalogue(recompiler, !first.uses().isEmpty());
        catalogue.serializable = catalogue.exported;
        catalogue.includedFiles = includedFiles;
        Origin origin = catalogue.add(builder.table);
        origin.names = builder.names;
        recompiler.attach(first, origin.templates);
        recompiler.start(context);
        return catalogue;
    }

    /** Before it has any code. */
    public void share() {
        isShared = true;
    }

    /** Java is giving the name a value. */
    public void noteBinding(String name) {
        if (Library.builtin(name) != null) {
            synchronized (recompiler) {
                if (changed.add(name)) {
                    recompiler.noteNewCode();
                }
            }
        }
    }

    /** Java is handing the procedure to the program. Only speed depends on this. */
    public void noteHandedIn(Procedure value) {
        synchronized (recompiler) {
            if (recompiler.templateOf(value) instanceof ProcedureTemplate template && !template.escapes) {
                template.escapes = true;
                recompiler.noteNewCode();
            }
        }
    }

    public Recompiler recompiler() {
        return recompiler;
    }

    /** As {@link UnitBuilder#increment}. With {@code forCompiler}, the program will never see the last form's value. */
    public Program compile(List<Node> forms, Span place, Set<String> included, boolean inFrame, boolean forCompiler) {
        synchronized (recompiler) {
            BoundText text = new BoundText(forms, place, included, inFrame);
            ProcedureTemplate value = forCompiler ? text.origin.procedures.get(forms.get(forms.size() - 1)) : null;
            if (value != null) {
                value.escapes = false;
            }
            return text.compile();
        }
    }

    /** The same for forms outside any frame. If they may run long, a version of them is all that is compiled. */
    public Increment prepare(Context context, List<Node> forms, Span place, Set<String> included) {
        synchronized (recompiler) {
            BoundText text = new BoundText(forms, place, included, false);
            TextTemplate whole = new TextTemplate(this, forms, place, text.origin);
            boolean suits = !isShared
                    && !serializable
                    && !context.instance().hasForeignCode()
                    && whole.isWorthVersion(exported);
            if (suits && recompiler.compileAtOnce(context, whole, text.origin.templates)) {
                text.whole = whole;
            } else {
                text.compile();
            }
            return text;
        }
    }

    /** Forms whose templates have their numbers. */
    private final class BoundText implements Increment {
        final Origin origin;

        /** Set if it has a version. */
        @Nullable
        TextTemplate whole;

        private final UnitBuilder builder;
        private final List<BoundExpr> steps;
        private @Nullable Program general;

        BoundText(List<Node> forms, Span place, Set<String> included, boolean inFrame) {
            includedFiles = isShared ? Set.of() : included;
            builder = UnitBuilder.joining(place, included, inFrame, true);
            steps = builder.bindAll(forms);
            origin = add(builder.table);
        }

        Program compile() {
            synchronized (recompiler) {
                Program program = load(builder.lowerOpen(steps), origin);
                recompiler.instance().link(program);
                general = program;
                return program;
            }
        }

        @Override
        public Object run(Context context) {
            Procedure entry = whole == null ? null : recompiler.entryOf(context, whole);
            if (entry != null) {
                return Core.car(entry.invoke(context, new Object[0]));
            }
            long start = System.nanoTime();
            Program program = general != null ? general : compile();
            context.excuse(System.nanoTime() - start);
            return context.run(program);
        }
    }

    Program compileEntry(ProcedureTemplate template) {
        UnitBuilder builder = UnitBuilder.joining(template.node.span(), includedFiles, false, true);
        builder.table.origin = template.origin;
        Activation procedure = builder.bindProcedure(template.node, template.name);
        procedure.isAppliedInPlace = true;
        Origin origin = add(builder.table);
        origin.enclosed.addAll(template.origin.enclosed);
        origin.names = template.origin.names;
        return load(builder.lowerOpen(List.of(() -> new Closure(Hooks.entry(procedure.routine()), List.of()))), origin);
    }

    private Program load(Unit unit, Origin origin) {
        Program program = recompiler.load(unit, recompiler.instance());
        recompiler.attach(program, origin.templates);
        return program;
    }

    /** Numbers the unit's own procedures and then its loops, as {@link SymbolTable#numberTemplates} would. */
    private Origin add(SymbolTable table) {
        Origin origin = new Origin();
        Map<Activation, ProcedureTemplate> made = new HashMap<>();
        for (Activation procedure : table.procedures) {
            if (procedure.hasHook()) {
                ProcedureTemplate template = new ProcedureTemplate(this, procedure, origin);
                procedure.template = number(template, origin);
                origin.procedures.putIfAbsent(template.node, template);
                made.put(procedure, template);
            }
        }
        for (LoopSite loop : table.loops) {
            loop.template = number(new LoopTemplate(this, loop, origin), origin);
        }
        for (Activation procedure : table.procedures) {
            if (procedure.routine().isLibrary() && !procedure.isAppliedInPlace) {
                made.put(procedure, libraryTemplate(procedure));
                origin.templates.add(made.get(procedure));
            }
        }
        boolean isNew = noteUses(table, made, origin);
        if (isNew || !origin.procedures.isEmpty()) {
            recompiler.noteNewCode();
        }
        return origin;
    }

    private int number(Template template, Origin origin) {
        recompiler.add(template, false);
        origin.templates.add(template);
        return template.number();
    }

    private ProcedureTemplate libraryTemplate(Activation procedure) {
        String key = procedure.routine().name() + " " + Unparser.text(Objects.requireNonNull(procedure.node));
        ProcedureTemplate template = library.get(key);
        if (template == null) {
            template = new ProcedureTemplate(this, procedure, new Origin());
            library.put(key, template);
            recompiler.add(template, true);
            recompiler.noteNewCode();
        }
        return template;
    }

    /** A version that could not be loaded leaves its number to the next. */
    void noteValueCode(int version, @Nullable ValueCode code) {
        if (!valueCodes.isEmpty() && valueCodes.get(valueCodes.size() - 1).version == version) {
            valueCodes.remove(valueCodes.size() - 1);
        }
        if (code != null) {
            valueCodes.add(code);
        }
        if (valueCodes.size() > MOST_VALUE_CODES) {
            valueCodes.remove(0);
        }
    }

    /** The template of a procedure in a version. */
    ProcedureTemplate templateOf(Activation procedure) {
        return procedure.routine().isLibrary()
                ? libraryTemplate(procedure)
                : Objects.requireNonNull(
                        Objects.requireNonNull(procedure.origin).procedures.get(procedure.node));
    }

    /** Gives whether anything is new that could let more procedures loose. */
    private boolean noteUses(SymbolTable table, Map<Activation, ProcedureTemplate> made, Origin origin) {
        for (Map.Entry<Activation, ProcedureTemplate> each : made.entrySet()) {
            each.getValue().holder = each.getKey().holder;
        }
        for (Activation procedure : table.escaping) {
            Objects.requireNonNull(made.get(procedure)).escapes |= procedure.holder == null;
        }
        for (CallSite site : table.sites) {
            if (site.written != null && site.through != null) {
                Objects.requireNonNull(made.get(site.written)).givenTo.add(site.through.name);
            }
        }
        boolean isNew = false;
        for (Global global : table.globals.values()) {
            isNew |= global.builtin != null && global.isDeclared() && changed.add(global.name);
        }
        for (Reference reference : table.references) {
            if (reference.own == null) {
                isNew |= noteFree(reference, table.global(reference.name));
            } else if (reference.own.procedure != null) {
                ProcedureTemplate held = Objects.requireNonNull(made.get(reference.own.procedure));
                held.escapes |= reference.role == Reference.Role.READ;
                held.givenTo.addAll(reference.through == null ? Set.of() : Set.of(reference.through.name));
            }
            if (reference.lexical != null) {
                origin.enclosed.add(reference.span);
            }
        }
        return isNew;
    }

    private boolean noteFree(Reference reference, Global global) {
        String name = reference.name;
        if (reference.role == Reference.Role.WRITE) {
            assigned.add(name);
            return global.builtin != null && changed.add(name);
        }
        if (reference.role != Reference.Role.READ && reference.through == null) {
            return false;
        }
        if (global.provided != null && !(global.provided instanceof StaticValue.Data)) {
            libraryNames.add(name);
        }
        if (reference.through == null) {
            return read.add(name);
        }
        givenTo.putIfAbsent(name, new HashSet<>());
        return Objects.requireNonNull(givenTo.get(name)).add(reference.through.name);
    }

    /** Whether a value of it may be in any variable or pair, or in one of these variables. */
    boolean isLoose(ProcedureTemplate template, Set<String> variables) {
        String holder = template.holder;
        return isPassedAround(template, variables) || (exported && holder != null && !holder.startsWith(Node.PRIVATE));
    }

    /** Whether there is a sign that it is so. A script engine tells what Java hands in; a class for Java does not. */
    boolean isLikelyLoose(ProcedureTemplate template, Set<String> variables) {
        return serializable || isPassedAround(template, variables);
    }

    private boolean isPassedAround(ProcedureTemplate template, Set<String> variables) {
        String holder = template.holder;
        return template.escapes
                || mayKeep(template.givenTo)
                || (holder != null && (isLoose(holder) || variables.contains(holder)));
    }

    private boolean isLoose(String name) {
        return read.contains(name) || mayKeep(givenTo.getOrDefault(name, Set.of()));
    }

    private boolean mayKeep(Set<String> builtins) {
        for (String name : builtins) {
            if (changed.contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** The private names of the library's procedures whose values may be anywhere. */
    List<String> looseInLibrary() {
        List<String> names = new ArrayList<>();
        for (String name : libraryNames) {
            if (isLoose(name)) {
                names.add(Node.PRIVATE + Library.publicName(name));
            }
        }
        return names;
    }
}
