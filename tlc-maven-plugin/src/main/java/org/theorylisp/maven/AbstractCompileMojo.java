package org.theorylisp.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the two goals share: their parameters, and the step from Maven's model to an {@link IncrementalBuild}. */
abstract class AbstractCompileMojo extends AbstractMojo {
    private static final String GROUP = "org.theorylisp";

    /** The folder of the main sources. It is also searched for included files. */
    @Parameter(defaultValue = "${project.basedir}/src/main/tl", required = true)
    @SuppressWarnings("NullAway.Init")
    private File sourceDirectory;

    /** More folders to search for included files, in order. Their files do not become classes. */
    @Parameter
    private List<File> includeDirectories = List.of();

    /** Compiles in the checks that let a step limit, a time limit or an interrupt stop running code. */
    @Parameter(property = "tlc.limits", defaultValue = "false")
    private boolean limits;

    /** Compiles nothing, and leaves the classes of an earlier build in use. */
    @Parameter(property = "tlc.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    @SuppressWarnings("NullAway.Init")
    private MavenProject project;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    @SuppressWarnings("NullAway.Init")
    private MojoExecution execution;

    private final BuildContext context;

    AbstractCompileMojo(BuildContext context) {
        this.context = context;
    }

    final MavenProject project() {
        return project;
    }

    final Path mainRoot() {
        return absolute(sourceDirectory);
    }

    final Path absolute(File file) {
        return project.getBasedir().toPath().resolve(file.toPath()).normalize();
    }

    final Layout layout(String generatedFolder, String classFolder) {
        Path target = absolute(new File(project.getBuild().getDirectory()));
        return new Layout(
                target.resolve(generatedFolder).resolve("tlc"),
                absolute(new File(classFolder)),
                target.resolve("maven-status/tlc-maven-plugin").resolve(execution.getGoal()));
    }

    final void compile(SourceSet sources, List<Path> roots, Layout layout)
            throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Not compiling tlc sources");
            return;
        }
        List<Path> includePath = new ArrayList<>(roots);
        includeDirectories.forEach(folder -> includePath.add(absolute(folder)));
        BuildResult result;
        try {
            Options options = new Options(compilerIdentity(), absolute(project.getBasedir()), includePath, limits);
            result = new IncrementalBuild(execution.getExecutionId(), options, layout, getLog())
                    .run(sources.find(getLog()), claimedNames());
        } catch (IOException failure) {
            throw new MojoExecutionException("Cannot build the sources in " + sources.root() + ": " + failure, failure);
        }
        IdeFeedback.give(context, result);
        if (!result.errors().isEmpty()) {
            throw ErrorReport.logged(result.errors(), getLog());
        }
        warnOfMissingDependencies(result);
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
        for (Artifact artifact : project.getArtifacts()) {
            if (artifact.getGroupId().equals(GROUP) && artifact.getArtifactId().equals(artifactId)) {
                return false;
            }
        }
        return true;
    }
}
