package org.tandem.travel;

/** What a feature of a backdrop is. The kinds are listed in the order to paint them, bottom first. */
public enum FeatureKind {
    GREEN(true),
    WATER(true),
    WATERWAY(false),
    APRON(true),
    TAXIWAY(false),
    RUNWAY(false),
    /** Named by its ref. One that is mapped as a point has that point twice. */
    STAND(false),
    BUILDING(true),
    TERMINAL(true),
    RAILWAY(false),
    PATH(false),
    SERVICE_ROAD(false),
    MINOR_ROAD(false),
    MAJOR_ROAD(false);

    private final boolean area;

    FeatureKind(boolean area) {
        this.area = area;
    }

    /** Whether the feature's points are an outline to fill, rather than a line to stroke. */
    public boolean isArea() {
        return area;
    }
}
