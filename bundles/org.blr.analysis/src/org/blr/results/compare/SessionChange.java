package org.blr.results.compare;

import org.blr.model.study.Session;

/**
 * How the lengths of one session differ between two solutions. Each figure is a root mean square under common weights.
 *
 * @param session the reference's
 * @param differenceMm of the other's lengths less the reference's
 * @param beforeMm of the reference's residuals
 * @param afterMm of the other's residuals
 */
public record SessionChange(Session session, int lengths, double differenceMm, double beforeMm, double afterMm) {}
