package org.tandem.demo;

import java.util.List;

/**
 * A road or path of the town. Two streets are joined wherever they share a spot.
 *
 * @param name empty for a mere path
 * @param highway its class in OpenStreetMap
 * @param oneWay whether cars may only follow the order of its spots
 */
record Street(String name, String highway, boolean oneWay, List<Spot> spots) {
    static final String RESIDENTIAL = "residential";
    static final String PATH = "path";

    /** A two-way street through spots written as "x y, x y, …". */
    static Street through(String name, String highway, String spots) {
        return new Street(name, highway, false, Curves.through(spots));
    }

    Street asOneWay() {
        return new Street(name, highway, true, spots);
    }

    boolean isPath() {
        return highway.equals(PATH);
    }

    double headingAt(int index) {
        return spots.get(Math.max(index - 1, 0)).headingTo(spots.get(Math.min(index + 1, spots.size() - 1)));
    }
}
