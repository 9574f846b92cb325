package org.theorylisp.compiler.emit;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.SiteTable;

/** Collects a class's source positions in the form that {@link SiteTable} reads. */
final class SiteRecorder {
    private final @Nullable SourceFile file;
    private final Map<String, Integer> strings = new LinkedHashMap<>();
    private final IdentityHashMap<Site, Integer> indices = new IdentityHashMap<>();
    private final Packer sites = new Packer();
    private final Packer entries = new Packer();

    SiteRecorder(@Nullable SourceFile file) {
        this.file = file;
    }

    /** The innermost line that lies in the class's own source file; 0 if there is none. */
    int line(Site innermost) {
        for (Site site = innermost; site != null; site = site.inlinedAt()) {
            if (site.span() != null && site.span().file() == file) {
                return site.span().line();
            }
        }
        return 0;
    }

    void add(String method, int offset, Site site) {
        entries.number(index(method)).number(offset).number(index(site));
    }

    boolean isEmpty() {
        return indices.isEmpty();
    }

    String pack() {
        Packer head = new Packer().number(strings.size());
        for (String string : strings.keySet()) {
            head.string(string);
        }
        return head.number(indices.size()).toString() + sites + entries;
    }

    private int index(String string) {
        Integer known = strings.putIfAbsent(string, strings.size());
        return known == null ? strings.size() - 1 : known;
    }

    private int index(@Nullable Site site) {
        if (site == null || site.span() == null) {
            return -1;
        }
        Integer known = indices.get(site);
        if (known != null) {
            return known;
        }
        int outer = index(site.inlinedAt());
        Position position = site.span().position();
        sites.number(index(site.procedure()))
                .number(index(site.span().file().storedName()))
                .number(position.line())
                .number(position.column());
        sites.number(index(position.excerpt()))
                .number(position.caret())
                .number(index(position.macro()))
                .number(outer);
        indices.put(site, indices.size());
        return indices.size() - 1;
    }
}
