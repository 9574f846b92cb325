package org.theorylisp.maven;

import java.nio.file.Path;

/** The folders that a goal writes to. An output is named by its relative path, such as {@code com/acme/Words.java}. */
record Layout(Path javaSources, Path classes, Path receipts) {
    static String output(String className, String extension) {
        return className.replace('.', '/') + extension;
    }

    Path folderOf(String output) {
        return output.endsWith(".java") ? javaSources : classes;
    }

    Path resolve(String output) {
        return folderOf(output).resolve(output);
    }
}
