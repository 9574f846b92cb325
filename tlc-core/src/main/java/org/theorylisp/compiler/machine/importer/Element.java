package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Span;

/** An XML element. */
record Element(
        String name, Map<String, String> attributes, List<Element> children, StringBuilder characters, Span span) {
    /** What it holds directly, as written. */
    String text() {
        return characters.toString();
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    List<Element> all(String childName) {
        List<Element> found = new ArrayList<>();
        for (Element child : children) {
            if (child.name.equals(childName)) {
                found.add(child);
            }
        }
        return found;
    }

    @Nullable
    Element first(String childName) {
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).name.equals(childName)) {
                return children.get(i);
            }
        }
        return null;
    }

    Element required(String childName) {
        Element child = first(childName);
        if (child == null) {
            throw MachineProblems.MISSING_ELEMENT.at(span, name, childName);
        }
        return child;
    }

    /** Empty if there is no such child. */
    String textOf(String childName) {
        Element child = first(childName);
        return child == null ? "" : child.text();
    }

    /** Itself and everything in it, in the file's order. */
    List<Element> descendants() {
        List<Element> found = new ArrayList<>(List.of(this));
        for (Element child : children) {
            found.addAll(child.descendants());
        }
        return found;
    }
}
