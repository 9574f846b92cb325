package org.theorylisp.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Compiles each test source, a program or a machine from another tool, to a class that Java tests can call. */
@Mojo(
        name = "testCompile",
        defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
        requiresDependencyCollection = ResolutionScope.TEST,
        threadSafe = true)
public final class TestCompileMojo extends AbstractCompileMojo {
    /** The folder of the test sources. It is searched for included files before the main one. */
    @Parameter(defaultValue = "${project.basedir}/src/test/tl", required = true)
    @SuppressWarnings("NullAway.Init")
    private File testSourceDirectory;

    /** Patterns for the test sources that become classes. The default is every program and machine. */
    @Parameter
    private List<String> testIncludes = List.of();

    /** Patterns for the test sources that do not become classes. Other sources can still include them. */
    @Parameter
    private List<String> testExcludes = List.of();

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    private boolean testsSkipped;

    /** Where the Java source of the test classes goes. It becomes a source folder of the project. */
    @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/tlc", required = true)
    @SuppressWarnings("NullAway.Init")
    private File testOutputDirectory;

    @Inject
    public TestCompileMojo(BuildContext context) {
        super(context);
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (testsSkipped) {
            getLog().info("Not compiling tlc test sources");
            return;
        }
        Layout layout = layout(testOutputDirectory, project().getBuild().getTestOutputDirectory());
        project().addTestCompileSourceRoot(layout.javaSources().toString());
        Path root = absolute(testSourceDirectory);
        compile(new SourceSet(root, testIncludes, testExcludes), List.of(root, mainRoot()), layout, JavaLevel.TEST);
    }
}
