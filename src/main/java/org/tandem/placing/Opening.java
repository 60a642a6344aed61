package org.tandem.placing;

import java.util.List;

/**
 * A position in one worker's route at which a seat fits.
 *
 * @param calls the worker's calls with the seat among them
 * @param routes the ways to put the breaks among them that leave the visit some start
 * @param starts at which at least one of those works
 * @param natural the starts at which this position keeps the order that the clock suggests
 * @param floor the visit cannot start earlier, since the worker cannot set out for it before now
 * @param travel what the position adds to the worker's travel
 * @param cost of the travel and the worker's preference points, by the day's weights
 */
record Opening(
        int worker,
        List<Step> calls,
        List<List<Step>> routes,
        Times starts,
        Times natural,
        long floor,
        long travel,
        double cost) {}
