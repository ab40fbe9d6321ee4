package org.blr.ui.views;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;

/** The points of the series that is shown, the worst first, to be worked through by keyboard. */
public final class PointsView extends SeriesBoundView {
    private static final String BADNESS = "normalised";

    @Override
    protected ViewContent content(Report series) {
        return ViewContent.of(
                Page.table("Points", () -> worstFirst(series.tables().get().getFirst())));
    }

    private static Table worstFirst(Table table) {
        return table.columns().stream()
                .filter(column -> BADNESS.equals(column.key()))
                .findFirst()
                .map(column -> {
                    double[] sizes = IntStream.range(0, table.size())
                            .mapToDouble(row ->
                                    column.value(row) instanceof Number value ? Math.abs(value.doubleValue()) : 0)
                            .toArray();
                    return table.select(IntStream.range(0, table.size())
                            .boxed()
                            .sorted(Comparator.comparingDouble(row -> -sizes[row]))
                            .mapToInt(Integer::intValue)
                            .toArray());
                })
                .orElse(table);
    }
}
