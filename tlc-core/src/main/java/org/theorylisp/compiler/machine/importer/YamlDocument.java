package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.resolver.ScalarResolver;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceText;
import org.theorylisp.compiler.source.Span;

/**
 * YAML as js-yaml 3, the reader of turingmachine.io, takes it, in a tree whose nodes have places in a file. No tag makes
 * an object.
 */
final class YamlDocument {
    /** An alias lets a small file merge a large mapping many times. */
    private static final int MOST_MERGED_KEYS = 1_000_000;

    /** The same for text. Without aliases, each character of a file is read at most a few times. */
    private static final long MOST_CHARACTERS = 4L * Bounds.SOURCE_BYTES;

    /** Marks a scalar with neither quotes nor a tag, whose meaning {@link YamlScalar} gives. */
    private static final Tag UNRESOLVED = new Tag("?");

    private static final Pattern FENCE = Pattern.compile("^```\\w*+ *+$", Pattern.MULTILINE);
    private static final Pattern TAB_INDENT = Pattern.compile("^\\t+", Pattern.MULTILINE);
    private static final Pattern SPACE_INDENT = Pattern.compile("^\\t*+ [ \\t]*+[^#\\n]", Pattern.MULTILINE);

    private final SourceFile file;
    private final String text;
    private final Lines lines;
    private final int indent;

    /** The entries of each mapping and list, by the text of their keys. */
    private final IdentityHashMap<Node, Map<String, NodeTuple>> collections = new IdentityHashMap<>();

    private int mergedKeys;
    private long characters;

    private YamlDocument(SourceFile file, String text, int start, int indent) {
        this.file = file;
        this.text = text;
        this.lines = new Lines(file.text(), start);
        this.indent = indent;
    }

    static YamlDocument of(SourceFile file) {
        return new YamlDocument(file, indentedWithSpaces(unfenced(file.text())), 0, 0);
    }

    /** Text that was copied from Markdown keeps the lines around its code block. */
    private static String unfenced(String text) {
        return FENCE.matcher(text).replaceAll(fence -> "#".repeat(fence.end() - fence.start()));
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
                .setSchema(new FailsafeSchema() {
                    @Override
                    public ScalarResolver getScalarResolver() {
                        return (value, plain) -> plain ? UNRESOLVED : Tag.STR;
                    }
                })
                .build();
        try {
            Node root = new Composer(settings, new ParserImpl(settings, new StreamReader(settings, text)))
                    .getSingleNode()
                    .orElseThrow(() -> MachineProblems.EMPTY_MACHINE.at(span(Optional.empty())));
            collect(root);
            return root;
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
        return MachineProblems.MALFORMED_YAML.at(
                place, String.valueOf(problem).lines().findFirst().orElse(""));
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

    /** Goes in the order of the file, so what an alias names has been collected by the time that it is merged. */
    private void collect(Node node) {
        if (node instanceof ScalarNode || collections.containsKey(node)) {
            return;
        }
        Map<String, NodeTuple> entries = new LinkedHashMap<>();
        collections.put(node, entries);
        if (node instanceof SequenceNode list) {
            for (Node item : list.getValue()) {
                collect(item);
                entries.put(String.valueOf(entries.size()), new NodeTuple(item, item));
            }
        } else if (node instanceof MappingNode mapping) {
            Set<String> own = new HashSet<>();
            for (NodeTuple entry : mapping.getValue()) {
                Node key = entry.getKeyNode();
                collect(key);
                collect(entry.getValueNode());
                if (isResolved(key)
                        && key instanceof ScalarNode name
                        && name.getValue().equals("<<")) {
                    merge(entry.getValueNode(), entries);
                    continue;
                }
                String name = key instanceof MappingNode ? "[object Object]" : text(key, "a key");
                if (!own.add(name)) {
                    throw MachineProblems.REPEATED_KEY.at(span(key), Spelling.shown(name));
                }
                entries.put(name, entry);
            }
        }
    }

    /** A key that is there already stays, so the first of several mappings wins. */
    private void merge(Node given, Map<String, NodeTuple> entries) {
        for (Node source : given instanceof SequenceNode list ? list.getValue() : List.of(given)) {
            if (source instanceof ScalarNode) {
                throw MachineProblems.BAD_MERGE.at(span(source));
            }
            Map<String, NodeTuple> merged = entries(source, "what is merged");
            mergedKeys += 1 + merged.size();
            if (mergedKeys > MOST_MERGED_KEYS) {
                throw MachineProblems.MACHINE_TOO_LARGE.at(span(given), MOST_MERGED_KEYS, "merged keys");
            }
            merged.forEach(entries::putIfAbsent);
        }
    }

    /** Whether it is a scalar that may mean something else than its text. */
    private static boolean isResolved(Node node) {
        return node instanceof ScalarNode && !node.getTag().equals(Tag.STR);
    }

    static boolean isNull(@Nullable Node node) {
        return node == null
                || (node instanceof ScalarNode scalar && isResolved(scalar) && YamlScalar.isNull(scalar.getValue()));
    }

    /** What JavaScript's {@code String} makes of the value: a list has commas between its items, and nothing for null. */
    String text(Node node, String what) {
        if (!(node instanceof SequenceNode list)) {
            return scalar(node, what);
        }
        spend(list.getValue().size(), node);
        List<String> items = new ArrayList<>();
        for (Node item : list.getValue()) {
            items.add(isNull(item) ? "" : scalar(item, what));
        }
        return String.join(",", items);
    }

    String scalar(Node node, String what) {
        if (!(node instanceof ScalarNode scalar)) {
            throw MachineProblems.BAD_YAML_VALUE.at(span(node), what);
        }
        spend(scalar.getValue().length(), node);
        if (scalar.getValue().codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw MachineProblems.HALF_A_CHARACTER.at(span(node), what);
        }
        if (scalar.isPlain() && scalar.getValue().length() > 1) {
            SourceText.refusePasted(scalar.getValue().charAt(0), span(node));
        }
        return isResolved(scalar) ? YamlScalar.text(scalar.getValue()) : scalar.getValue();
    }

    private void spend(int length, Node place) {
        characters += length;
        if (characters > MOST_CHARACTERS) {
            throw MachineProblems.PARTS_TOO_LARGE.at(span(place), "the aliases", MOST_CHARACTERS, "characters");
        }
    }

    /** With merges made. The keys of a list are its indexes, as in JavaScript. */
    Map<String, NodeTuple> entries(@Nullable Node node, String what) {
        if (node == null || isNull(node)) {
            return Map.of();
        }
        Map<String, NodeTuple> entries = collections.get(node);
        if (entries == null) {
            throw MachineProblems.NOT_A_MAPPING.at(span(node), what);
        }
        return entries;
    }

    Map<String, Node> fields(@Nullable Node node, String what) {
        Map<String, Node> fields = new LinkedHashMap<>();
        entries(node, what).forEach((key, entry) -> fields.put(key, entry.getValueNode()));
        return fields;
    }
}
