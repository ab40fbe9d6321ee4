package org.blr.sections.positions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.findings.LocalAxis;
import org.blr.results.positions.NetworkErrors;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.sections.common.Fields;

/** Station errors in east, north and up, in JSON. */
public final class PositionJson {

    private PositionJson() {}

    public static Map<String, Object> json(PositionErrors station) {
        Map<String, Sigma> sigmas = new LinkedHashMap<>();
        Stream.of(LocalAxis.values()).forEach(axis -> sigmas.put(PositionTables.sigmaKey(axis), station.sigma(axis)));
        sigmas.put("sigma_3d_mm", station.total());
        Fields json = Fields.of("name", station.station()).and("sessions", station.sessions());
        json.putAll(json(sigmas));
        Stream.of(LocalAxis.values()).forEach(axis -> json.put("wrms_" + axis.letter() + "_mm", station.wrmsMm(axis)));
        return json;
    }

    public static Map<String, Object> json(NetworkErrors network) {
        Map<String, Sigma> sigmas = new LinkedHashMap<>();
        Stream.of(LocalAxis.values()).forEach(axis -> sigmas.put(PositionTables.sigmaKey(axis), network.sigma(axis)));
        sigmas.put("sigma_h_mm", network.horizontal());
        return json(sigmas);
    }

    public static Map<String, Object> json(Map<String, Sigma> sigmas) {
        Fields json = new Fields();
        Map<String, Interval> intervals = new LinkedHashMap<>();
        sigmas.forEach((key, sigma) -> {
            json.put(key, sigma.valueMm());
            intervals.put(key, sigma.interval());
        });
        List<String> undetermined = sigmas.keySet().stream()
                .filter(key -> !sigmas.get(key).isDetermined())
                .toList();
        return json.and("intervals", intervals).and("undetermined", undetermined);
    }
}
