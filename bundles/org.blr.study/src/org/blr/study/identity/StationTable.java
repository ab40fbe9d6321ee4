package org.blr.study.identity;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.base.Position;

/** The antennas that observe or observed for the IVS and the VLBA. The resource credits its sources. */
public final class StationTable {
    private static final List<KnownStation> STATIONS = read();

    private StationTable() {}

    /** Of names that share a number, the usual one comes first. */
    public static List<KnownStation> all() {
        return STATIONS;
    }

    private static List<KnownStation> read() {
        try (InputStream resource = StationTable.class.getResourceAsStream("stations.txt")) {
            List<KnownStation> stations = new ArrayList<>();
            for (String line : new String(resource.readAllBytes(), StandardCharsets.US_ASCII).split("\n")) {
                if (!line.startsWith("#")) {
                    stations.add(station(line.strip().split(";", -1)));
                }
            }
            return List.copyOf(stations);
        } catch (IOException e) {
            throw new UncheckedIOException("the product's table of stations cannot be read", e);
        }
    }

    private static KnownStation station(String[] fields) {
        Optional<Position> place = fields[3].isEmpty()
                ? Optional.empty()
                : Optional.of(new Position(
                        Integer.parseInt(fields[3]), Integer.parseInt(fields[4]), Integer.parseInt(fields[5])));
        return new KnownStation(fields[0], known(fields[1]), known(fields[2]), place, known(fields[6]));
    }

    private static Optional<String> known(String field) {
        return field.isEmpty() ? Optional.empty() : Optional.of(field);
    }
}
