package org.theorylisp.runtime;

import java.io.Serializable;

/**
 * A stretch of a text that a {@link Machine} accepts. Places count chars, or bytes if the text was UTF-8.
 *
 * @param start where it starts
 * @param end the place after its last character
 * @param text what it says
 */
public record Match(long start, long end, String text) implements Serializable {}
