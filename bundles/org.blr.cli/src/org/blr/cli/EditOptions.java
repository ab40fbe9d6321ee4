package org.blr.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.model.KnownNames;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Session;
import org.blr.model.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Exclusions, breaks and catalogues, which add to those of a saved study. */
final class EditOptions {
    @Option(
            names = "--exclude-station",
            paramLabel = "NAME[@SESSION]",
            description = "Leave out a station, altogether or in one session; repeatable.")
    List<String> stations = new ArrayList<>();

    @Option(names = "--exclude-session", paramLabel = "NAME", description = "Leave out a session; repeatable.")
    List<String> sessions = new ArrayList<>();

    @Option(
            names = "--exclude-baseline",
            paramLabel = "A/B[@SESSION]",
            description = "Leave out a baseline, or one of its lengths; repeatable.")
    List<String> baselines = new ArrayList<>();

    @Option(names = "--break", paramLabel = "STATION@DATE", description = "Fit a step at this break; repeatable.")
    List<String> breaks = new ArrayList<>();

    @Option(
            names = "--no-break",
            paramLabel = "STATION@DATE",
            description = "Ignore the station's breaks on that day; repeatable.")
    List<String> ignoredBreaks = new ArrayList<>();

    @Mixin
    CatalogueOptions catalogues = new CatalogueOptions();

    void applyEdits(Study study) {
        KnownNames known = new KnownNames(study.getSolutions());
        List<Exclusion> exclusions = new ArrayList<>();
        split(sessions, known::sessions)
                .forEach(name -> exclusions.add(Studies.exclusion(null, session(name, known), null)));
        split(stations, known::stations)
                .forEach(text -> exclusions.add(during(
                        text,
                        known,
                        "station",
                        Names::station,
                        known.stations(),
                        (name, session) -> Studies.exclusion(name, session, null))));
        baselines.forEach(text -> exclusions.add(during(
                text,
                known,
                "baseline",
                Names::baseline,
                known.baselines(),
                (name, session) -> Studies.exclusion(null, session, name))));
        exclusions.stream()
                .filter(exclusion -> Studies.lacks(study.getExclusions(), exclusion))
                .forEachOrdered(study.getExclusions()::add);
        breaks.stream()
                .map(text -> parseBreak("--break", text, known))
                .filter(added -> Studies.lacks(study.getBreaks(), added))
                .forEachOrdered(study.getBreaks()::add);
        for (String text : ignoredBreaks) {
            Break ignored = parseBreak("--no-break", text, known);
            List<Break> sameDay = study.getBreaks().stream()
                    .filter(other -> other.getStation().equals(ignored.getStation())
                            && Epochs.date(other.getEpochMjd()).equals(Epochs.date(ignored.getEpochMjd())))
                    .toList();
            WrongCallException.require(
                    !sameDay.isEmpty(),
                    "--no-break: " + ignored.getStation() + " has no break on " + Epochs.date(ignored.getEpochMjd()));
            sameDay.forEach(other -> other.setIgnored(true));
        }
    }

    /** Commas separate names, unless they are part of one. */
    private static List<String> split(List<String> given, Supplier<Set<String>> known) {
        return given.stream()
                .flatMap(text -> text.contains(",")
                                && !text.contains("@")
                                && !known.get().contains(text)
                        ? Arrays.stream(text.split(","))
                        : Stream.of(text))
                .toList();
    }

    private static String session(String name, KnownNames known) {
        List<Session> meant = known.sessions(Names.session(name));
        return meant.size() == 1
                ? meant.getFirst().getName()
                : WrongCallException.known("session", Names.session(name), known.sessions());
    }

    /** A name may hold an at sign too, so the text is cut only where what comes before it is known. */
    private static Exclusion during(
            String text,
            KnownNames known,
            String kind,
            UnaryOperator<String> spelling,
            Set<String> names,
            BiFunction<String, String, Exclusion> create) {
        int cut = names.contains(spelling.apply(text))
                ? -1
                : IntStream.range(0, text.length())
                        .filter(at -> text.charAt(at) == '@' && names.contains(spelling.apply(text.substring(0, at))))
                        .findFirst()
                        .orElse(text.indexOf('@'));
        return create.apply(
                WrongCallException.known(kind, spelling.apply(cut < 0 ? text : text.substring(0, cut)), names),
                cut < 0 ? null : session(text.substring(cut + 1), known));
    }

    private static Break parseBreak(String flag, String text, KnownNames known) {
        int cut = text.lastIndexOf('@');
        WrongCallException.require(cut > 0, flag + " takes STATION@DATE, such as GILCREEK@2002-11-03");
        return Studies.stationBreak(
                WrongCallException.known("station", Names.station(text.substring(0, cut)), known.stations()),
                SettingsOptions.epoch(flag, text.substring(cut + 1), Epochs::parseStart));
    }
}
