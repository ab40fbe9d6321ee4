package org.blr.findings;

import java.util.Optional;

/**
 * How well one session agrees with the others.
 *
 * @param name its database name
 * @param epochMjd its epoch, as a Modified Julian Date
 * @param lengths how many of its lengths were used
 * @param rms of its residuals, each over its usual size: about 1 for an ordinary session, and NaN for one that is not used
 * @param station the one whose baselines explain a high value, if one does
 * @since 1.1
 */
public record SessionResult(String name, double epochMjd, int lengths, double rms, Optional<String> station) {}
