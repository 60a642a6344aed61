package org.tandem.demo;

/** The kinds of neighbourhood, and how each lays out its streets and plots. Lengths are metres. */
enum District {
    OLD_TOWN(52, 1.0, 0.6, 0.035, new Plot(14, 13, 6, 0.5)),
    TERRACES(64, 0.95, 0.65, 0.004, new Plot(26, 11, 9, 5)),
    SUBURB(80, 0.62, 0.35, 0.03, new Plot(14, 10, 12, 11)),
    WORKS(105, 0.8, 0.3, 0, new Plot(52, 32, 15, 16)),
    COUNTRY(0, 0, 0, 0, new Plot(24, 11, 22, 130));

    /** The least distance between streets that run side by side. */
    final double spacing;

    /** The chance that a street joins the one it comes up against, instead of ending as a cul-de-sac. */
    final double joining;

    /** The chance that it then carries on across. */
    final double crossing;

    /** How far a street may turn in one step, in radians. */
    final double winding;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers is immutable.
    final Plot plot;

    /** A typical building: its size, its distance from the middle of the street, and the gap to its neighbour. */
    record Plot(double width, double depth, double setback, double gap) {}

    District(double spacing, double joining, double crossing, double winding, Plot plot) {
        this.spacing = spacing;
        this.joining = joining;
        this.crossing = crossing;
        this.winding = winding;
        this.plot = plot;
    }
}
