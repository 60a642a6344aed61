package org.tandem.travel;

import java.util.List;

/** The background of a drawn map, in the order to paint it. */
public record Backdrop(List<Feature> features) {
    /** No backdrop has more points than this, which a browser draws with ease. */
    public static final int MAX_POINTS = 60_000;

    public Backdrop {
        features = List.copyOf(features);
    }
}
