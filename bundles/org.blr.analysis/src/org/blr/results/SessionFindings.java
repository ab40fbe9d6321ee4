package org.blr.results;

import java.util.List;
import java.util.Optional;

/**
 * What an analysis says about each session.
 *
 * @param scores of every session of the solution, the worst first
 * @param worst the first of them, if it stands out
 */
public record SessionFindings(List<SessionScore> scores, Optional<SessionScore> worst) {}
