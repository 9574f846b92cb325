package org.theorylisp.compiler.link;

/**
 * A field or a method, as code refers to it.
 *
 * @param signature a method's name and descriptor; {@link #DATA} for any field, and for the class itself as a constant
 */
record Member(String owner, String signature) {
    static final String DATA = "";
}
