package org.theorylisp.maven;

import java.nio.file.Path;
import org.theorylisp.compiler.Language;

/** A file, by its absolute path, and the class that it becomes. */
record Source(Path file, Language language, String className) {}
