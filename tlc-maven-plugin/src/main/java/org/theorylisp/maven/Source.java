package org.theorylisp.maven;

import java.nio.file.Path;

/** A file, by its absolute path, and the class that it becomes. */
record Source(Path file, SourceKind kind, String className) {}
