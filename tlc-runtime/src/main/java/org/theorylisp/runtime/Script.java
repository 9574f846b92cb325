package org.theorylisp.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Program;
import org.theorylisp.runtime.host.ProgramSource;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Printer;

/**
 * One instance of a program, whose top level has run. A class that tlc generates extends this one, with a method for
 * each definition. Instances share nothing. Code that writes no global, and does not call {@code eval}, may be called
 * from many threads at once. Whatever goes wrong is thrown as a {@link TheoryException}.
 *
 * <table>
 *   <caption>How values cross</caption>
 *   <tr><th>Theory Lisp<th>Comes out as<th>Also goes in as
 *   <tr><td>integer<td>{@code Long}, or {@code BigInteger} if too large<td>{@code Integer}, {@code Short}, {@code Byte}
 *   <tr><td>rational<td>{@link Fraction}<td>
 *   <tr><td>real<td>{@code Double}<td>{@code Float}
 *   <tr><td>string<td>{@code String}<td>{@code CharSequence}, {@code Character}
 *   <tr><td>boolean<td>{@code Boolean}<td>
 *   <tr><td>void<td>{@code null}<td>
 *   <tr><td>list<td>an unmodifiable {@code List}<td>{@code Collection}, any array, {@code Map}, {@link Tape}
 *   <tr><td>other pair<td>{@code Map.Entry}<td>
 *   <tr><td>vector<td>a {@code List} of fixed size<td>{@link TheoryCollections#vector}
 *   <tr><td>hash table<td>a {@code Map}<td>{@link TheoryCollections#hashTable}
 *   <tr><td>record<td>an unmodifiable {@code Map} of its fields<td>
 *   <tr><td>automaton<td>{@link Machine}<td>
 *   <tr><td>other procedure<td>{@link TheoryFunction}<td>any lambda; a {@code Runnable}, {@code Callable} or
 *       {@code Comparator}; anything of {@code java.util.function}
 *   <tr><td>host value<td>the object that went in<td>any other object
 * </table>
 */
public class Script {
    // This class must gain no method that a subclass can see: it could clash with one that was generated earlier.
    /** Added to a generated class's name, this names the class with its top level. */
    public static final String PROGRAM_SUFFIX = "$tl";

    private final Bridge bridge;
    private final Map<String, Machine> machines = new ConcurrentHashMap<>();

    /** For a generated class, which passes its own lookup. */
    protected Script(MethodHandles.Lookup generated, Environment environment) {
        this(programOf(generated), environment, true, null);
    }

    Script(Program program, Environment environment, boolean generated, @Nullable ProgramSource source) {
        bridge = new Bridge(environment);
        bridge.link(program, generated, source);
        bridge.enter(context -> context.run(program));
        bridge.noteStarted();
    }

    Bridge bridge() {
        return bridge;
    }

    private static Program programOf(MethodHandles.Lookup generated) {
        ModuleAccess.grant(generated);
        String name = generated.lookupClass().getName() + PROGRAM_SUFFIX;
        try {
            return (Program) generated
                    .findConstructor(generated.findClass(name), MethodType.methodType(void.class))
                    .invoke();
        } catch (Failure failure) {
            throw TheoryException.of(failure);
        } catch (Throwable missing) {
            throw TheoryException.misuse(RuntimeErrors.MISSING_CLASS, name, missing);
        }
    }

    /** {@return the present value of the global with this name, as the source spells it} */
    public final @Nullable Object get(String name) {
        return bridge.toJava(bridge.global(name));
    }

    /** {@return the result of calling the procedure with this name} */
    public final @Nullable Object call(String name, @Nullable Object... arguments) {
        return bridge.call(bridge.global(name), arguments);
    }

    /** {@return the automaton with this name} */
    public final Machine machine(String name) {
        Object value = bridge.global(name);
        if (!(value instanceof Automaton automaton)) {
            throw TheoryException.misuse(RuntimeErrors.NOT_A_MACHINE, name, Printer.brief(value));
        }
        Machine known = machines.get(name);
        if (known == null || known.automatonIn(bridge) != automaton) {
            known = TheoryException.withinMemory(() -> new Machine(bridge, automaton));
            machines.put(name, known);
        }
        return known;
    }

    /** For a generated method of a variadic procedure. */
    protected final @Nullable Object callWithRest(String name, @Nullable Object[] first, @Nullable Object[] rest) {
        @Nullable Object[] more = Bridge.varargs(rest);
        @Nullable Object[] all = Arrays.copyOf(first, first.length + more.length);
        System.arraycopy(more, 0, all, first.length, more.length);
        return call(name, all);
    }
}
