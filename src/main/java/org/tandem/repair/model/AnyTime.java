package org.tandem.repair.model;

import ai.timefold.solver.core.impl.domain.valuerange.AbstractCountableValueRange;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The range of a wanted start. Timefold lists every range in full before it begins, and milliseconds are too many, so
 * this one lists a single value but allows all. Nothing draws from it: only the repair's own moves set a start.
 */
final class AnyTime extends AbstractCountableValueRange<Long> {

    @Override
    public boolean contains(@Nullable Long time) {
        return time != null;
    }

    @Override
    public long getSize() {
        return 1;
    }

    @Override
    public Long get(long index) {
        return 0L;
    }

    @Override
    public Iterator<Long> createOriginalIterator() {
        return List.of(0L).iterator();
    }

    @Override
    public Iterator<Long> createRandomIterator(Random random) {
        return createOriginalIterator();
    }
}
