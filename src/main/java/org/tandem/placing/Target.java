package org.tandem.placing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where on one worker's row a seat can be dropped.
 *
 * @param spans apart and in order
 * @param refusal why there are none, in a sentence; null if there are some
 */
public record Target(
        String worker, List<Span> spans, @Nullable String refusal) {
    public Target {
        spans = List.copyOf(spans);
    }
}
