package org.blr.model.rows;

import java.util.Optional;

/**
 * What one file calls a station.
 *
 * @param written the name or code that its rows use
 * @param description free text, which may or may not start with the station's name
 */
public record StationLabel(String written, Optional<String> cdp, Optional<String> domes, Optional<String> description) {
    public static StationLabel of(String written) {
        return new StationLabel(written, Optional.empty(), Optional.empty(), Optional.empty());
    }
}
