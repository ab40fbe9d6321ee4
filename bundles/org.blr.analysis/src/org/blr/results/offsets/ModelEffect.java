package org.blr.results.offsets;

import java.util.List;
import org.blr.results.compare.Change;
import org.blr.results.compare.Verdict;
import org.blr.results.series.Measured;

/**
 * What subtracting the study's models did to the repeatability.
 *
 * @param change with them over without
 * @param share how much of the models the residuals held: 1 if all, 0 if none, and −1 if the sign is wrong
 * @param models the names of those that are summed
 */
public record ModelEffect(Change change, Verdict verdict, Measured share, List<String> models) {}
