package org.blr.launcher;

import java.math.BigDecimal;
import java.text.SimpleDateFormat;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * While Equinox starts on one core, starts on another the parts of Java that every command needs and that are slow the
 * first time. It touches no class of a bundle, so it cannot meet their start.
 */
final class WarmUp {
    private record Sample(String text, double number, int count) {}

    private WarmUp() {}

    static void begin() {
        Thread.ofPlatform().daemon().name("blr-warm-up").start(WarmUp::run);
    }

    private static void run() {
        Sample sample = new Sample("", 0, 0);
        Objects.hash(
                // Picocli reads annotations, whose proxies Java generates.
                Runnable.class.getAnnotation(FunctionalInterface.class),
                // EMF makes such a format as it starts, and that lists every locale.
                new SimpleDateFormat("yyyy", Locale.ENGLISH),
                BigDecimal.ONE,
                DateTimeFormatter.ISO_INSTANT,
                List.of(sample).contains(new Sample("", 0, 1)),
                sample);
    }
}
