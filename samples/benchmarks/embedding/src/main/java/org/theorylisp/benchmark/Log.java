package org.theorylisp.benchmark;

import java.util.List;
import java.util.Random;

/** A server's log, made up from a seed. */
final class Log {
    static final int LENGTH = 1 << 19;

    private static final List<String> LEVELS = List.of("INFO", "INFO", "INFO", "INFO", "DEBUG", "DEBUG", "WARN", "ERROR");
    private static final List<String> WORDS = List.of(("request from user session opened closed after retry the cache"
                    + " miss for key upstream timeout while reading response queue_depth is a worker2 started")
            .split(" "));

    private Log() {}

    static String text() {
        Random random = new Random(1);
        StringBuilder log = new StringBuilder();
        while (log.length() < LENGTH) {
            log.append("2024-03-%02d %02d:%02d:%02d %s".formatted(
                    1 + random.nextInt(28), random.nextInt(24), random.nextInt(60), random.nextInt(60), pick(LEVELS, random)));
            for (int i = 4 + random.nextInt(8); i > 0; i--) {
                log.append(' ').append(switch (random.nextInt(30)) {
                    case 0 -> pick(WORDS, random) + "@example.org";
                    case 1 -> "192.0.2." + random.nextInt(256);
                    case 2 -> random.nextInt(5000) + "ms";
                    default -> pick(WORDS, random);
                });
            }
            log.append('\n');
        }
        return log.substring(0, LENGTH);
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
