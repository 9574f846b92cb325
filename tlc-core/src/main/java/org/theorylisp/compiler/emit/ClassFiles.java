package org.theorylisp.compiler.emit;

import java.util.Map;

/**
 * The output of the back end.
 *
 * @param mainClass the subclass of the runtime's {@code Program}
 * @param classes the bytes of each class, by its internal name
 */
public record ClassFiles(String mainClass, Map<String, byte[]> classes) {}
