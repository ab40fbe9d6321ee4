package org.blr.fit.engine;

import java.util.List;
import org.blr.fit.Baseline;
import org.blr.fit.BoundModel;
import org.blr.fit.Derivatives;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.NetworkModel;
import org.blr.fit.Options;
import org.blr.fit.Parameter;
import org.blr.fit.Site;
import org.blr.fit.Value;

/** An {@link ErrorModel} that is known to remember nothing, as a {@link NetworkModel}. It needs no lock. */
public record PlainModel(ErrorModel model) implements NetworkModel {
    @Override
    public String id() {
        return model.id();
    }

    @Override
    public String description() {
        return model.description();
    }

    @Override
    public BoundModel bind(List<Site> stations, Options options) {
        return new Bound(model, new Network(stations.stream().map(Site::name).toList()));
    }

    private record Bound(ErrorModel model, Network network) implements BoundModel {
        @Override
        public List<Parameter> parameters() {
            return model.parameters(network);
        }

        @Override
        public double varianceMm2(double[] values, Baseline baseline) {
            return model.varianceMm2(values, baseline);
        }

        @Override
        public List<Value> derived(double[] values) {
            return model.derived(values);
        }

        @Override
        public boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
            return model.derivatives(values, baseline, out);
        }
    }
}
