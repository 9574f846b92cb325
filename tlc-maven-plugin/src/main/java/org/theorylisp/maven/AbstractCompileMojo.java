package org.theorylisp.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.theorylisp.compiler.ClassCompiler;

/** What the goals that compile share: the step from Maven's model to an {@link IncrementalBuild}. */
abstract class AbstractCompileMojo extends AbstractSourceMojo {
    private static final String GROUP = "org.theorylisp";

    /** Compiles in the checks that let a step limit, a time limit or an interrupt stop running code. */
    @Parameter(property = "tlc.limits", defaultValue = "false")
    private boolean limits;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    @SuppressWarnings("NullAway.Init")
    private MojoExecution execution;

    private final BuildContext context;

    AbstractCompileMojo(BuildContext context) {
        this.context = context;
    }

    final Layout layout(File javaSources, String classFolder) {
        Path target = absolute(new File(project().getBuild().getDirectory()));
        return new Layout(
                target,
                absolute(javaSources),
                absolute(new File(classFolder)),
                target.resolve("maven-status/tlc-maven-plugin").resolve(execution.getGoal()));
    }

    final void compile(SourceSet sources, List<Path> roots, Layout layout, JavaLevel level)
            throws MojoExecutionException, MojoFailureException {
        if (isSkipped()) {
            getLog().info("Not compiling tlc sources");
            return;
        }
        BuildResult result;
        try {
            List<Source> found = sources.find(getLog());
            if (!found.isEmpty()) {
                level.check(project(), getLog());
            }
            Options options =
                    new Options(compilerIdentity(), absolute(project().getBasedir()), searchPath(roots), flags());
            result = new IncrementalBuild(execution.getExecutionId(), options, layout, getLog())
                    .run(found, claimedNames());
        } catch (IOException failure) {
            throw new MojoExecutionException("Cannot build the sources in " + sources.root() + ": " + failure, failure);
        }
        IdeFeedback.give(context, result);
        if (!result.errors().isEmpty()) {
            throw ErrorReport.logged(result.errors(), getLog());
        }
        warnOfMissingDependencies(result);
    }

    private Set<ClassCompiler.Option> flags() {
        Set<ClassCompiler.Option> flags = EnumSet.noneOf(ClassCompiler.Option.class);
        if (limits) {
            flags.add(ClassCompiler.Option.LIMITS);
        }
        // An IDE's compiler does not look for classes in the project's own output folder.
        if (!IdeFeedback.isIde(context)) {
            flags.add(ClassCompiler.Option.REFER_TO_CLASSES);
        }
        return flags;
    }

    private String compilerIdentity() throws IOException {
        return Options.identityOf(execution.getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
                .filter(artifact -> artifact.getGroupId().equals(GROUP))
                .toList());
    }

    /** Maven keeps a plugin's context for one project and one run, so all of the project's executions share this. */
    @SuppressWarnings("unchecked")
    private Map<String, Path> claimedNames() {
        Map<String, Map<String, Path>> shared = getPluginContext();
        return shared.computeIfAbsent("claimedNames", key -> new HashMap<>());
    }

    private void warnOfMissingDependencies(BuildResult result) {
        if (!result.sources().isEmpty() && lacks("tlc-runtime")) {
            getLog().warn("The generated classes need the dependency " + GROUP + ":tlc-runtime");
        }
        if (lacks("tlc-core")) {
            for (Path source : result.needingCompiler()) {
                getLog().warn(source + " can reach `eval` or `load`, which need the dependency " + GROUP + ":tlc-core");
            }
        }
    }

    private boolean lacks(String artifactId) {
        for (Artifact artifact : project().getArtifacts()) {
            if (artifact.getGroupId().equals(GROUP) && artifact.getArtifactId().equals(artifactId)) {
                return false;
            }
        }
        return true;
    }
}
