package org.blr.ui.window;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.fit.result.Estimate;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.report.Subject;
import org.blr.results.Analysis;
import org.blr.results.PublishedFindings;
import org.blr.results.SolutionFindings;
import org.blr.results.Undetermined;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.positions.NetworkErrors;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Tally;
import org.blr.sections.Answer;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.common.Statement;
import org.blr.sections.common.Words;
import org.blr.sections.fits.FitSentences;
import org.blr.ui.actions.Browsing;
import org.blr.ui.state.CurrentStudy;
import org.eclipse.e4.ui.workbench.modeling.EPartService.PartState;

/** What the answer strip says, and where its links lead. */
final class AnswerTiles {
    private static final int LONGEST_NAME = 26;

    @Inject
    private Browsing browsing;

    @Inject
    private CurrentStudy current;

    @Inject
    private Perspectives perspectives;

    List<Tile> tiles() {
        Optional<PublishedFindings> latest = current.latestFindings();
        if (latest.isEmpty()) {
            return current.hasData() ? List.of(Tile.of("Station errors", "Fitting…", "")) : List.of();
        }
        List<Tile> tiles = new ArrayList<>();
        if (current.study().getSolutions().size() > 1) {
            tiles.add(inView(latest.get().title()));
        }
        tiles.addAll(errors(latest.get().analysis()));
        current.findings().ifPresent(findings -> {
            fromPositions(findings).ifPresent(tiles::add);
            findings.againstFrame().map(this::scale).ifPresent(tiles::add);
            Answer answer = Answer.of(findings);
            answer.worstStation().map(worst -> tile(worst, Views.STATIONS)).ifPresent(tiles::add);
            tiles.add(tile(
                    answer.worstSession()
                            .orElse(new Statement(
                                    "Worst session",
                                    "None",
                                    "No session stands out from the others.",
                                    Optional.empty())),
                    Views.SESSIONS));
        });

        tiles.add(edits());
        tiles.add(used(latest.get().analysis()));
        return tiles;
    }

    private Tile inView(String title) {
        String name = title.length() > LONGEST_NAME ? "…" + title.substring(title.length() - LONGEST_NAME + 1) : title;
        return Tile.of("Solution in view", name, title + "\nA click brings the next solution into view.")
                .linkedTo(() -> {
                    List<Solution> all = current.study().getSolutions();
                    current.show(all.get((all.indexOf(current.solution().orElseThrow()) + 1) % all.size()));
                });
    }

    private Runnable showing(String view) {
        return () -> perspectives.show(view, PartState.ACTIVATE);
    }

    static List<Estimate> keyValues(Analysis analysis) {
        return analysis.headlines().stream()
                .map(Words::keyValues)
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Tile> errors(Analysis analysis) {
        String tip = analysis.title() + "\n" + String.join("\n", FitSentences.of(analysis));
        List<Estimate> values = keyValues(analysis);
        if (values.isEmpty()) {
            String why = analysis.table().rows().isEmpty()
                    ? "No length is left"
                    : analysis.headlines().isEmpty() ? "No fit" : "By station";
            return List.of(Tile.of("Station errors", why, tip)
                    .linkedTo(showing(analysis.headlines().isEmpty() ? Views.PROBLEMS : Views.STATIONS)));
        }
        List<Estimate> before = current.mark()
                .map(CurrentStudy.Mark::findings)
                .map(found -> keyValues(found.analysis()))
                .orElse(List.of());
        String kind = analysis.table().hasScatter() ? " from lengths" : " from formal errors";
        return values.stream()
                .map(estimate -> {
                    double change = before.stream()
                            .filter(old -> old.key().equals(estimate.key())
                                    && !Undetermined.is(old)
                                    && !Undetermined.is(estimate))
                            .mapToDouble(old -> estimate.value() - old.value())
                            .findFirst()
                            .orElse(0);
                    return error(estimate, caption(estimate) + kind, tip).withChange(change(change));
                })
                .toList();
    }

    private Note change(double difference) {
        String since = current.mark()
                .flatMap(CurrentStudy.Mark::edit)
                .map(edit -> "“" + edit + "”")
                .orElse("the study was opened");
        return Note.link(
                Digits.change(difference),
                "The change by all edits since " + since + ". A click counts from here.",
                current::markHere);
    }

    static String caption(Estimate estimate) {
        return switch (estimate.key()) {
            case "sigma_h_mm" -> "σh";
            case "sigma_v_mm" -> "σv";
            default -> Words.name(estimate);
        };
    }

    private static Tile error(Estimate estimate, String caption, String tip) {
        if (Undetermined.is(estimate)) {
            return Tile.of(caption, Words.value(estimate), tip);
        }
        Interval interval = estimate.interval();
        int decimals = Digits.decimals(estimate.value(), interval);
        return Tile.of(
                        caption,
                        (Text.fixed(estimate.value(), Math.max(1, decimals)) + " " + estimate.unit()).strip(),
                        tip)
                .withRemark(
                        interval.isKnown()
                                ? "(" + Text.fixed(interval.low(), decimals) + "–"
                                        + Text.fixed(interval.high(), decimals) + ")"
                                : "");
    }

    private static Optional<NetworkErrors> network(SolutionFindings findings) {
        return findings.stationFindings().positions().flatMap(PositionAnalysis::network);
    }

    private Optional<Tile> fromPositions(SolutionFindings findings) {
        Optional<NetworkErrors> before =
                current.mark().map(CurrentStudy.Mark::findings).flatMap(AnswerTiles::network);
        return network(findings).map(network -> {
            String values = Stream.of(network.horizontal(), network.sigma(LocalAxis.UP))
                    .map(sigma -> Text.fixed(
                            sigma.valueMm(), Math.min(1, Digits.decimals(sigma.valueMm(), sigma.interval()))))
                    .collect(Collectors.joining(" · "));
            double upChange = before.map(old -> network.sigma(LocalAxis.UP).valueMm()
                            - old.sigma(LocalAxis.UP).valueMm())
                    .orElse(0.0);
            return Tile.of(
                            "σh · σv from positions",
                            values + " mm",
                            String.join("\n", Answer.of(findings).network()) + "\n▼ and ▲ are for σv.")
                    .withChange(change(upChange));
        });
    }

    private Tile scale(FrameOffsets frame) {
        Measured ppb = frame.offsets().scalePpb();
        boolean known = Double.isFinite(ppb.value());
        return Tile.of(
                        "Scale in the frame",
                        known ? (ppb.value() > 0 ? "+" : "") + ppb.text() + " ppb" : "Not determined",
                        "How much larger the network is than " + frame.file()
                                + " has it, with one sigma. A click shows the stations' offsets.")
                .linkedTo(showing(Views.OFFSETS));
    }

    /** @param view where its link leads if it names nothing */
    private Tile tile(Statement statement, String view) {
        String name = statement
                .subject()
                .map(Subject::label)
                .filter(statement.value()::startsWith)
                .orElse(statement.value());
        return Tile.of(statement.caption(), name, statement.sentence())
                .withRemark(statement.value().substring(name.length()).strip())
                .linkedTo(statement
                        .subject()
                        .<Runnable>map(subject -> () -> browsing.open(subject))
                        .orElse(showing(view)));
    }

    private Tile edits() {
        Study study = current.study();
        long own = study.getExclusions().size()
                + study.getBreaks().stream()
                        .filter(one -> one.isCatalogued() == one.isIgnored())
                        .count();
        int suggested = current.findings()
                .map(found -> found.breakFindings().suggested().size())
                .orElse(0);
        return Tile.of(
                        suggested == 0 ? "Edits" : Text.count(suggested, "break") + " suggested",
                        own == 0 ? "No edits" : Text.count(own, "edit"),
                        "Your exclusions and breaks, and the breaks that the data suggest")
                .linkedTo(showing(Views.EDITS));
    }

    private Tile used(Analysis analysis) {
        Repeatabilities table = analysis.table();
        Tally tally = analysis.tally();
        List<String> read =
                table.solution().getStations().stream().map(Station::getName).toList();
        Set<String> used = Set.copyOf(table.stations());
        List<String> unused = read.stream().filter(name -> !used.contains(name)).toList();
        String why = unused.isEmpty()
                ? ""
                : "Not used, as they are excluded or have no baseline with "
                        + Text.count(table.settings().getMinSessions(), "usable session") + ": " + Text.some(unused, 12)
                        + ".\n";
        String value = tally.sessionsRead() == 0
                ? share(tally.baselinesUsed(), tally.baselinesRead(), "baseline")
                : share(read.size() - unused.size(), read.size(), "station");
        String caption = tally.sessionsRead() == 0
                ? "Used"
                : "Used " + share(tally.sessionsUsed(), tally.sessionsRead(), "session");
        return Tile.of(caption, value, why + MethodNotes.tally(table, tally)).linkedTo(showing(Views.PROBLEMS));
    }

    static String share(int used, int read, String noun) {
        return (used == read ? "" : used + " of ") + Text.count(read, noun);
    }
}
