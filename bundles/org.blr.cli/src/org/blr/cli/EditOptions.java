package org.blr.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Epochs;
import org.blr.model.KnownNames;
import org.blr.model.StationEvents;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.Exclusion;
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

    @Option(
            names = "--exclude-session",
            paramLabel = "NAME",
            description = "Leave out a session, by its name or code; repeatable.")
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

    /** Returns what was assumed in finding the names. */
    List<Problem> applyEdits(Study study) {
        TypedNames names = new TypedNames(study.getSolutions());
        List<Exclusion> exclusions = new ArrayList<>();
        split(sessions, names::isSession)
                .forEach(text -> names.sessions(text)
                        .forEach(session -> exclusions.add(Studies.exclusion(null, session.getName(), null))));
        for (String text : split(stations, typed -> names.findStation(typed).isPresent())) {
            int cut = sessionStart(text, names::findStation);
            String station = names.station(text.substring(0, cut));
            during(text, cut, names)
                    .forEach(session -> exclusions.add(Studies.exclusion(station, session.orElse(null), null)));
        }
        for (String text : baselines) {
            int cut = sessionStart(text, names::findBaseline);
            String baseline = names.baseline(text.substring(0, cut));
            during(text, cut, names)
                    .forEach(session -> exclusions.add(Studies.exclusion(null, session.orElse(null), baseline)));
        }
        exclusions.stream()
                .map(new KnownNames(study.getSolutions())::pinned)
                .filter(exclusion -> Studies.lacks(study.getExclusions(), exclusion))
                .forEachOrdered(study.getExclusions()::add);
        breaks.stream()
                .map(text -> parseBreak("--break", text, names))
                .filter(added -> Studies.lacks(study.getBreaks(), added))
                .forEachOrdered(study.getBreaks()::add);
        ignoredBreaks.forEach(text -> ignore(parseBreak("--no-break", text, names), study));
        return names.notes();
    }

    private static void ignore(Break typed, Study study) {
        String day = Epochs.date(typed.getEpochMjd());
        List<Break> sameDay = study.getSolutions().stream()
                .flatMap(solution -> new StationEvents(solution, study).breaks(typed.getStation()).stream())
                .filter(other -> Epochs.date(other.getEpochMjd()).equals(day))
                .toList();
        WrongCallException.require(!sameDay.isEmpty(), "--no-break: " + typed.getStation() + " has no break on " + day);
        sameDay.forEach(other -> other.setIgnored(true));
    }

    /** Commas separate names, unless they are part of one. */
    private static List<String> split(List<String> given, Predicate<String> isName) {
        return given.stream()
                .flatMap(text ->
                        text.contains("@") || isName.test(text) ? Stream.of(text) : Arrays.stream(text.split(",")))
                .toList();
    }

    /** A name may hold an at sign too, so the text is cut only where what comes before it is known. */
    private static int sessionStart(String text, Function<String, Optional<String>> find) {
        if (!text.contains("@") || find.apply(text).isPresent()) {
            return text.length();
        }
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == '@'
                        && find.apply(text.substring(0, at)).isPresent())
                .findFirst()
                .orElse(text.indexOf('@'));
    }

    /** The sessions after the cut, or one empty entry for all of them. */
    private static List<Optional<String>> during(String text, int cut, TypedNames names) {
        return cut == text.length()
                ? List.of(Optional.empty())
                : names.sessions(text.substring(cut + 1)).stream()
                        .map(session -> Optional.of(session.getName()))
                        .toList();
    }

    private static Break parseBreak(String flag, String text, TypedNames names) {
        int cut = text.lastIndexOf('@');
        WrongCallException.require(cut > 0, flag + " takes STATION@DATE, such as GILCREEK@2002-11-03");
        return Studies.stationBreak(
                names.station(text.substring(0, cut)),
                SettingsOptions.epoch(flag, text.substring(cut + 1), Epochs::parseStart));
    }
}
