package org.theorylisp.maven;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash of a sequence of texts and files. */
final class Digest {
    private final MessageDigest sha;

    Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("Every Java platform has SHA-256", impossible);
        }
    }

    Digest add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    Digest add(byte[] bytes) {
        addLength(bytes.length);
        sha.update(bytes);
        return this;
    }

    /** A file that is missing or unreadable counts as different from any content. */
    Digest addContent(Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.isReadable(file)) {
            return add(Files.readAllBytes(file));
        }
        addLength(-1);
        return this;
    }

    String finish() {
        return HexFormat.of().formatHex(sha.digest());
    }

    private void addLength(int length) {
        sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(length).array());
    }
}
