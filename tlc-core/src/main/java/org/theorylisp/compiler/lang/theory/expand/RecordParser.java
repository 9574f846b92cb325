package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Text;

/** Turns a {@code define-record-type} into the definitions of its procedures. */
final class RecordParser {
    static final String KEYWORD = "define-record-type";

    private static final String FIELD_FORM = "(field accessor) or (field accessor modifier)";

    private final Parser parser;
    private final TokenCursor cursor;
    private final Token opener;
    private final List<Field> fields = new ArrayList<>();

    /** The names of the type and its fields, by which the runtime knows it. */
    private String shape = "";

    private record Field(Node.Name name, Node.Name accessor, Node.@Nullable Name modifier) {}

    RecordParser(Parser parser, Token opener) {
        this.parser = parser;
        this.cursor = parser.cursor();
        this.opener = opener;
    }

    Node definitions() {
        String type = cursor.name("a name for the type").text();
        Token list = cursor.expect("(", "before the constructor's name");
        Node.Name constructor = cursor.name("a name for the constructor");
        List<Node.Name> parameters = new ArrayList<>();
        while (cursor.continues(list)) {
            parameters.add(cursor.name("a field's name"));
        }
        Node.Name predicate = cursor.name("a name for the predicate");
        List<Node.Name> names = new ArrayList<>();
        while (cursor.continues(opener)) {
            fields.add(field());
            names.add(fields.get(fields.size() - 1).name());
        }
        check(names, names);
        check(parameters, names);
        boolean bracketed = type.length() > 2 && type.startsWith("<") && type.endsWith(">");
        shape = ((bracketed ? type.substring(1, type.length() - 1) : type) + " " + String.join(" ", Nodes.texts(names)))
                .strip();
        List<Node> definitions = new ArrayList<>();
        definitions.add(constructor(constructor, parameters));
        Node.Name value = new Node.Name("value", predicate.span());
        definitions.add(define(predicate, List.of(value), "record?", List.of(text(shape), value)));
        for (int index = 0; index < fields.size(); index++) {
            Field field = fields.get(index);
            definitions.add(access(field.accessor(), index, false));
            if (field.modifier() != null) {
                definitions.add(access(field.modifier(), index, true));
            }
        }
        return new Node.Apply(parser.operator("begin", opener.span()), definitions, opener.span());
    }

    private Field field() {
        Token spec = cursor.expect("(", "to start a field");
        Node.Name name = cursor.name("a field's name");
        Node.Name accessor = cursor.name("a name for the field's accessor");
        Node.Name modifier = cursor.peek().closes() ? null : cursor.name("a name for the field's modifier");
        cursor.close(spec, FIELD_FORM);
        return new Field(name, accessor, modifier);
    }

    private static void check(List<Node.Name> listed, List<Node.Name> fieldNames) {
        Set<String> known = new HashSet<>(Nodes.texts(fieldNames));
        Set<String> seen = new HashSet<>();
        for (Node.Name name : listed) {
            if (!known.contains(name.text())) {
                throw Errors.UNKNOWN_FIELD.at(name.span(), name.text()).withHint(NearName.advice(name.text(), known));
            }
            if (!seen.add(name.text())) {
                throw Errors.DUPLICATE_FIELD.at(name.span(), name.text());
            }
        }
    }

    /** A field that it does not take starts as void. */
    private Node constructor(Node.Name name, List<Node.Name> parameters) {
        Set<String> given = new HashSet<>(Nodes.texts(parameters));
        List<Node> operands = new ArrayList<>(List.of(text(shape)));
        for (Field field : fields) {
            operands.add(given.contains(field.name().text()) ? field.name() : new Node.Literal(Atom.VOID, name.span()));
        }
        return define(name, parameters, "record", operands);
    }

    private Node access(Node.Name name, long index, boolean modifies) {
        List<Node.Name> parameters = new ArrayList<>(List.of(new Node.Name("record", name.span())));
        if (modifies) {
            parameters.add(new Node.Name("value", name.span()));
        }
        List<Node> operands =
                new ArrayList<>(List.of(new Node.Literal(index, name.span()), text(shape), text(name.text())));
        operands.addAll(parameters);
        return define(name, parameters, modifies ? "record-set!" : "record-ref", operands);
    }

    private Node define(Node.Name name, List<Node.Name> parameters, String builtin, List<Node> operands) {
        parser.macros.noteDefinition(name.text());
        Span span = name.span();
        Node body = new Node.Apply(new Node.Name(Node.PRIVATE + builtin, span), operands, span);
        return new Node.Define(
                name, new Node.Lambda(parameters.size(), List.of(), parameters, false, body, span), span);
    }

    private Node text(String value) {
        return new Node.Literal(Text.of(value), opener.span());
    }
}
