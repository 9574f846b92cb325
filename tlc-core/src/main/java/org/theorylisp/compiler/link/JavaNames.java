package org.theorylisp.compiler.link;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Definition;

/** Spells names as Java would. */
public final class JavaNames {
    private static final int LONGEST = 100;

    private static final Set<String> KEYWORDS = Set.of(
            ("abstract assert boolean break byte case catch char class const continue default do double else enum"
                            + " extends false final finally float for goto if implements import instanceof int interface long native new null package private protected public"
                            + " return short static strictfp super switch synchronized this throw throws transient true try void volatile while yield")
                    .split(" "));

    /** Java reserves the first few; the last two would hide packages that a generated class names. */
    private static final Set<String> NOT_TYPES = Set.of("var", "record", "sealed", "permits", "java", "org");

    /** The methods that a generated class inherits. */
    private static final Set<String> INHERITED = Set.of(
            "get",
            "call",
            "machine",
            "callWithRest",
            "clone",
            "equals",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait");

    private JavaNames() {}

    /** {@code com/acme/price-list.tl} gives {@code com.acme.PriceList}. */
    public static String className(Path relativeSource) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < relativeSource.getNameCount() - 1; i++) {
            String folder = relativeSource.getName(i).toString().replaceAll("[^A-Za-z0-9_]", "_");
            name.append(
                            isIdentifier(folder)
                                    ? folder
                                    : Character.isDigit(folder.charAt(0)) ? "_" + folder : folder + "_")
                    .append('.');
        }
        String file = String.valueOf(relativeSource.getFileName());
        String simple = capitalised(
                words(file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file, true), false);
        String whole =
                name.append(isIdentifier(simple) ? simple : "Program" + simple).toString();
        return isClassName(whole) ? whole : whole.replaceFirst("\\.", "_.");
    }

    public static boolean isClassName(String name) {
        for (String part : name.split("\\.", -1)) {
            if (!isIdentifier(part)) {
                return false;
            }
        }
        return !NOT_TYPES.contains(name.substring(name.lastIndexOf('.') + 1))
                && !name.startsWith("java.")
                && !name.startsWith("org.theorylisp.runtime.");
    }

    /** Null for a name that has no letters to make one of. */
    public static @Nullable String method(Definition definition) {
        List<String> words = words(definition.name().replace("->", "-to-"), false);
        if (words.isEmpty()) {
            return null;
        }
        if (definition.kind() == Definition.Kind.VALUE
                || (definition.name().endsWith("?") && !words.get(0).equals("is"))) {
            words.add(0, definition.name().endsWith("?") ? "is" : "get");
        }
        String name = camel(words);
        return INHERITED.contains(name) ? name + "_" : name;
    }

    /** {@code ends-in-abb} gives {@code EndsInAbbState}. */
    static String stateEnum(String machine) {
        String name = capitalised(words(machine.replace("->", "-to-"), true), true) + "State";
        return isIdentifier(name) ? name : "_" + name;
    }

    /** {@code in-transit} and {@code inTransit} give {@code IN_TRANSIT}. */
    static String constant(String state) {
        String name = String.join("_", words(state.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "-"), false))
                .toUpperCase(Locale.ROOT);
        return isIdentifier(name) ? name : isIdentifier("_" + name) ? "_" + name : "STATE";
    }

    static String parameter(String name) {
        List<String> words = words(name, false);
        return words.isEmpty() ? "argument" : camel(words);
    }

    private static String camel(List<String> words) {
        String joined = capitalised(words, true);
        int first = joined.offsetByCodePoints(0, 1);
        String name = joined.substring(0, first).toLowerCase(Locale.ROOT) + joined.substring(first);
        return isIdentifier(name) ? name : KEYWORDS.contains(name) ? name + "_" : "_" + name;
    }

    /** With {@code calmed}, a word in capitals loses all but its first. */
    private static String capitalised(List<String> words, boolean calmed) {
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            String spelt = calmed && word.equals(word.toUpperCase(Locale.ROOT)) ? word.toLowerCase(Locale.ROOT) : word;
            name.appendCodePoint(Character.toUpperCase(spelt.codePointAt(0)))
                    .append(spelt, spelt.offsetByCodePoints(0, 1), spelt.length());
        }
        return name.toString();
    }

    /** A class's name is also a file's, so it keeps to ASCII: accents go, and so do letters that have no such form. */
    private static List<String> words(String spelt, boolean ascii) {
        String name = ascii ? withoutAccents(spelt) : spelt;
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i <= Math.min(name.length(), LONGEST); i++) {
            char c = i < Math.min(name.length(), LONGEST) ? name.charAt(i) : ' ';
            if (Character.isLetterOrDigit(c) && (c < 128 || !ascii)) {
                word.append(c);
            } else if (word.length() > 0) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    private static String withoutAccents(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 128) {
                return Normalizer.normalize(name.replace("\u00df", "ss"), Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "");
            }
        }
        return name;
    }

    private static boolean isIdentifier(String word) {
        boolean valid = !word.isEmpty()
                && !word.equals("_")
                && !KEYWORDS.contains(word)
                && Character.isJavaIdentifierStart(word.charAt(0));
        for (int i = 1; i < word.length(); i++) {
            valid &= Character.isJavaIdentifierPart(word.charAt(i)) && !Character.isIdentifierIgnorable(word.charAt(i));
        }
        return valid;
    }
}
