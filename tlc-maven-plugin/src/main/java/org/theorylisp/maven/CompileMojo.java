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

/** Compiles each main source, a program or a machine from another tool, to a class that Java can call. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyCollection = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class CompileMojo extends AbstractCompileMojo {
    /** Patterns for the main sources that become classes. The default is every program and machine. */
    @Parameter
    private List<String> includes = List.of();

    /** Patterns for the main sources that do not become classes. Other sources can still include them. */
    @Parameter
    private List<String> excludes = List.of();

    /** Where the Java source of the main classes goes. It becomes a source folder of the project. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/tlc", required = true)
    @SuppressWarnings("NullAway.Init")
    private File outputDirectory;

    @Inject
    public CompileMojo(BuildContext context) {
        super(context);
    }

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        Layout layout = layout(outputDirectory, project().getBuild().getOutputDirectory());
        project().addCompileSourceRoot(layout.javaSources().toString());
        Path root = mainRoot();
        compile(new SourceSet(root, includes, excludes), List.of(root), layout, JavaLevel.MAIN);
    }
}
