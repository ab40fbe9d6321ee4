package org.blr.study.catalog;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.FrameSegment;
import org.blr.model.study.PostSeismicTerm;
import org.blr.model.study.ScheduledSession;
import org.blr.model.study.Site;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.study.identity.DatabaseStyle;
import org.blr.study.identity.KnownStation;
import org.blr.study.identity.StationDirectory;

/** Turns what files gave into the parts of a study, each of which refers to its catalogue. */
final class CatalogueContent {
    /** A file, and what it is used for. */
    record Use(CatalogueFile file, CatalogueKind kind) {}

    private CatalogueContent() {}

    /** A study that holds nothing else. */
    static Study of(List<Use> uses, boolean standing) {
        Study study = Studies.empty();
        for (Use use : uses) {
            Listings stations = use.file().entries().stations();
            uses.forEach(other -> stations.yieldTo(other.file().entries().stations()));
            SourceFile source = source(use, standing);
            study.getCatalogues().add(source);
            for (Site site : stations.toSites()) {
                site.setCatalogue(source);
                study.getSites().add(site);
            }
        }
        StationDirectory directory = new StationDirectory(study.getSites());
        for (int i = 0; i < uses.size(); i++) {
            Entries entries = uses.get(i).file().entries();
            SourceFile source = study.getCatalogues().get(i);
            CatalogueKind kind = uses.get(i).kind();
            List<Listings> listings = Stream.concat(Stream.of(uses.get(i)), uses.stream())
                    .map(use -> use.file().entries().stations())
                    .toList();
            UnaryOperator<String> naming = code -> nameOf(
                    listings.stream()
                            .flatMap(one -> one.meaningOf(code).stream())
                            .findFirst()
                            .orElse(code),
                    directory);
            if (kind == CatalogueKind.BREAKS) {
                entries.jumps()
                        .forEach(jump -> study.getBreaks().add(stationBreak(jump, naming.apply(jump.code()), source)));
            } else if (kind == CatalogueKind.PSD) {
                entries.decays()
                        .forEach(decay ->
                                study.getPostSeismicTerms().add(term(decay, naming.apply(decay.code()), source)));
            } else if (kind == CatalogueKind.FRAME) {
                entries.segments()
                        .forEach(segment -> study.getFrameSegments()
                                .add(frameSegment(segment, naming.apply(segment.code()), source)));
            } else if (kind == CatalogueKind.SUBTRACT) {
                study.getSubtractedSeries().addAll(entries.modelSites().toSeries(naming, source));
            }
            study.getScheduledSessions().addAll(schedule(entries.sessions(), source));
        }
        return study;
    }

    private static SourceFile source(Use use, boolean standing) {
        SourceFile source = StudyFactory.eINSTANCE.createSourceFile();
        source.setPath(use.file().location());
        source.setLocation(use.file().location());
        source.setFormat(use.kind().id());
        source.setSha256(use.file().sha256());
        source.setStanding(standing);
        use.file().entries().problems().forEach(problem -> source.getProblems().add(Studies.saved(problem)));
        return source;
    }

    /** The number decides which station an entry concerns. Its name is for the reader, and for input without numbers. */
    static String nameOf(String code, StationDirectory directory) {
        return Stream.concat(directory.withCdp(code).stream(), directory.withDomes(code).stream())
                .map(KnownStation::name)
                .findFirst()
                .orElse(code);
    }

    private static Break stationBreak(Entries.Jump jump, String station, SourceFile source) {
        Break stationBreak = Studies.stationBreak(station, jump.mjd());
        jump.cdp().or(() -> Names.cdp(jump.code())).ifPresent(stationBreak::setCdp);
        jump.gap().ifPresent(gap -> {
            stationBreak.setGapStartMjd(gap.startMjd());
            stationBreak.setGapEndMjd(gap.endMjd());
        });
        stationBreak.setListLine(jump.listLine());
        stationBreak.setCatalogued(true);
        stationBreak.setCatalogue(source);
        return stationBreak;
    }

    private static FrameSegment frameSegment(Segment read, String station, SourceFile source) {
        FrameSegment segment = StudyFactory.eINSTANCE.createFrameSegment();
        segment.setStation(station);
        Names.cdp(read.code()).ifPresent(segment::setCdp);
        segment.setFromMjd(orNull(read.span().startMjd()));
        segment.setToMjd(orNull(read.span().endMjd()));
        segment.setEpochMjd(orNull(read.epochMjd()));
        segment.setXM(read.position().xM());
        segment.setYM(read.position().yM());
        segment.setZM(read.position().zM());
        read.velocityMPerYear().ifPresent(velocity -> {
            segment.setVxMPerYear(velocity.xM());
            segment.setVyMPerYear(velocity.yM());
            segment.setVzMPerYear(velocity.zM());
        });
        segment.setCatalogue(source);
        return segment;
    }

    private static Double orNull(double mjd) {
        return Double.isNaN(mjd) ? null : mjd;
    }

    private static PostSeismicTerm term(Entries.Decay decay, String station, SourceFile source) {
        PostSeismicTerm term = StudyFactory.eINSTANCE.createPostSeismicTerm();
        term.setStation(station);
        Names.cdp(decay.code()).ifPresent(term::setCdp);
        term.setEarthquakeMjd(decay.earthquakeMjd());
        term.setDirection(decay.direction());
        term.setLogarithmic(decay.logarithmic());
        term.setAmplitudeMm(decay.amplitudeMm());
        term.setRelaxationYears(decay.relaxationYears());
        term.setCatalogue(source);
        return term;
    }

    private static List<ScheduledSession> schedule(Set<Entries.Scheduled> lines, SourceFile source) {
        return lines.stream()
                .map(line -> {
                    ScheduledSession session = StudyFactory.eINSTANCE.createScheduledSession();
                    session.setCode(Names.printable(line.code()).toUpperCase(Locale.ROOT));
                    line.type().map(Names::printable).ifPresent(session::setType);
                    oldName(line).ifPresent(session::setOldName);
                    session.setNewName(
                            Names.session(line.date().format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + line.code()));
                    session.setStartMjd(Epochs.mjd(line.start().toInstant(ZoneOffset.UTC)));
                    session.getStations().addAll(line.stations());
                    session.getDroppedStations().addAll(line.dropped());
                    session.setCatalogue(source);
                    return session;
                })
                .toList();
    }

    private static Optional<String> oldName(Entries.Scheduled line) {
        return Optional.of(DatabaseStyle.oldName(line.date(), line.databaseCode()))
                .map(Names::session)
                .filter(Names::isDatabase);
    }
}
