package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sonatype.plexus.build.incremental.BuildContext;

class IdeFeedbackTest {
    private final Map<Object, Object> values = new HashMap<>();
    private final Map<Object, String> markers = new HashMap<>();
    private final List<Object> refreshed = new ArrayList<>();

    private final BuildContext ide = (BuildContext) Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {BuildContext.class},
            (proxy, method, arguments) -> switch (method.getName()) {
                case "getValue" -> values.get(arguments[0]);
                case "setValue" -> values.put(arguments[0], arguments[1]);
                case "refresh" -> refreshed.add(arguments[0]);
                case "addMessage" -> markers.put(arguments[0], arguments[1] + ":" + arguments[2] + " " + arguments[3]);
                case "removeMessages" -> markers.remove(arguments[0]);
                default -> throw new UnsupportedOperationException(method.getName());
            });

    @Test
    void aMarkerInAnIncludedFileGoesWhenItIsMended() {
        List<Path> sources = List.of(Path.of("main.tl"));
        SourceError error = new SourceError("included.tl", 2, 3, "wrong", "");
        IdeFeedback.give(ide, new BuildResult(sources, sources, List.of(), Set.of(), Set.of(error)));
        assertEquals(Map.of(new File("included.tl"), "2:3 wrong"), markers);

        IdeFeedback.give(ide, new BuildResult(sources, sources, List.of(), Set.of(Path.of("Main.java")), Set.of()));
        assertEquals(Map.of(), markers);
        assertEquals(List.of(new File("Main.java")), refreshed);
    }
}
