package org.blr.report.draw;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.Epochs;
import org.blr.report.chart.Axis;

/** Ticks on the calendar's own marks, in UTC. A label names the year or the day only where that changes. */
public final class DateTicks {
    /** Beyond this, about 1,600 years from ours, the values are hardly meant as dates. */
    private static final double FARTHEST_MJD = 6e5;

    private static final List<Step> STEPS = Stream.of(
                    steps(ChronoUnit.MINUTES, 1, 5, 15, 30),
                    steps(ChronoUnit.HOURS, 1, 3, 6, 12),
                    steps(ChronoUnit.DAYS, 1, 2, 3, 4, 7, 14),
                    steps(ChronoUnit.MONTHS, 1, 2, 3, 6),
                    steps(ChronoUnit.YEARS, 1, 2, 5, 10, 20, 50, 100, 500, 5000))
            .flatMap(Function.identity())
            .toList();

    private record Step(ChronoUnit unit, int count) {
        double days() {
            return count * unit.getDuration().toSeconds() / Epochs.SECONDS_PER_DAY;
        }

        /** Weeks start anew with each month, whose last few days get no tick. */
        boolean fallsOn(LocalDateTime time) {
            return switch (unit) {
                case MINUTES -> time.getMinute() % count == 0;
                case HOURS -> time.getHour() % count == 0;
                case DAYS ->
                    count < 7
                            ? time.toLocalDate().toEpochDay() % count == 0
                            : (time.getDayOfMonth() - 1) % count == 0 && time.getDayOfMonth() < 29;
                case MONTHS -> (time.getMonthValue() - 1) % count == 0;
                default -> time.getYear() % count == 0;
            };
        }

        LocalDateTime start(LocalDateTime time) {
            return switch (unit) {
                case YEARS -> time.toLocalDate().withDayOfYear(1).atStartOfDay();
                case MONTHS -> time.toLocalDate().withDayOfMonth(1).atStartOfDay();
                default -> time.truncatedTo(unit);
            };
        }

        String pattern(LocalDateTime time, Optional<LocalDateTime> before) {
            boolean sameYear =
                    before.filter(other -> other.getYear() == time.getYear()).isPresent();
            boolean sameDay = before.filter(other -> other.toLocalDate().equals(time.toLocalDate()))
                    .isPresent();
            String year = sameYear ? "" : " uuuu";
            return switch (unit) {
                case YEARS -> "uuuu";
                case MONTHS -> "MMM" + year;
                case DAYS -> "d MMM" + year;
                default -> sameDay ? "HH:mm" : "d MMM" + year + " HH:mm";
            };
        }
    }

    private DateTicks() {}

    private static Stream<Step> steps(ChronoUnit unit, int... counts) {
        return Arrays.stream(counts).mapToObj(count -> new Step(unit, count));
    }

    /** With about as many steps as there is room for, or fewer. */
    public static List<Tick> of(Interval mjd, double mostSteps) {
        if (mjd.low() < -FARTHEST_MJD || mjd.high() > FARTHEST_MJD) {
            return NumberTicks.of(Axis.Scale.FREE, mjd, mostSteps);
        }
        double leastDays = Ranges.span(mjd) / Math.max(1, mostSteps);
        Step step = STEPS.stream()
                .filter(one -> one.days() >= leastDays)
                .findFirst()
                .orElse(STEPS.getLast());
        List<Tick> ticks = new ArrayList<>();
        Optional<LocalDateTime> before = Optional.empty();
        LocalDateTime time = step.start(LocalDateTime.ofInstant(Epochs.instant(mjd.low()), ZoneOffset.UTC));
        for (; mjd(time) <= mjd.high(); time = time.plus(1, step.unit())) {
            if (mjd(time) >= mjd.low() && step.fallsOn(time)) {
                ticks.add(new Tick(
                        mjd(time),
                        DateTimeFormatter.ofPattern(step.pattern(time, before), Locale.US)
                                .format(time)));
                before = Optional.of(time);
            }
        }
        return ticks;
    }

    private static double mjd(LocalDateTime time) {
        return Epochs.mjd(time.toInstant(ZoneOffset.UTC));
    }
}
