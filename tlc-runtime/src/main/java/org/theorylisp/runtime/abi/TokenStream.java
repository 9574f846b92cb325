package org.theorylisp.runtime.abi;

/** What a macro is given. Tokens are their source text. */
public interface TokenStream {
    String peek();

    String pop();

    String previous();

    /** Consumes one expression, and gives it with its macros expanded. */
    String parse();

    /** Consumes the rest of the macro call, and gives what the rules, a pattern macro's source, make of it. */
    String transcribe(String rules);
}
