package org.blr.io.sinex;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.base.support.Positions;
import org.blr.io.ImportSink;
import org.blr.io.SessionSink;
import org.blr.io.sinex.ParameterList.Coordinates;
import org.blr.io.sinex.ParameterList.Key;
import org.blr.io.text.DescribedName;
import org.blr.io.text.Limits;
import org.blr.io.text.SiteId;

/** The stations that one block of parameters gives to a session: one position for each, at one epoch. */
final class SessionStations {
    private final SinexDocument document;
    private final ParameterList block;
    private final ImportSink sink;
    private final double epochMjd;
    private final Map<String, SessionStation> byName = new LinkedHashMap<>();

    private SessionStations(SinexDocument document, ParameterList block, ImportSink sink) {
        this.document = document;
        this.block = block;
        this.sink = sink;
        epochMjd = document.epochMjd(block);
    }

    /** Empty, with a warning, if the block can give no length. */
    static Optional<SessionStations> choose(SinexDocument document, ParameterList block, ImportSink sink) {
        if (block.stations().size() > Limits.STATIONS_PER_SESSION) {
            sink.warn(0, "a session has more than the limit of " + Limits.STATIONS_PER_SESSION + " stations");
            return Optional.empty();
        }
        SessionStations chosen = new SessionStations(document, block, sink);
        if (Double.isNaN(chosen.epochMjd)) {
            sink.warn(0, "the file gives no epoch");
            return Optional.empty();
        }
        chosen.addAll();
        if (chosen.byName.size() < 2) {
            sink.warn(0, "the file has fewer than two stations, and so no length");
            return Optional.empty();
        }
        chosen.noteUnmoved();
        return Optional.of(chosen);
    }

    private void noteUnmoved() {
        byName.values().stream()
                .filter(station -> station.years() == 0
                        && Math.abs(station.coordinates().key().epochMjd() - epochMjd) > Epochs.DAYS_PER_YEAR)
                .findFirst()
                .map(SessionStation::coordinates)
                .ifPresent(first -> sink.note(
                        first.line(),
                        "positions are dated over a year from the data but have no velocities, so they are taken as the session's: "
                                + Epochs.date(first.key().epochMjd())));
    }

    private void addAll() {
        Map<String, String> firstPoints = new HashMap<>();
        for (Coordinates station : block.stations()) {
            firstPoints.merge(
                    station.key().code(),
                    station.key().point(),
                    (one, other) -> one.compareTo(other) < 0 ? one : other);
        }
        for (Coordinates station : block.stations()) {
            Key key = station.key();
            // Two points under one code are two monuments, and only the first keeps the plain code.
            add(station, nameOf(key) + (key.point().equals(firstPoints.get(key.code())) ? "" : "_" + key.point()));
        }
    }

    private void add(Coordinates station, String name) {
        Key key = station.key();
        Optional<Position> place = (block == document.normalVector ? document.apriori : block)
                .find(key)
                .map(Coordinates::position);
        if (!station.isWhole() || place.isEmpty()) {
            sink.warn(station.line(), "a station lacks a coordinate or its a priori value: " + name);
        } else if (!place.get().isNearSurface()) {
            sink.warn(station.line(), Positions.unitMistake(place.get(), name));
        } else if (block.hasDamagedVelocity(key)) {
            sink.warn(station.line(), "a station lacks a part of its velocity: " + name);
        } else if (SiteList.isPlaceholder(key.code()) && !isInOrder(key.code())) {
            sink.warn(
                    station.line(),
                    "stations without a number cannot be told apart, since SITE/ID does not list as many: code "
                            + key.code());
        } else {
            byName.merge(
                    name,
                    SessionStation.unmoved(name, station).movedTo(epochMjd, block, document.apriori),
                    this::nearer);
        }
    }

    private boolean isInOrder(String placeholder) {
        int positions = block.stations().stream()
                        .map(Coordinates::key)
                        .filter(key -> key.code().equals(placeholder))
                        .mapToInt(Key::occurrence)
                        .max()
                        .orElseThrow()
                + 1;
        return positions == Math.max(1, document.sites.count(placeholder));
    }

    private SessionStation nearer(SessionStation first, SessionStation second) {
        boolean keepFirst = Math.abs(first.coordinates().key().epochMjd() - epochMjd)
                < Math.abs(second.coordinates().key().epochMjd() - epochMjd);
        SessionStation kept = keepFirst ? first : second;
        sink.warn(
                (keepFirst ? second : first).coordinates().line(),
                "a site has several solutions, and the one nearest the session's epoch counts: solution "
                        + kept.coordinates().key().solution() + " of " + spoken(kept));
        return kept;
    }

    /** Simulated sessions number their stations as they come, so their codes say nothing. */
    private boolean isSimulated() {
        return document.database != null && document.database.startsWith(Names.SIMULATED);
    }

    private String nameOf(Key key) {
        return Names.station(document.sites
                .of(key)
                .map(site -> isSimulated() ? site.name() : site.key())
                .orElse(key.code()));
    }

    /** What a message calls a station: its IVS name where the file has it. */
    String spoken(SessionStation station) {
        return document.sites
                .of(station.coordinates().key())
                .filter(SiteId::vlbi)
                .flatMap(site -> DescribedName.in(site.description()))
                .orElse(station.name());
    }

    String baseline(SessionStation first, SessionStation second) {
        return Names.baseline(spoken(first), spoken(second));
    }

    List<SessionStation> list() {
        return List.copyOf(byName.values());
    }

    /** The same station as another block has it. */
    Optional<SessionStation> in(ParameterList other, SessionStation station) {
        return other.find(station.coordinates().key())
                .map(found -> SessionStation.unmoved(station.name(), found).movedTo(epochMjd, other, document.apriori));
    }

    SessionSink openSession(String method) {
        double runMjd = document.headerMjd(0);
        SessionSink session = sink.session(
                document.database, Epochs.instant(epochMjd), Double.isNaN(runMjd) ? null : Epochs.instant(runMjd));
        session.method(method);
        document.agency.ifPresent(session::centre);
        if (!isSimulated()) {
            byName.forEach((name, station) -> document.sites
                    .of(station.coordinates().key())
                    .ifPresent(site -> session.identify(name, site.antenna())));
        }
        return session;
    }
}
