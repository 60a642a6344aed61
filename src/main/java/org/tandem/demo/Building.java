package org.tandem.demo;

import java.util.List;

/** A numbered building on a street. Its outline ends on its first spot. */
record Building(String street, int number, District district, List<Spot> outline) {
    String address() {
        return number + " " + street + ", " + Town.NAME;
    }

    Spot corner() {
        return outline.get(0);
    }
}
