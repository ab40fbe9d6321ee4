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
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.Study;
import org.blr.study.StudyEditor;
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

    @Option(
            names = "--reason",
            paramLabel = "TEXT",
            description = "Why this call's exclusions are made, or its note on an event. It is kept in the study.")
    String reason = "";

    /** Whether the command has a use of its own for the reason. */
    boolean reasonIsNote;

    @Option(
            names = "--restore",
            paramLabel = "NAME[@SESSION]",
            description = "Take back a saved study's exclusion of a station, baseline or session; repeatable.")
    List<String> restored = new ArrayList<>();

    @Option(names = "--break", paramLabel = "STATION@DATE", description = "Fit a step at this break; repeatable.")
    List<String> breaks = new ArrayList<>();

    @Option(
            names = "--no-break",
            paramLabel = "STATION@DATE",
            description =
                    "Remove the station's breaks on that day, or with the same --break dismiss a suggestion; repeatable.")
    List<String> ignoredBreaks = new ArrayList<>();

    @Mixin
    CatalogueOptions catalogues = new CatalogueOptions();

    /** Returns what was assumed in finding the names. */
    List<Problem> applyEdits(Study study, StudyEditor editor) {
        TypedNames names = new TypedNames(study.getSolutions());
        WrongCallException.require(
                reason.isEmpty() || reasonIsNote || !(sessions.isEmpty() && stations.isEmpty() && baselines.isEmpty()),
                "--reason needs something to be excluded");
        String only = study.getSettings().getSession();
        if (only != null && !names.isSession(only)) {
            editor.set("session", names.sessions(only).getFirst().getName());
        }
        restored.forEach(text -> restore(text, names, editor));
        split(sessions, names::isSession)
                .forEach(text ->
                        names.sessions(text).forEach(session -> editor.exclude(null, null, session.getName(), reason)));
        for (String text : split(stations, typed -> names.findStation(typed).isPresent())) {
            int cut = sessionStart(text, names::findStation);
            String station = names.station(text.substring(0, cut));
            during(text, cut, names).forEach(session -> editor.exclude(station, null, session.orElse(null), reason));
        }
        for (String text : baselines) {
            int cut = sessionStart(text, names::findBaseline);
            String baseline = names.baseline(text.substring(0, cut));
            during(text, cut, names).forEach(session -> editor.exclude(null, baseline, session.orElse(null), reason));
        }
        changeBreaks(names, editor);
        return names.notes();
    }

    private static void restore(String text, TypedNames names, StudyEditor editor) {
        int cut = sessionStart(text, typed -> names.findStation(typed).or(() -> names.findBaseline(typed)));
        String name = text.substring(0, cut);
        String session = cut == text.length() ? null : text.substring(cut + 1);
        WrongCallException.require(
                editor.restore(name, null, session)
                        || editor.restore(null, name, session)
                        || editor.restore(null, null, text),
                "--restore: the study does not exclude " + text);
    }

    /** Removal comes first, so that one call can move a break. */
    private void changeBreaks(TypedNames names, StudyEditor editor) {
        List<Break> added =
                breaks.stream().map(text -> parseBreak("--break", text, names)).toList();
        List<Break> removed = ignoredBreaks.stream()
                .map(text -> parseBreak("--no-break", text, names))
                .toList();
        for (Break one : removed) {
            boolean found = editor.removeBreak(one.getStation(), one.getEpochMjd());
            if (Studies.lacks(added, one)) {
                WrongCallException.require(
                        found,
                        "--no-break: " + one.getStation() + " has no break on " + Epochs.date(one.getEpochMjd()));
            } else {
                editor.dismissSuggestion(one.getStation(), one.getEpochMjd());
            }
        }
        added.stream()
                .filter(one -> Studies.lacks(removed, one))
                .forEach(one -> editor.addBreak(one.getStation(), one.getEpochMjd()));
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
