package org.tandem.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tandem.colgen.Priced;
import org.tandem.colgen.Prices;

/** Prices all classes of workers, with one {@link PathSearch} each. */
final class Labelling {
    private static final int PATHS_A_ROUND = 40;
    private static final int FEWEST_PATHS_A_CLASS = 4;

    /** While exact pricing takes fewer labels than this, it can afford more subset rows. */
    private static final int LIGHT = 60_000;

    private static final int FIRST_ROUGH_WIDTH = 8;
    private static final int WIDEST_ROUGH = 48;
    private static final int CAPPED_WIDTHS = 6;

    /** How hard to look, from cheap to exact. */
    enum Effort {
        /** Compares labels by time and cost alone, keeps few, and passes over visits that pay nothing. */
        ROUGH,
        /** Keeps only the cheapest labels at each visit. If none had to go, it was exact. */
        CAPPED,
        EXACT
    }

    private final RouteModel model;
    private final Front[] fronts;
    private long lastExactLabels;

    /** How many labels a rough search keeps at a visit. Long routes need many, which shows when it misses paths. */
    private int roughWidth = FIRST_ROUGH_WIDTH;

    Labelling(RouteModel model) {
        this.model = model;
        fronts = new Front[model.visits.count];
        Arrays.setAll(fronts, visit -> new Front());
    }

    Priced<Choice> price(Region region, Prices<Choice> prices, Effort effort, BooleanSupplier stop) {
        Tolls tolls = new Tolls(model.visits.count, prices);
        Closings closings = new Closings(region);
        int wanted = Math.max(
                FEWEST_PATHS_A_CLASS,
                Math.max(PATHS_A_ROUND, model.visits.count / 2) / Math.max(1, model.classes.size()));
        int width = switch (effort) {
            case ROUGH -> roughWidth;
            case CAPPED -> CAPPED_WIDTHS * roughWidth;
            case EXACT -> Integer.MAX_VALUE;
        };
        List<Choice> paths = new ArrayList<>();
        double saving = 0;
        boolean exact = true;
        long labels = 0;
        for (WorkerClass workers : model.classes) {
            PathSearch search =
                    new PathSearch(model, region, closings, tolls, workers, effort == Effort.ROUGH, width, fronts);
            exact &= search.run(stop);
            paths.addAll(search.cheapest(wanted, prices.ofBlock(workers.number)));
            saving += workers.members.size() * Math.min(0, search.leastCost());
            labels += search.labelsMade();
        }
        if (exact || effort == Effort.EXACT) {
            lastExactLabels = labels;
        }
        if (effort == Effort.CAPPED && paths.size() > wanted * model.classes.size() / 4) {
            roughWidth = Math.min(WIDEST_ROUGH, roughWidth + roughWidth / 4);
        }
        return new Priced<>(paths, saving, exact);
    }

    boolean isLight() {
        return lastExactLabels < LIGHT;
    }
}
