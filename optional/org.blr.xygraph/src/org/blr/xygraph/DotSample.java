package org.blr.xygraph;

import org.blr.report.Subject;
import org.blr.report.chart.Dot;
import org.eclipse.nebula.visualization.xygraph.dataprovider.ISample;

/** A dot in the units of the graph's axes. */
record DotSample(double getXValue, double getYValue, double getYMinusError, double getYPlusError, Subject subject)
        implements ISample {
    static DotSample of(Dot dot, ChartAxis x, ChartAxis y) {
        double value = y.valueOf(dot.y());
        return new DotSample(
                x.valueOf(dot.x()),
                value,
                dot.bar().map(bar -> value - y.valueOf(bar.low())).orElse(0.0),
                dot.bar().map(bar -> y.valueOf(bar.high()) - value).orElse(0.0),
                dot.subject());
    }

    @Override
    public double getXPlusError() {
        return 0;
    }

    @Override
    public double getXMinusError() {
        return 0;
    }

    /** An annotation shows this. */
    @Override
    public String getInfo() {
        return subject.equals(Subject.NONE) ? "" : subject.label();
    }
}
