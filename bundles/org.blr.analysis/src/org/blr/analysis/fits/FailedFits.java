package org.blr.analysis.fits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.blr.base.Problem;
import org.blr.base.support.Problems;
import org.blr.results.FitResult;

/** Tells of the fits of one model that gave no numbers. */
final class FailedFits {
    private FailedFits() {}

    /** One warning for each cause. It names the fits that failed, unless all did. */
    static List<Problem> of(List<FitResult> ofModel) {
        boolean all = ofModel.stream().noneMatch(FitResult::isFitted);
        return ofModel.stream()
                .filter(result -> !result.isFitted())
                .collect(Collectors.groupingBy(
                        result -> result.failure().getMessage(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(failed -> Problems.warning(all ? ofAll(failed.getFirst()) : ofSome(failed, ofModel.size())))
                .toList();
    }

    private static String ofAll(FitResult failed) {
        return (failed.codeAtFault() ? "" : "the model '" + failed.model() + "' has no fit: ")
                + failed.failure().getMessage();
    }

    private static String ofSome(List<FitResult> failed, int fits) {
        return failed.size() + " of the " + fits + " fits of the model '"
                + failed.getFirst().model() + "' failed ("
                + failed.stream()
                        .map(one ->
                                one.quantity().id() + " by " + one.estimator().id())
                        .collect(Collectors.joining(", "))
                + "): " + failed.getFirst().failure().getMessage();
    }
}
