package org.theorylisp.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What every goal has to know: where the sources are, and where they look for other files. */
abstract class AbstractSourceMojo extends AbstractMojo {
    /** The folder of the main sources. It is also searched for included files. */
    @Parameter(defaultValue = "${project.basedir}/src/main/tl", required = true)
    @SuppressWarnings("NullAway.Init")
    private File sourceDirectory;

    /** More folders to search for included files, in order. Their files do not become classes. */
    @Parameter
    private List<File> includeDirectories = List.of();

    /** Compiles and checks nothing, and leaves the classes of an earlier build in use. */
    @Parameter(property = "tlc.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    @SuppressWarnings("NullAway.Init")
    private MavenProject project;

    final MavenProject project() {
        return project;
    }

    final boolean isSkipped() {
        return skip;
    }

    final Path mainRoot() {
        return absolute(sourceDirectory);
    }

    final Path absolute(File file) {
        return project.getBasedir().toPath().resolve(file.toPath()).normalize();
    }

    /** The folder where Maven was started comes last, so that it decides only where nothing else has the file. */
    final List<Path> searchPath(List<Path> roots) {
        List<Path> folders = new ArrayList<>(roots);
        includeDirectories.forEach(folder -> folders.add(absolute(folder)));
        folders.add(Path.of("").toAbsolutePath());
        return folders;
    }
}
