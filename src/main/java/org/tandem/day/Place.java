package org.tandem.day;

import org.jspecify.annotations.Nullable;

/** Somewhere to start, end or visit. It needs a position or an address unless the day brings its travel times. */
public record Place(
        String id, @Nullable Position position, @Nullable String address) implements Identified {
    /** A stand that a map is to find by its ref. */
    public static Place stand(String ref) {
        return new Place(ref, null, "Stand " + ref);
    }
}
