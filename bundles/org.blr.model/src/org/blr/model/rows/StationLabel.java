package org.blr.model.rows;

import java.util.Optional;

/**
 * What one file calls a station.
 *
 * @param written the name or code that its rows use
 * @param cdp the four-digit number of its monument
 * @param domes its DOMES number
 * @param description free text, which may or may not start with the station's name
 * @since 1.1
 */
public record StationLabel(String written, Optional<String> cdp, Optional<String> domes, Optional<String> description) {
    /**
     * {@return the label of a station of which the file says no more}
     *
     * @param written the name or code that its rows use
     */
    public static StationLabel of(String written) {
        return new StationLabel(written, Optional.empty(), Optional.empty(), Optional.empty());
    }
}
