package org.theorylisp.maven;

import java.nio.file.Path;

/**
 * The folders that a goal writes to. An output is named by its relative path, such as {@code com/acme/Words.java}.
 *
 * @param build the project's build folder, in which nothing is written by hand
 */
record Layout(Path build, Path javaSources, Path classes, Path receipts) {
    static String output(String className, String extension) {
        return className.replace('.', '/') + extension;
    }

    Layout withJavaSources(Path folder) {
        return new Layout(build, folder, classes, receipts);
    }

    Path folderOf(String output) {
        return output.endsWith(".java") ? javaSources : classes;
    }

    Path resolve(String output) {
        return folderOf(output).resolve(output);
    }
}
