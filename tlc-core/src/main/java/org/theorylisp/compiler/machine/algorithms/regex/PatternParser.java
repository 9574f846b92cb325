package org.theorylisp.compiler.machine.algorithms.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Regex;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;

/** Reads the part of java.util.regex's notation that describes a regular language, and refuses the rest by name. */
public final class PatternParser {
    private static final int MOST_REPEATS = 1000;
    private static final int DEEPEST = 100;
    private static final int SEVERAL = -1;

    private final String pattern;
    private final IntFunction<Span> places;
    private final CharSets sets = new CharSets();
    private int at;
    private int depth;
    private boolean ignoresCase;
    private boolean dotIsAll;

    private PatternParser(String pattern, IntFunction<Span> places) {
        this.pattern = pattern;
        this.places = places;
    }

    /**
     * The copies that a repeat stands for are one shared tree.
     *
     * @param places where each index of the pattern is in the source
     */
    public static Regex parse(String pattern, IntFunction<Span> places) {
        PatternParser parser = new PatternParser(pattern, places);
        Regex regex = parser.choices();
        if (parser.at < pattern.length()) {
            throw parser.malformed(parser.at, "this `)` closes nothing");
        }
        return regex;
    }

    private Regex choices() {
        List<Regex> choices = new ArrayList<>();
        do {
            List<Regex> parts = new ArrayList<>();
            while (at < pattern.length() && !sees("|") && !sees(")")) {
                Regex atom = atom();
                if (atom != null) {
                    parts.add(repeated(atom));
                }
            }
            choices.add(parts.size() == 1 ? parts.get(0) : new Regex.Concatenation(parts));
        } while (skip("|"));
        return choices.size() == 1 ? choices.get(0) : new Regex.Union(choices);
    }

    /** Null for what only sets flags. */
    private @Nullable Regex atom() {
        int start = at;
        BitSet members = new BitSet();
        if (skip("(")) {
            return group(start);
        } else if (skip("[")) {
            members = bracketed(start);
        } else if (skip(".")) {
            members = CharSets.dot(dotIsAll);
        } else if (sees("^") || sees("$")) {
            throw unsupported(start, "anchors");
        } else if (seesRepeat()) {
            throw malformed(start, "this `" + pattern.charAt(at) + "` has nothing to repeat");
        } else {
            int point = member(members);
            addRange(members, point, point);
        }
        return CharSets.symbols(members);
    }

    private @Nullable Regex group(int start) {
        boolean outerCase = ignoresCase;
        boolean outerDot = dotIsAll;
        if (sees("?=") || sees("?!") || sees("?<=") || sees("?<!")) {
            throw unsupported(start, "lookaround");
        } else if (sees("?>")) {
            throw unsupported(start, "atomic groups");
        } else if (skip("?<")) {
            while (at < pattern.length() && Character.isLetterOrDigit(pattern.charAt(at))) {
                at++;
            }
            expect(">", start, "this group's name has no `>`");
        } else if (skip("?") && !flags()) {
            return null;
        }
        if (++depth > DEEPEST) {
            throw Errors.REGEX_TOO_LARGE.at(places.apply(start), "its groups nest over " + DEEPEST + " deep");
        }
        Regex body = choices();
        expect(")", start, "this `(` is never closed");
        depth--;
        ignoresCase = outerCase;
        dotIsAll = outerDot;
        return body;
    }

    /** Gives whether a body follows. */
    private boolean flags() {
        boolean on = true;
        while (!skip(":")) {
            if (skip(")")) {
                return false;
            } else if (skip("i")) {
                ignoresCase = on;
            } else if (skip("s")) {
                dotIsAll = on;
            } else if (on && skip("-")) {
                on = false;
            } else {
                throw malformed(at, "the flags are `i` and `s`, and end with `:` or `)`");
            }
        }
        return true;
    }

    private boolean seesRepeat() {
        return sees("*") || sees("+") || sees("?") || sees("{");
    }

    private Regex repeated(Regex body) {
        int start = at;
        Regex result;
        if (skip("*")) {
            result = new Regex.Star(body);
        } else if (skip("+")) {
            result = repeat(body, 1, new Regex.Star(body));
        } else if (skip("?")) {
            result = upTo(body, 1);
        } else if (skip("{")) {
            result = counted(body, start);
        } else {
            return body;
        }
        if (sees("?") || sees("+")) {
            throw unsupported(at, "lazy or possessive repeats");
        }
        if (seesRepeat()) {
            throw malformed(at, "a repeat of a repeat needs parentheses");
        }
        return result;
    }

    private Regex counted(Regex body, int start) {
        int least = count(start);
        boolean ranges = skip(",");
        if (ranges && skip("}")) {
            return repeat(body, least, new Regex.Star(body));
        }
        int most = ranges ? count(start) : least;
        expect("}", start, "this `{` is never closed");
        if (most < least) {
            throw malformed(start, "this repeat's counts are in the wrong order");
        }
        return repeat(body, least, upTo(body, most - least));
    }

    private int count(int start) {
        int first = at;
        int count = 0;
        while (at < pattern.length() && pattern.charAt(at) >= '0' && pattern.charAt(at) <= '9') {
            count = 10 * count + pattern.charAt(at++) - '0';
            if (count > MOST_REPEATS) {
                throw Errors.REGEX_TOO_LARGE.at(places.apply(first), "this count is over " + MOST_REPEATS);
            }
        }
        if (at == first) {
            throw malformed(start, "a repeat is written {n}, {n,} or {n,m}, and the character `\\{`");
        }
        return count;
    }

    private static Regex repeat(Regex body, int times, Regex rest) {
        List<Regex> parts = new ArrayList<>(Collections.nCopies(times, body));
        parts.add(rest);
        return new Regex.Concatenation(parts);
    }

    /** Nested, so that a text can be at only one of the copies. */
    private static Regex upTo(Regex body, int times) {
        Regex rest = Regex.EMPTY_WORD;
        for (int i = 0; i < times; i++) {
            rest = new Regex.Union(List.of(Regex.EMPTY_WORD, repeat(body, 1, rest)));
        }
        return rest;
    }

    private BitSet bracketed(int start) {
        boolean negated = skip("^");
        BitSet members = new BitSet();
        do {
            int place = at;
            if (at == pattern.length()) {
                throw malformed(start, "this `[` is never closed");
            }
            refuseSetOperation();
            int first = member(members);
            int last = first;
            if (first != SEVERAL && !sees("-]") && at + 1 < pattern.length() && skip("-")) {
                refuseSetOperation();
                last = member(members);
                if (last < first) {
                    throw malformed(place, "a range goes from one character up to another");
                }
            }
            addRange(members, first, last);
        } while (!skip("]"));
        return negated ? CharSets.complement(members) : members;
    }

    private void refuseSetOperation() {
        if (sees("[") || sees("&&")) {
            throw unsupported(at, "`[` or `&&` within a class");
        }
    }

    private void addRange(BitSet members, int first, int last) {
        if (first != SEVERAL) {
            members.set(first, last + 1);
            for (int point = first; ignoresCase && point <= Math.min(last, 'z'); point++) {
                if (Character.isLetter(point)) {
                    members.set(point ^ ('a' - 'A'));
                }
            }
        }
    }

    /** Gives one character; or adds a class to the members, and gives {@link #SEVERAL}. */
    private int member(BitSet members) {
        int start = at;
        boolean escaped = skip("\\");
        if (at == pattern.length()) {
            throw malformed(start, "it ends in a `\\`");
        }
        int point = pattern.codePointAt(at);
        at += Character.charCount(point);
        if (!escaped || point > 'z' || !Character.isLetterOrDigit(point)) {
            return point;
        }
        int control = "tnrfae".indexOf(point);
        if (control >= 0) {
            return "\t\n\r\f\007\033".charAt(control);
        }
        if (point == 'x' || point == 'u') {
            return point == 'u' ? utf16(start) : hexadecimal(start, sees("{") ? braced(start) : take(2, start));
        }
        if ("dDsSwWhHvVpP".indexOf(point) < 0) {
            throw unknownEscape(start, point);
        }
        String name = point != 'p' && point != 'P' ? "" : "{" + (sees("{") ? braced(start) : take(1, start)) + "}";
        BitSet named = sets.named((char) point, name, ignoresCase);
        if (named == null) {
            throw malformed(start, "there is no class `" + pattern.substring(start, at) + "`");
        }
        members.or(named);
        return SEVERAL;
    }

    private CompileError unknownEscape(int start, int letter) {
        if ("bBAzZG".indexOf(letter) >= 0) {
            return unsupported(start, "anchors");
        }
        return letter == 'k' || (letter >= '1' && letter <= '9')
                ? unsupported(start, "back references")
                : malformed(start, "there is no escape `" + pattern.substring(start, at) + "`");
    }

    /** Two such escapes that make a surrogate pair are one character. */
    private int utf16(int start) {
        char unit = (char) hexadecimal(start, take(4, start));
        int after = at;
        if (Character.isHighSurrogate(unit) && skip("\\u")) {
            char low = (char) hexadecimal(after, take(4, after));
            if (Character.isLowSurrogate(low)) {
                return Character.toCodePoint(unit, low);
            }
        }
        at = after;
        return unit;
    }

    private int hexadecimal(int start, String digits) {
        boolean spelt =
                !digits.isEmpty() && digits.length() <= 8 && digits.chars().allMatch(HexFormat::isHexDigit);
        if (!spelt || !Character.isValidCodePoint(HexFormat.fromHexDigits(digits))) {
            throw malformed(start, "`" + pattern.substring(start, at) + "` is no character's code");
        }
        return HexFormat.fromHexDigits(digits);
    }

    private String braced(int start) {
        int close = pattern.indexOf('}', at);
        if (close < 0) {
            throw malformed(start, "this escape's `{` is never closed");
        }
        String inside = pattern.substring(at + 1, close);
        at = close + 1;
        return inside;
    }

    private String take(int length, int start) {
        if (at + length > pattern.length()) {
            throw malformed(start, "this escape is cut short");
        }
        at += length;
        return pattern.substring(at - length, at);
    }

    private boolean sees(String text) {
        return pattern.startsWith(text, at);
    }

    private boolean skip(String text) {
        boolean seen = sees(text);
        at += seen ? text.length() : 0;
        return seen;
    }

    private void expect(String text, int start, String fault) {
        if (!skip(text)) {
            throw malformed(start, fault);
        }
    }

    private CompileError malformed(int index, String fault) {
        return Errors.MALFORMED_REGEX.at(places.apply(index), fault);
    }

    private CompileError unsupported(int index, String feature) {
        return Errors.UNSUPPORTED_REGEX.at(places.apply(index), feature);
    }
}
