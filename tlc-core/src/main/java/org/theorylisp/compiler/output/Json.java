package org.theorylisp.compiler.output;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Writes JSON's strings. */
public final class Json {
    private Json() {}

    /** In ASCII, whatever the text has. */
    public static String quoted(@Nullable String text) {
        if (text == null) {
            return "null";
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < ' ' || c > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
