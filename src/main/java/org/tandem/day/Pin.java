package org.tandem.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a dispatcher has fixed about a visit: workers who must be on it, its start, both or neither. */
public record Pin(List<String> workers, @Nullable Long start) {
    public static final Pin NONE = new Pin(List.of(), null);

    public Pin {
        workers = List.copyOf(workers);
    }

    public Pin without(String worker) {
        return new Pin(workers.stream().filter(id -> !id.equals(worker)).toList(), start);
    }
}
