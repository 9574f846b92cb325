package org.theorylisp.compiler.machine.importer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Typing;

/** YAML as a tree whose nodes have places in a file. No tag makes an object, and a scalar is the text that was typed. */
final class YamlDocument {
    private static final Set<String> NULLS = Set.of("", "~", "null");
    private static final Pattern TAB_INDENT = Pattern.compile("^\\t+", Pattern.MULTILINE);
    private static final Pattern SPACE_INDENT = Pattern.compile("^\\t*+ [ \\t]*+[^#\\n]", Pattern.MULTILINE);

    private final SourceFile file;
    private final String text;
    private final Lines lines;
    private final int indent;

    private YamlDocument(SourceFile file, String text, int start, int indent) {
        this.file = file;
        this.text = text;
        this.lines = new Lines(file.text(), start);
        this.indent = indent;
    }

    static YamlDocument of(SourceFile file) {
        return new YamlDocument(file, indentedWithSpaces(file.text()), 0, 0);
    }

    /** YAML forbids tabs in indentation. Where nothing else indents, their width does not matter, so one space will do. */
    private static String indentedWithSpaces(String text) {
        return SPACE_INDENT.matcher(text).find()
                ? text
                : TAB_INDENT.matcher(text).replaceAll(tabs -> " ".repeat(tabs.end() - tabs.start()));
    }

    /** The document that a string holds. Its places are right if the string is a block, which starts a line further on. */
    YamlDocument inside(Node string) {
        String whole = file.text();
        int start = whole.indexOf('\n', span(string).offset()) + 1;
        int first = start;
        while (first < whole.length() && Character.isWhitespace(whole.charAt(first))) {
            first++;
        }
        return new YamlDocument(
                file, scalar(string, "the source code"), start, first - whole.lastIndexOf('\n', first - 1) - 1);
    }

    Node root() {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Bounds.SOURCE_BYTES)
                .setBufferSize(text.length() + 1)
                .setMaxAliasesForCollections(Integer.MAX_VALUE)
                .setAllowNonScalarKeys(true)
                .build();
        try {
            return new Compose(settings)
                    .composeString(text)
                    .orElseThrow(
                            () -> new CompileError(span(Optional.empty()), "there is no machine here: it is empty"));
        } catch (MarkedYamlEngineException fault) {
            throw notYaml(span(fault.getProblemMark()), fault.getProblem());
        } catch (ReaderException fault) {
            int offset = Math.max(0, text.indexOf(fault.getCodePoint()));
            throw notYaml(new Span(file, Math.min(offset, file.text().length()), ""), fault.getMessage());
        } catch (YamlEngineException | IllegalArgumentException fault) {
            throw notYaml(span(Optional.empty()), fault.getMessage());
        } catch (StackOverflowError tooDeep) {
            throw notYaml(span(Optional.empty()), "it is nested too deeply");
        }
    }

    private static CompileError notYaml(Span place, @Nullable String problem) {
        return new CompileError(
                place,
                "this is not valid YAML: "
                        + String.valueOf(problem).lines().findFirst().orElse(""));
    }

    Span span(Node node) {
        return span(node.getStartMark());
    }

    private Span span(Optional<Mark> mark) {
        return new Span(
                file,
                mark.map(at -> lines.offset(at.getLine(), indent + at.getColumn()))
                        .orElse(0),
                "");
    }

    static boolean isNull(@Nullable Node node) {
        return node == null
                || (node instanceof ScalarNode scalar && scalar.isPlain() && NULLS.contains(scalar.getValue()));
    }

    String scalar(Node node, String what) {
        if (!(node instanceof ScalarNode scalar)) {
            throw new CompileError(span(node), what + " must be text, not a list or a mapping");
        }
        if (scalar.getValue().codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new CompileError(span(node), what + " holds half of a character");
        }
        if (scalar.isPlain() && scalar.getValue().length() > 1) {
            Typing.refusePasted(scalar.getValue().charAt(0), span(node));
        }
        return scalar.getValue();
    }

    List<NodeTuple> entries(@Nullable Node node, String what) {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue();
        }
        if (node == null || isNull(node)) {
            return List.of();
        }
        throw new CompileError(span(node), what + " must be a mapping of keys to values");
    }

    /** The values of a mapping whose keys are text. */
    Map<String, Node> fields(@Nullable Node node, String what) {
        Map<String, Node> fields = new LinkedHashMap<>();
        for (NodeTuple entry : entries(node, what)) {
            String key = scalar(entry.getKeyNode(), "a key of " + what);
            if (fields.put(key, entry.getValueNode()) != null) {
                throw new CompileError(span(entry.getKeyNode()), Spelling.shown(key) + " comes twice in " + what);
            }
        }
        return fields;
    }
}
