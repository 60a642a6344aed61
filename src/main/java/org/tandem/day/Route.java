package org.tandem.day;

import java.util.List;

/** One worker's stops, in order. */
public record Route(String worker, List<Stop> stops) {
    public Route {
        stops = List.copyOf(stops);
    }

    /** The stops that are visits. */
    public List<Stop.Call> calls() {
        return stops.stream()
                .filter(Stop.Call.class::isInstance)
                .map(Stop.Call.class::cast)
                .toList();
    }
}
