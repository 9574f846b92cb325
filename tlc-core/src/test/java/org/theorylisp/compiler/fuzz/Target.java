package org.theorylisp.compiler.fuzz;

import java.io.IOException;
import java.util.List;

/** One reader, as a fuzzer sees it. */
interface Target {
    /** Inputs to start from. */
    List<byte[]> seeds() throws IOException;

    /**
     * Throws if the input is neither read nor refused as it should be.
     *
     * @param thorough whether to take the slow steps that follow the reader too
     */
    void test(byte[] input, boolean thorough) throws IOException;
}
