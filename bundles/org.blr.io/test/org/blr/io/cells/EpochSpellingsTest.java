package org.blr.io.cells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.io.text.ByteLines;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One series has one set of epochs, however they are spelt. A bar stands for the separator. */
class EpochSpellingsTest {
    private static final double SECOND_DAYS = 1 / Epochs.SECONDS_PER_DAY;

    private final List<Double> epochsMjd = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    private void read(String table) throws IOException {
        epochsMjd.clear();
        TableKind kind = new TableKind() {
            @Override
            public boolean isHeader(Header header) {
                return header.has(Role.LENGTH);
            }

            @Override
            public Set<Role> columns(Header header) {
                return header.require(Role.EPOCH, Role.LENGTH);
            }

            @Override
            public void read(Cells row) {
                epochsMjd.add(row.mjd());
                assertEquals(1500, row.number(Role.LENGTH));
            }
        };
        BiConsumer<Integer, String> said = (line, cause) -> faults.add(cause);
        Table.read(
                new ByteLines(new ByteArrayInputStream(table.getBytes(StandardCharsets.UTF_8))),
                kind,
                new Faults(said, said, (line, note) -> {}));
    }

    /** @param pattern of {@link DateTimeFormatter}, with the words MJD, JD, YEARS, HOURS and SECONDS for numbers */
    private static String spelt(Instant epoch, String pattern) {
        double mjd = Epochs.mjd(epoch);
        long second = Math.round(mjd % 1 * Epochs.SECONDS_PER_DAY);
        String filled = pattern.replace("MJD", Double.toString(mjd))
                .replace("JD", Double.toString(mjd + Epochs.JULIAN_DATE_OF_MJD_ZERO))
                .replace("YEARS", Double.toString(Epochs.decimalYear(mjd)))
                .replace("HOURS", Double.toString(second / 3600.0))
                .replace("SECONDS", String.format(Locale.ROOT, "%05d", second))
                .replace('~', '\'');
        ZoneOffset zone = pattern.contains("x") ? ZoneOffset.ofHours(-5) : ZoneOffset.UTC;
        return DateTimeFormatter.ofPattern(filled, Locale.ENGLISH).format(epoch.atOffset(zone));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "epoch=yyyy-MM-dd~T~HH:mm:ss~Z~",
                "epoch=yyyy-MM-dd HH:mm:ss.SSSxxx",
                "epoch=yyyyMMdd~T~HHmmss",
                "epoch=yyyyMMddHHmm",
                "epoch=yyyy MM dd HH mm ss",
                "epoch=yyyy/M/d H:mm ~UTC~",
                "epoch=yyyy.MM.dd-HH:mm:ss",
                "epoch=yyyy-DDD~T~HH:mm",
                "epoch=yyyy:DDD:HH:mm:ss",
                "epoch=yyyy~y~DDD~d~HH~h~mm~m~ss~s~",
                "epoch=yy:DDD:SECONDS",
                "epoch=MJD",
                "epoch=JD",
                "year=YEARS",
                "time=yyyy-MM-dd HH:mm",
                "date=dd.MM.yyyy HH:mm",
                "date=d/M/yyyy HH:mm",
                "date=M/d/yy h:mm a",
                "date=EEE d MMMM yyyy HH:mm",
                "date=MMM d yyyy HH:mm",
                "date=dd-MMM-yy HH:mm",
                "date=ddMMMyyyy:HH:mm:ss",
                "date (yy/mm/dd)=yy/MM/dd HH:mm",
                "dd.mm.yy=dd.MM.yy HH:mm",
                "date (yy-mon-dd)=yy-MMM-dd HH:mm",
                "yymmdd|hhmm=yyMMdd|Hmm",
                "yyyy.ddd|ut=yyyy.DDD|HH:mm",
                "date|time=yyyy-MM-dd|h:mm a",
                "date|time=d MMM yyyy|HH:mm",
                "date|time (h)=yyyy-MM-dd|HOURS",
                "date|start|timezone=yyyy-MM-dd|HH:mm|xxx",
                "date|time=yyyy-MM-dd|yyyy-MM-dd~T~HH:mm",
                "date|hour|minute=yyyyMMdd|H|m",
                "mjd|time=g|HH:mm:ss",
                "mjd|sod=g|SECONDS",
                "mjd|datetime=g|yyyy-MM-dd~T~HH:mm",
                "mjd|year|doy=MJD|yyyy|D",
                "year|month|day|time=yyyy|M|d|HH:mm",
                "day|month|year|hour=d|MMM|yy|HOURS",
                "yyyy|mm|dd|hh|mm|ss=yyyy|MM|dd|HH|mm|ss",
                "start_year|start_month|start_day|obs_time=yyyy|M|d|HH:mm",
                "Year (yyyy)|Month (mm)|Day (dd)|utc_hour=yyyy|MM|dd|HOURS",
                "y|m|d|h|m|s=yyyy|M|d|H|m|s",
                "year|doy|seconds=yyyy|D|SECONDS",
                "year|day|hour=yyyy|DDD|HOURS",
                "epoch|month|day|utc=yyyy|M|d|HH:mm"
            })
    void everySpellingGivesTheSameEpochs(String heading, String pattern) throws IOException {
        Random random = new Random(pattern.hashCode());
        for (String separator : List.of(",", ";", "\t", "  ")) {
            List<Instant> series = Stream.generate(() ->
                            Epochs.instant(47_900 + random.nextInt(14_000)).plusSeconds(60L * random.nextInt(1440)))
                    .limit(40)
                    .sorted()
                    .toList();
            read(series.stream()
                    .map(epoch -> spelt(epoch, pattern) + "|1.5\n")
                    .collect(Collectors.joining("", heading + "|length_m\n", ""))
                    .replace("|", separator));
            assertEquals(List.of(), faults);
            assertEquals(series.size(), epochsMjd.size());
            for (int i = 0; i < series.size(); i++) {
                assertEquals(
                        Epochs.mjd(series.get(i)), epochsMjd.get(i), SECOND_DAYS / 100, spelt(series.get(i), pattern));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "date=21/11/08=ambiguous",
                "date=17.01.24=ambiguous",
                "date=211108=ambiguous",
                "date=18JAN02=ambiguous",
                "date=01/02/2024=ambiguous",
                "date (dd/mm/yy)=01/17/24=order of its heading",
                "year|month=2021|11=no column 'day'",
                "year|day=2021|8=no column 'month'",
                "month|day=11|8=no column 'year'",
                "year|mois|jour=2021|11|8=may be a part",
                "year|month|day=2021|2|30=no date",
                "date|time=2021-11-08|0.75=not a time",
                "date|time=2021-11-08|1830=not a time",
                "date|hour=2021-11-08|25=not a time",
                "date=2021-11-08 18:00 CET=not a date"
            })
    void anEpochInDoubtIsRefused(String heading, String cells, String cause) throws IOException {
        read(heading + "|length_m\n" + cells + "|1.5\n");
        assertEquals(List.of(), epochsMjd);
        assertTrue(faults.getFirst().contains(cause), faults::toString);
    }

    @ParameterizedTest
    @CsvSource({"date|heure,2021-11-08|18:30", "mjd|fraction,59526|0.75", "date|time|half,2021-11-08|6:30|PM"})
    void aTimeUnderAnUnknownHeadingIsNamed(String heading, String cells) throws IOException {
        read(heading + "|length_m\n" + cells + "|1.5\n");
        assertTrue(faults.getFirst().contains("is not read"), faults::toString);
    }
}
