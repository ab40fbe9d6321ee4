package org.blr.findings;

import java.util.Map;
import org.blr.fit.Site;

/**
 * How good one station is.
 *
 * @param site its name and place
 * @param ratio the WRMS of its baselines over the network's curve, as a root mean square: about 1 for an ordinary station, and NaN if there is no curve
 * @param errors its own errors by their keys, as far as the input gives them: {@code sigma_h_mm} and {@code sigma_v_mm} from
 *     lengths, and {@code sigma_e_mm}, {@code sigma_n_mm} and {@code sigma_u_mm} from positions
 * @since 1.1
 */
public record StationResult(Site site, double ratio, Map<String, FittedValue> errors) {}
