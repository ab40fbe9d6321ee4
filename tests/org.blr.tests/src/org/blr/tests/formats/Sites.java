package org.blr.tests.formats;

import java.util.List;
import org.blr.base.Position;

/** Six antennas, to the nearest metre or so. */
final class Sites {
    record Site(String name, String cdp, String domes, Position position) {}

    static final List<Site> ALL = List.of(
            new Site("HART15M", "7378", "30302S009", new Position(5085490.81, 2668161.56, -2768692.56)),
            new Site("KATH12M", "7375", "59968S001", new Position(-4147354.64, 4581542.39, -1573303.22)),
            new Site("KOKEE", "7298", "40424S007", new Position(-5543837.81, -2054566.67, 2387852.56)),
            new Site("NYALES20", "7331", "10317S003", new Position(1202462.48, 252734.54, 6237766.23)),
            new Site("ONSALA60", "7213", "10402S002", new Position(3370605.79, 711917.72, 5349830.91)),
            new Site("WETTZELL", "7224", "14201S004", new Position(4075539.59, 931735.59, 4801629.55)));

    private Sites() {}
}
