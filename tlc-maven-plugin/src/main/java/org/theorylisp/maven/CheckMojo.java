package org.theorylisp.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Reports the errors and likely mistakes of the main and test sources, and writes nothing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.PROCESS_SOURCES, threadSafe = true)
public final class CheckMojo extends AbstractSourceMojo {
    /** Fails the build after warnings too. */
    @Parameter(property = "tlc.failOnWarning", defaultValue = "false")
    private boolean failOnWarning;

    /** Patterns for the main sources to check. The default is every program and machine. */
    @Parameter
    private List<String> includes = List.of();

    /** Patterns for the main sources that are checked only as part of those that include them. */
    @Parameter
    private List<String> excludes = List.of();

    /** The folder of the test sources. It is searched for included files before the main one. */
    @Parameter(defaultValue = "${project.basedir}/src/test/tl", required = true)
    @SuppressWarnings("NullAway.Init")
    private File testSourceDirectory;

    /** Patterns for the test sources to check. The default is every program and machine. */
    @Parameter
    private List<String> testIncludes = List.of();

    /** Patterns for the test sources that are checked only as part of those that include them. */
    @Parameter
    private List<String> testExcludes = List.of();

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    private boolean testsSkipped;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (isSkipped()) {
            getLog().info("Not checking tlc sources");
            return;
        }
        SourceCheck check = new SourceCheck(absolute(project().getBasedir()), getLog());
        Path testRoot = absolute(testSourceDirectory);
        try {
            check.add(new SourceSet(mainRoot(), includes, excludes), searchPath(List.of(mainRoot())));
            if (!testsSkipped) {
                check.add(
                        new SourceSet(testRoot, testIncludes, testExcludes), searchPath(List.of(testRoot, mainRoot())));
            }
        } catch (IOException failure) {
            throw new MojoExecutionException("Cannot check the sources: " + failure, failure);
        }
        check.report(failOnWarning);
    }
}
