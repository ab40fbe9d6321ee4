package org.blr.fit.engine;

import java.util.List;
import java.util.concurrent.locks.StampedLock;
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

/**
 * An {@link ErrorModel} as a {@link NetworkModel}. Such a model may remember in a field the last network that it gave
 * parameters for. So it is shown its network again before any call that follows another network's.
 */
public final class RememberingModel implements NetworkModel {
    /** One for each class, since the field may be static. */
    private static final ClassValue<Memory> MEMORIES = new ClassValue<>() {
        @Override
        protected Memory computeValue(Class<?> type) {
            return new Memory();
        }
    };

    private final ErrorModel model;
    private final Memory memory;

    private static final class Memory {
        private final StampedLock lock = new StampedLock();
        private volatile Bound last;
    }

    public RememberingModel(ErrorModel model) {
        this.model = model;
        memory = MEMORIES.get(model.getClass());
    }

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
        Network network = new Network(stations.stream().map(Site::name).toList());
        // Fits of one network then run side by side, and do not take turns.
        Bound last = memory.last;
        return last != null && last.isOf(model, network) ? last : new Bound(network);
    }

    private final class Bound implements BoundModel {
        private final Network network;

        Bound(Network network) {
            this.network = network;
        }

        boolean isOf(ErrorModel otherModel, Network otherNetwork) {
            return model == otherModel && network.equals(otherNetwork);
        }

        @Override
        public List<Parameter> parameters() {
            long stamp = memory.lock.writeLock();
            try {
                return List.copyOf(show());
            } finally {
                memory.lock.unlock(stamp);
            }
        }

        @Override
        public double varianceMm2(double[] values, Baseline baseline) {
            long stamp = hold();
            try {
                return model.varianceMm2(values, baseline);
            } finally {
                memory.lock.unlock(stamp);
            }
        }

        @Override
        public List<Value> derived(double[] values) {
            long stamp = hold();
            try {
                return List.copyOf(model.derived(values));
            } finally {
                memory.lock.unlock(stamp);
            }
        }

        @Override
        public boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
            long stamp = hold();
            try {
                return model.derivatives(values, baseline, out);
            } finally {
                memory.lock.unlock(stamp);
            }
        }

        /** Locks the model on this network. Any number of threads may work on the same one. */
        private long hold() {
            long stamp = memory.lock.readLock();
            if (memory.last == this) {
                return stamp;
            }
            memory.lock.unlockRead(stamp);
            stamp = memory.lock.writeLock();
            try {
                if (memory.last != this) {
                    show();
                }
                return memory.lock.tryConvertToReadLock(stamp);
            } finally {
                // Still held only if the model threw.
                if (memory.last != this) {
                    memory.lock.unlockWrite(stamp);
                }
            }
        }

        private List<Parameter> show() {
            // If the call throws, nobody knows what the model remembers.
            memory.last = null;
            List<Parameter> parameters = model.parameters(network);
            memory.last = this;
            return parameters;
        }
    }
}
