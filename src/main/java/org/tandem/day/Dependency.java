package org.tandem.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tie between the starts of two visits. It binds them even when they are uncovered.
 *
 * @param differentWorkers whether no worker may take both
 */
public record Dependency(String first, String second, Timing timing, boolean differentWorkers) {

    public List<String> visits() {
        return List.of(first, second);
    }

    /** How the two starts relate. */
    public sealed interface Timing {}

    /** Both visits start at the same moment. */
    public record Together() implements Timing {}

    /** Neither visit starts after the other has ended. */
    public record Overlap() implements Timing {}

    /** The second visit starts at least {@code min} and at most {@code max} after the first starts or ends. */
    public record Gap(@Nullable Long min, @Nullable Long max, boolean fromEnd) implements Timing {}
}
