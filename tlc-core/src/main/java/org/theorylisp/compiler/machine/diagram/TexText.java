package org.theorylisp.compiler.machine.diagram;

import java.util.Locale;
import java.util.Map;

/**
 * Writes a user's text so that LaTeX sets it as it stands, in a typewriter font, with any engine and font encoding and
 * with no package.
 */
final class TexText {
    static final String BLANK = "\\tlcBlank";
    static final String OTHER = "\\tlcChar";

    /** LaTeX has no square of its own. */
    static final String BLANK_DEFINITION =
            "\\def\\tlcBlank{{\\fboxsep=0pt\\fboxrule=.3pt\\fbox{\\rule{0pt}{.46em}\\rule{.46em}{0pt}}}}";

    /** Sets a character if the document can, and else its code point in a frame. */
    static final String OTHER_DEFINITION = """
            \\def\\tlcChar#1#2{{\\gdef\\tlcSet{#2}%
                \\def\\TextSymbolUnavailable##1{\\gdef\\tlcSet{\\fboxsep=.5pt\\fbox{\\tiny#1}}}%
                \\ifdefined\\Umathcode\\iffontchar\\font"#1 \\else\\TextSymbolUnavailable{}\\fi
                \\else\\ifcsname u8:\\detokenize{#2}\\endcsname\\setbox0\\hbox{#2}\\else\\TextSymbolUnavailable{}\\fi
                \\fi\\tlcSet}}""";

    /** TeX's own special characters, and the quotation mark, which babel makes one. */
    private static final String SPECIAL = "\\{}$&#^_~%\"";

    /** Pairs of these can form ligatures. */
    private static final String JOINING = "-,<>`'!?";

    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩϵ";
    private static final String[] GREEK_NAMES = """
            alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi
            chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega epsilon""".split("\\s");

    private static final Map<Character, String> SIGNS = Map.ofEntries(
            Map.entry('→', "to"),
            Map.entry('←', "gets"),
            Map.entry('↑', "uparrow"),
            Map.entry('↓', "downarrow"),
            Map.entry('≠', "neq"),
            Map.entry('≤', "leq"),
            Map.entry('≥', "geq"),
            Map.entry('∅', "emptyset"),
            Map.entry('∈', "in"),
            Map.entry('∪', "cup"),
            Map.entry('∩', "cap"),
            Map.entry('∧', "wedge"),
            Map.entry('∨', "vee"),
            Map.entry('¬', "neg"),
            Map.entry('⊔', "sqcup"),
            Map.entry('⊢', "vdash"),
            Map.entry('⊣', "dashv"),
            Map.entry('⊥', "bot"),
            Map.entry('⊤', "top"),
            Map.entry('▷', "triangleright"),
            Map.entry('◁', "triangleleft"),
            Map.entry('…', "ldots"));

    private TexText() {}

    /** The line holds no control characters. */
    static String of(String line) {
        StringBuilder tex = new StringBuilder();
        int[] text = line.codePoints().toArray();
        for (int i = 0; i < text.length; i++) {
            int c = text[i];
            int before = i > 0 ? text[i - 1] : ' ';
            int after = i + 1 < text.length ? text[i + 1] : ' ';
            if (c == ' ') {
                // The arrow is two columns wide, and takes the room from its spaces.
                tex.append(before == '→' || after == '→' ? "\\," : before == ' ' || after == ' ' ? "\\ " : " ");
            } else if (i == 0 && (c == '[' || c == '*')) {
                // After a line break these would be its arguments.
                tex.append('{').appendCodePoint(c).append('}');
            } else {
                tex.append(JOINING.indexOf(c) >= 0 && JOINING.indexOf(before) >= 0 ? "\\/" : "")
                        .append(character(c));
            }
        }
        return tex.toString();
    }

    private static String character(int c) {
        if (c <= '~') {
            return SPECIAL.indexOf(c) >= 0 ? "\\symbol{" + c + "}" : Character.toString(c);
        }
        String sign = Character.isBmpCodePoint(c) ? SIGNS.get((char) c) : null;
        if (sign != null || GREEK.indexOf(c) >= 0) {
            return "$\\" + (sign != null ? sign : GREEK_NAMES[GREEK.indexOf(c)]) + "$";
        }
        return switch (c) {
            case '□' -> BLANK + "{}";
            case '␣' -> "\\textvisiblespace{}";
            default -> String.format(Locale.ROOT, "%s{%04X}{%c}", OTHER, c, c);
        };
    }
}
