package org.tandem.travel;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly value that is made once, by the first thread that needs it. After a failure the next call tries again. */
final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    synchronized T get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
