package org.theorylisp.runtime;

import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.HostSink;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.host.TextSink;

/**
 * The surroundings that a host gives a program. It is immutable: each method gives a changed copy.
 *
 * <p>In the {@linkplain #standard standard} one a program writes to {@code System.out}, and has no input, no files, no
 * environment variables, no {@code system}, no actions and no limits.
 */
public final class Environment {
    @Nullable
    OutputStream output;

    @Nullable
    OutputStream errors;

    @Nullable
    InputStream input;

    @Nullable
    Long seed;

    Map<String, TheoryFunction> actions = Map.of();
    Map<String, Optional<Object>> bindings = Map.of();
    List<String> arguments = List.of();
    boolean system;
    boolean files;
    boolean writing;
    boolean variables;
    boolean stepwise;
    long steps = Policy.ENDLESS;
    long nanoseconds = Policy.ENDLESS;

    private Environment() {}

    /** {@return the environment to start from} */
    public static Environment standard() {
        return new Environment();
    }

    /** Output is written as UTF-8, at the latest when a call returns. */
    public Environment withOutput(OutputStream stream) {
        Environment copy = copy();
        copy.output = Objects.requireNonNull(stream);
        return copy;
    }

    /** As {@link #withOutput(OutputStream)}, for a {@code StringBuilder} or a {@code Writer}. */
    public Environment withTextOutput(Appendable text) {
        return withOutput(new TextSink(Objects.requireNonNull(text)));
    }

    /** Lets {@code display-error} write to this. {@code time} reports here too, and otherwise to {@code System.err}. */
    public Environment withErrorOutput(OutputStream stream) {
        Environment copy = copy();
        copy.errors = Objects.requireNonNull(stream);
        return copy;
    }

    /** Lets {@code getchar} and {@code read-line} read this, as UTF-8. */
    public Environment withInput(InputStream stream) {
        Environment copy = copy();
        copy.input = Objects.requireNonNull(stream);
        return copy;
    }

    /** Makes {@code random} repeat, as long as calls do not overlap. */
    public Environment withSeed(long randomSeed) {
        Environment copy = copy();
        copy.seed = randomSeed;
        return copy;
    }

    /** Sets what {@code command-line} gives. */
    public Environment withArguments(List<String> words) {
        Environment copy = copy();
        copy.arguments = List.copyOf(words);
        return copy;
    }

    /** Adds what {@code (>> "name" argument ...)} calls. */
    public Environment withAction(String name, TheoryFunction action) {
        Map<String, TheoryFunction> more = new HashMap<>(actions);
        more.put(name, action);
        Environment copy = copy();
        copy.actions = Map.copyOf(more);
        return copy;
    }

    /** Gives an Actinide program a top-level variable, which holds a value or a function. Other languages ignore it. */
    public Environment withBinding(String name, @Nullable Object value) {
        Map<String, Optional<Object>> more = new HashMap<>(bindings);
        more.put(name, Optional.ofNullable(value));
        Environment copy = copy();
        copy.bindings = Map.copyOf(more);
        return copy;
    }

    /** As {@link #withBinding}, for a function that takes any number of arguments. */
    public Environment withFunction(String name, TheoryFunction function) {
        return withBinding(name, Objects.requireNonNull(function));
    }

    /** Makes a Muon program's top-level expressions wait for a {@link Stepper}. Other languages ignore it. */
    public Environment stepwise() {
        Environment copy = copy();
        copy.stepwise = true;
        return copy;
    }

    /** Lets the program run shell commands, and so do whatever this process can. */
    public Environment allowingSystem() {
        Environment copy = copy();
        copy.system = true;
        return copy;
    }

    /** Lets the program read, {@code load} and {@code include} any file that this process can read. It may write none. */
    public Environment allowingFiles() {
        Environment copy = copy();
        copy.files = true;
        return copy;
    }

    /** Lets the program make, replace and append to any file that this process can write. */
    public Environment allowingFileWrites() {
        Environment copy = copy();
        copy.writing = true;
        return copy;
    }

    /** Lets the program read this process's environment variables. */
    public Environment allowingEnvironmentVariables() {
        Environment copy = copy();
        copy.variables = true;
        return copy;
    }

    /** Stops each call after this many procedure calls, turns of loops and states. The code must be compiled with limits. */
    public Environment withStepLimit(long mostSteps) {
        if (mostSteps < 0) {
            throw new IllegalArgumentException("a step limit cannot be negative");
        }
        Environment copy = copy();
        copy.steps = mostSteps;
        return copy;
    }

    /** Stops each call after this long. The code must be compiled with limits. */
    public Environment withTimeLimit(Duration longest) {
        if (longest.isNegative()) {
            throw new IllegalArgumentException("a time limit cannot be negative");
        }
        Environment copy = copy();
        copy.nanoseconds = longest.compareTo(Duration.ofNanos(Policy.ENDLESS)) < 0 ? longest.toNanos() : Policy.ENDLESS;
        return copy;
    }

    boolean hasLimit() {
        return steps != Policy.ENDLESS || nanoseconds != Policy.ENDLESS;
    }

    Host host(Policy.Actions available) {
        Host host = Host.of(
                        input != null ? input : InputStream.nullInputStream(),
                        new HostSink(output != null ? output : System.out),
                        errors != null ? errors : System.err)
                .withArguments(arguments)
                .withPolicy(new Policy(
                        system,
                        files,
                        input != null,
                        steps,
                        nanoseconds,
                        available,
                        new Policy.Access(writing, variables, errors != null)));
        return seed == null ? host : host.withSeed(seed);
    }

    private Environment copy() {
        Environment copy = new Environment();
        copy.output = output;
        copy.errors = errors;
        copy.input = input;
        copy.seed = seed;
        copy.actions = actions;
        copy.bindings = bindings;
        copy.arguments = arguments;
        copy.system = system;
        copy.files = files;
        copy.writing = writing;
        copy.variables = variables;
        copy.stepwise = stepwise;
        copy.steps = steps;
        copy.nanoseconds = nanoseconds;
        return copy;
    }
}
