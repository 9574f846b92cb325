package org.theorylisp.compiler.frontend.tiers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.runtime.abi.Cell;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.abi.Tiers;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.value.Pair;

/**
 * The loader of an instance whose hot code is compiled again. It counts how often each template runs, has a version made
 * of one that is hot, and drops a version whose assumptions have failed. It also serves the instances that share that one's
 * code. Whoever loads a unit through it holds its monitor until the unit is linked.
 */
public final class Recompiler extends Tiers implements Loader {
    /** The calls or turns after which a template is compiled again. They take about a tenth of the time that that does. */
    public static final long HOT = 50_000;

    /**
     * In place of a heat, for a top-level form. It runs once, and its constants are what the optimiser likes best, so it
     * is compiled again at once, as long as that has taken little of the instance's time.
     */
    static final long UNKNOWN_HEAT = -1;

    private static final long FREE_NANOSECONDS = 200_000_000;

    /** Beyond those, forms may take one part in so many of the time. */
    private static final int SHARE_OF_TIME = 8;

    /** How many more calls make a procedure hot, once one that it calls has been compiled again. */
    private static final int CALLS_OF_CALLER = 8;

    /** The system property that replaces {@link #HOT}, so that short tests reach the versions. */
    public static final String HOT_PROPERTY = "tlc.hot";

    /** The system property that has each attempt reported on standard error. */
    public static final String TRACE_PROPERTY = "tlc.versions";

    /** After so many attempts at one template, each further one waits twice as long. */
    private static final int PROMPT_ATTEMPTS = 3;

    private static final int MOST_DOUBLINGS = 12;

    /** A power of two. A version keeps classes loaded, so the oldest gives way. */
    private static final int MOST_VERSIONS = 256;

    /** One redefinition of a procedure says little about the next. A name whose data have changed is a variable. */
    private static final int UNSTEADY = 2;

    final Templates templates = new Templates();

    /** Rises whenever there may be procedure values that earlier versions do not know of. */
    int epoch;

    private final Instance instance;
    private final Loader loader;
    private final Worker worker;
    private final long hot = Long.getLong(HOT_PROPERTY, HOT);
    private final @Nullable Version[] versions = new Version[MOST_VERSIONS];
    private final Map<String, Integer> changes = new HashMap<>();
    private final Set<String> undefined = new HashSet<>();
    private final Set<Template> attempted = Collections.newSetFromMap(new WeakHashMap<>());
    private final long startTime = System.nanoTime();
    private long spentOnForms;
    private int versionCount;
    private final AtomicInteger pauses = new AtomicInteger();

    /** Runs the compiler where it has the stack for it, since hot code may be deep in a recursion. */
    public interface Worker {
        /** Null if the work fails, which costs the program only speed. */
        <T> @Nullable T attempt(Supplier<@Nullable T> work);
    }

    public Recompiler(Instance instance, Loader loader, Worker worker) {
        this.instance = instance;
        this.loader = loader;
        this.worker = worker;
    }

    /** Once the templates of all code that the instance has so far have been added. */
    public void start(Context context) {
        instance.setTiers(this);
        context.seeAllNames();
    }

    public Instance instance() {
        return instance;
    }

    /** Gives it a number: those of the first program are 0 and on. Unless it is {@code permanent}, attach it next. */
    public void add(Template template, boolean permanent) {
        templates.number(template, permanent);
    }

    /** Keeps the templates for as long as the program's classes. */
    public void attach(Program program, List<? extends Template> own) {
        templates.attach(program, own);
    }

    /** To be called when code joins that may make new procedure values, or let old ones loose. */
    public void noteNewCode() {
        epoch++;
    }

    /** Forgets which code and names have been troublesome, for when a user has given new definitions. */
    public synchronized void startAfresh() {
        changes.clear();
        for (Template template : attempted) {
            template.attempts = 0;
        }
        attempted.clear();
    }

    /** Only general code runs until {@link #resume}. */
    public void pause() {
        pauses.incrementAndGet();
    }

    public void resume() {
        pauses.decrementAndGet();
    }

    /** Null if the value is no procedure of a known template. */
    public @Nullable Template templateOf(@Nullable Object value) {
        return value instanceof Procedure procedure ? templates.of(procedure) : null;
    }

    boolean wasUndefined(String name) {
        return undefined.contains(name);
    }

    boolean isUnsteady(String name) {
        return changes.getOrDefault(name, 0) >= UNSTEADY;
    }

    @Override
    public Program load(Unit unit, Instance joined) {
        return loader.load(unit, joined);
    }

    @Override
    protected @Nullable Running described(long number) {
        Version version = versions[(int) number & (MOST_VERSIONS - 1)];
        return version != null && version.number == number ? version.running : null;
    }

    @Override
    protected @Nullable Procedure fastEntry(Context context, int number, long heat) {
        Template template = Objects.requireNonNull(templates.byNumber[number]);
        template.ranIn = epoch;
        Version version = template.version;
        if (pauses.get() > 0) {
            return null;
        }
        if (version != null) {
            // Another thread may have made it.
            context.seeAllNames();
            if (isRight(version, context)) {
                return admit(version, context);
            }
            drop(version, context);
        }
        if (heat == UNKNOWN_HEAT && template.attempts == 0) {
            return gamble(context, template);
        }
        template.heat += Math.abs(heat);
        return template.heat < threshold(template) ? null : recompile(context, template);
    }

    private boolean isRight(Version version, Context context) {
        return (version.epoch < 0 || version.epoch == epoch) && version.holds(context, null);
    }

    /** Null if it calls values, and the instance has some that it cannot know. Others that share the code may have none. */
    private static @Nullable Procedure admit(Version version, Context context) {
        version.fetchVariables(context);
        return version.epoch >= 0 && context.instance().hasForeignCode() ? null : version.entry;
    }

    private long threshold(Template template) {
        return hot << Math.min(Math.max(0, template.attempts - PROMPT_ATTEMPTS), MOST_DOUBLINGS);
    }

    /** A version takes fewer steps than general code, and a limit on steps is not to depend on the clock. */
    private boolean mayGamble(Context context) {
        return spentOnForms <= FREE_NANOSECONDS + (System.nanoTime() - startTime) / SHARE_OF_TIME
                && context.host().policy().steps() == Policy.ENDLESS;
    }

    private @Nullable Procedure gamble(Context context, Template form) {
        if (!mayGamble(context)) {
            form.attempts++;
            return null;
        }
        long start = System.nanoTime();
        Procedure entry = recompile(context, form);
        spentOnForms += System.nanoTime() - start;
        return entry;
    }

    /**
     * Gives whether it has made a version of code that has no general form, on the terms of {@link #UNKNOWN_HEAT}. That version
     * is to keep the templates that are {@code waiting} for their program.
     */
    public synchronized boolean compileAtOnce(Context context, Template text, List<? extends Template> waiting) {
        if (pauses.get() > 0 || !mayGamble(context)) {
            return false;
        }
        long start = System.nanoTime();
        templates.waiting = waiting;
        try {
            Version version = newVersion(context, text);
            // The first also loads the compiler, which general code would have had to do.
            spentOnForms += version != null && versionCount == 1 ? 0 : System.nanoTime() - start;
            return version != null;
        } finally {
            templates.waiting = List.of();
        }
    }

    /** The entry of such a version; null if its assumptions have failed already. */
    public @Nullable Procedure entryOf(Context context, Template text) {
        Version version = text.version;
        context.seeAllNames();
        return version != null && isRight(version, context) ? admit(version, context) : null;
    }

    private synchronized void drop(Version version, Context context) {
        version.owner.version = null;
        List<Integer> broken = new ArrayList<>();
        version.holds(context, broken);
        for (int slot : broken) {
            String name = instance.names().get(slot);
            if (context.global(slot).ref == Cell.UNBOUND) {
                undefined.add(name);
            }
            boolean redefined = context.lookUp(slot).ref instanceof Procedure;
            changes.put(name, changes.getOrDefault(name, 0) + (redefined ? 1 : UNSTEADY));
        }
    }

    /** A new version's guard may still fail, if a deferred global turns out to have no value. */
    private @Nullable Procedure recompile(Context context, Template template) {
        Version version = newVersion(context, template);
        return version != null && version.holds(context, null) ? admit(version, context) : null;
    }

    private synchronized @Nullable Version newVersion(Context context, Template template) {
        long start = System.nanoTime();
        template.heat = 0;
        template.attempts++;
        attempted.add(template);
        context.seeAllNames();
        Attempt attempt = new Attempt(template, new Assumptions(this, context, versionCount + 1));
        Program program = worker.attempt(attempt);
        long spent = System.nanoTime() - start;
        context.excuse(spent);
        if (Boolean.getBoolean(TRACE_PROPERTY)) {
            String verdict = program == null ? ": stays general" : ": compiled again";
            context.host().printError("tlc: " + template.label() + verdict + ", " + spent / 1_000_000 + " ms\n");
        }
        if (program == null) {
            return null;
        }
        Specialization made = Objects.requireNonNull(attempt.made);
        attach(program, made.kept());
        instance.link(program);
        if (attempt.assumptions.addsCodes) {
            context.extendCodes();
        }
        versionCount++;
        Object[] entries = Pair.items(context.run(program), "a version");
        return install(new Version(template, attempt.assumptions, epoch, entries, made.served()));
    }

    private Version install(Version version) {
        int index = version.number & (MOST_VERSIONS - 1);
        Version oldest = versions[index];
        if (oldest != null && oldest.owner.version == oldest) {
            oldest.owner.version = null;
        }
        versions[index] = version;
        version.owner.version = version;
        // Their calls are few, but the time is theirs too, and they know more of the arguments.
        for (Template caller : templates.alive()) {
            if (caller.heat > 0 && caller != version.owner && caller.attempts == 0 && caller.leadsTo(version.owner)) {
                caller.heat = Math.max(caller.heat, threshold(caller) - CALLS_OF_CALLER);
            }
        }
        return version;
    }

    /** A class, since the first lambda of a process is slow to make. */
    private final class Attempt implements Supplier<@Nullable Program> {
        final Template template;
        final Assumptions assumptions;

        @Nullable
        Specialization made;

        Attempt(Template template, Assumptions assumptions) {
            this.template = template;
            this.assumptions = assumptions;
        }

        @Override
        public @Nullable Program get() {
            made = template.specialize(assumptions);
            return made == null ? null : loader.load(made.unit(), instance);
        }
    }

    @Override
    protected Procedure generalEntry(Context context, int number) {
        Template template = Objects.requireNonNull(templates.byNumber[number]);
        Procedure entry = template.general != null ? template.general : compileGeneral(context, template);
        context.seeAllNames();
        return entry;
    }

    private synchronized Procedure compileGeneral(Context context, Template template) {
        long start = System.nanoTime();
        Program program = worker.attempt(template::compileGeneral);
        context.excuse(System.nanoTime() - start);
        // What has failed there is done again here, where the fault has its usual way to the user.
        Procedure entry = (Procedure) context.run(program != null ? program : template.compileGeneral());
        template.general = entry;
        return entry;
    }
}
