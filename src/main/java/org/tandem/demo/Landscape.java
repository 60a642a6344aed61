package org.tandem.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** What was there before the streets: the river, the railway, the parks and woods, and the land left to build on. */
final class Landscape {
    static final String RIVER_NAME = "River Alder";

    final List<Spot> river = Curves.through("-3700 -560, -3150 -180, -2600 -130, -2050 -430, -1450 -570, -900 -330,"
            + " -520 -300, -200 -430, 150 -400, 480 -230, 800 -150, 1150 -320, 1500 -620, 2000 -600, 2500 -230,"
            + " 3050 -260, 3700 -620");
    final List<Spot> railway = Curves.through("-3700 1250, -2000 880, -900 640, 0 600, 900 720, 2000 1150, 3500 1950");
    final List<Spot> brook = Curves.through(
            "-1700 1400, -1900 1260, -1930 1020, -2120 760, -2060 480, -2230 200," + " -2170 -80, -2270 -290");
    final List<Area> areas = new ArrayList<>();

    private final Random random = new Random(1);
    private final IndexedPointInAreaLocator water;
    private final IndexedPointInAreaLocator open;
    private final IndexedPointInAreaLocator town = new IndexedPointInAreaLocator(Curves.around(
            "-1720 -200, -1750 80, -2000 340, -1560 640, -1080 640, -950 1100, -560 1320, -260 1160, -60 1560,"
                    + " 340 1520, 430 1180, 960 1120, 1560 800, 1560 430, 2080 330, 1900 -280, 1400 -600,"
                    + " 1400 -1080, 1080 -1060, 780 -860, 480 -1240, 170 -1250, 60 -1620, -260 -1540, -400 -1290,"
                    + " -950 -1330, -1020 -960, -1300 -560"));
    private final IndexedPointInAreaLocator oldTown = new IndexedPointInAreaLocator(
            Curves.around("-420 -220, -455 60, -290 340, 20 425, 330 310, 455 40, 380 -190, 30 -380"));
    private final IndexedPointInAreaLocator terraces = new IndexedPointInAreaLocator(
            Curves.around("-900 -100, -820 450, -300 620, 150 860, 600 640, 820 200, 520 -600, 0 -830, -480 -680"));
    private final IndexedPointInAreaLocator works =
            new IndexedPointInAreaLocator(Curves.around("950 420, 990 740, 1550 950, 1680 480, 1300 380"));

    /** A piece of land or water, with its OpenStreetMap tags. */
    record Area(Map<String, String> tags, Polygon shape) {}

    Landscape() {
        Polygon banks = (Polygon) Curves.line(river).buffer(22);
        areas.add(new Area(Map.of("landuse", "meadow"), meadows()));
        park("Abbey Park", "560 -120, 640 60, 860 90, 1130 -20, 1200 -300, 1020 -470, 700 -440, 540 -340");
        park("Rampart Gardens", "-480 150, -340 380, -230 500, -420 520, -600 380, -610 200");
        park("Southfield Common", "-480 -830, -220 -790, -160 -900, -330 -1040, -560 -990");
        park("Church Green", "70 100, 160 125, 150 200, 50 190");
        park("Northside Playing Fields", "230 720, 520 740, 540 890, 250 880");
        park("Westgate Green", "-1600 -90, -1380 -60, -1330 -220, -1540 -270");
        wood(
                "Raven Wood",
                "-2500 1150, -1900 980, -1300 860, -1120 1200, -800 1500, -1000 1950, -1700 1800, -2200 1900");
        wood("Kings Copse", "1480 -820, 1900 -760, 2400 -560, 2750 -900, 2500 -1450, 2050 -1330");
        wood("Heron Wood", "-2600 -600, -2000 -640, -1480 -760, -1320 -1200, -1600 -1650, -2100 -1350, -2650 -1250");
        wood("Beacon Wood", "560 1420, 1100 1250, 1600 1130, 1900 1500, 1450 1750, 1100 2150, 620 1900");
        wood("Long Spinney", "300 -1560, 850 -1250, 1250 -1300, 1050 -1650, 500 -1900");
        lake("Raven Mere", "-1720 1400, -1540 1340, -1380 1370, -1220 1340, -1170 1470, -1300 1620, -1440 1500");
        lake("Abbey Pond", "920 -60, 1010 -50, 1070 -130, 1010 -165, 960 -120");
        areas.add(new Area(Map.of("natural", "water", "water", "river"), banks));
        water = new IndexedPointInAreaLocator(banks.buffer(12));
        Geometry kept = Curves.line(railway).buffer(24);
        for (Area area : areas) {
            kept = kept.union(area.shape());
        }
        open = new IndexedPointInAreaLocator(kept);
    }

    boolean isOverRiver(Spot spot) {
        return has(water, spot);
    }

    /** Whether the spot is kept free of buildings and side streets. */
    boolean isOpenLand(Spot spot) {
        return has(open, spot);
    }

    District districtAt(Spot spot) {
        if (!has(town, spot)) {
            return District.COUNTRY;
        }
        if (has(oldTown, spot)) {
            return District.OLD_TOWN;
        }
        if (has(works, spot)) {
            return District.WORKS;
        }
        return has(terraces, spot) ? District.TERRACES : District.SUBURB;
    }

    /** The river's flood plain, which widens away from the quays of the old town. */
    private Polygon meadows() {
        double[] widths = river.stream()
                .mapToDouble(spot -> Math.min(28 + Math.abs(spot.x()) / 22, 130))
                .toArray();
        List<Spot> outline = new ArrayList<>();
        for (int i = 0; i + 1 < river.size(); i += 4) {
            double left = river.get(i).headingTo(river.get(i + 1)) + Math.PI / 2;
            double sway = 0.3 * StrictMath.sin(i / 13.0);
            outline.add(river.get(i).ahead(left, widths[i] * (1 + sway)));
            outline.add(0, river.get(i).ahead(left, -widths[i] * (1 - sway)));
        }
        outline.add(outline.get(0));
        return Curves.polygon(outline);
    }

    private void park(String name, String outline) {
        areas.add(new Area(Map.of("leisure", "park", "name", name), Curves.ragged(outline, 7, random)));
    }

    private void wood(String name, String outline) {
        areas.add(new Area(Map.of("landuse", "forest", "name", name), Curves.ragged(outline, 42, random)));
    }

    private void lake(String name, String outline) {
        areas.add(new Area(Map.of("natural", "water", "name", name), Curves.around(outline)));
    }

    private static boolean has(IndexedPointInAreaLocator area, Spot spot) {
        return area.locate(spot.coordinate()) != Location.EXTERIOR;
    }
}
