package org.blr.ui.widgets;

import java.util.Optional;
import java.util.Set;
import org.blr.report.chart.Chart;
import org.blr.ui.state.Reactions;
import org.eclipse.core.databinding.observable.value.WritableValue;

/** The chart that the user last worked in, or at first the one that showed first. */
public final class ActiveChart {
    /** Its readers are told when any of this changes. */
    private record Source(PagesPane pages, String chartId, Set<String> hidden) {}

    private final WritableValue<Optional<Source>> source = Reactions.observable(Optional.empty());
    private boolean computing;

    /** @param chosen whether the user is working in these pages */
    void offer(PagesPane pages, Chart shown, boolean chosen) {
        Optional<PagesPane> present = Reactions.untracked(this::living).map(Source::pages);
        if (chosen || present.orElse(pages) == pages) {
            source.setValue(Optional.of(new Source(pages, shown.id(), shown.hidden())));
        }
    }

    /** Computed anew, because a view that lies behind another is not kept up to date. */
    public Optional<Chart> get() {
        // The active view may itself be one that asks.
        if (computing) {
            return Optional.empty();
        }
        computing = true;
        try {
            return living().flatMap(one -> one.pages
                    .computeChart()
                    .map(chart -> chart.id().equals(one.chartId) ? chart.withHidden(one.hidden) : chart));
        } finally {
            computing = false;
        }
    }

    private Optional<Source> living() {
        return source.getValue().filter(one -> !one.pages.isDisposed());
    }
}
