package org.theorylisp.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The version of Java that a project asks of maven-compiler-plugin, for its main sources or for its tests. */
enum JavaLevel {
    MAIN("default-compile", List.of("release"), List.of("target")),
    TEST("default-testCompile", List.of("testRelease", "release"), List.of("testTarget", "target"));

    private static final int NEEDED = 17;
    private static final Pattern VERSION = Pattern.compile("(?:1\\.)?(\\d{1,4})");

    private final String execution;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> releaseParameters;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> targetParameters;

    JavaLevel(String execution, List<String> releaseParameters, List<String> targetParameters) {
        this.execution = execution;
        this.releaseParameters = releaseParameters;
        this.targetParameters = targetParameters;
    }

    /** A low {@code target} only warns: javac then still sees the whole JDK, so the project builds, and runs on 17. */
    void check(MavenProject project, Log log) throws MojoFailureException {
        String release = setting(project, releaseParameters);
        String target = setting(project, targetParameters);
        if (release != null && isTooOld(release)) {
            throw new MojoFailureException(complaint("release", release));
        }
        if (release == null && target != null && isTooOld(target)) {
            log.warn(complaint("target", target));
        }
    }

    private static String complaint(String parameter, String version) {
        return "The classes that tlc makes need Java " + NEEDED + " or later, but this project's " + parameter + " is "
                + version + ". Set maven.compiler.release, or maven-compiler-plugin's <release>, to " + NEEDED;
    }

    private static boolean isTooOld(String version) {
        Matcher number = VERSION.matcher(version);
        return number.matches() && Integer.parseInt(number.group(1)) < NEEDED;
    }

    /** The first of the parameters that has a value, from the execution, the plugin or a property. */
    private @Nullable String setting(MavenProject project, List<String> parameters) {
        for (String parameter : parameters) {
            String property = "maven.compiler." + parameter;
            String value = System.getProperty(property, project.getProperties().getProperty(property));
            for (Object configuration : configurations(project)) {
                Xpp3Dom element = configuration instanceof Xpp3Dom dom ? dom.getChild(parameter) : null;
                value = element != null && element.getValue() != null ? element.getValue() : value;
            }
            if (value != null && !value.isBlank()) {
                return value.strip();
            }
        }
        return null;
    }

    /** Each overrides those before it. */
    private List<@Nullable Object> configurations(MavenProject project) {
        List<@Nullable Object> found = new ArrayList<>();
        Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        if (compiler != null) {
            found.add(compiler.getConfiguration());
            PluginExecution own = compiler.getExecutionsAsMap().get(execution);
            found.add(own == null ? null : own.getConfiguration());
        }
        return found;
    }
}
