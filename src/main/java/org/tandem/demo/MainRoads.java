package org.tandem.demo;

import static org.tandem.demo.Street.PATH;
import static org.tandem.demo.Street.RESIDENTIAL;
import static org.tandem.demo.Street.through;

import java.util.List;

/** The roads and paths that give the town its shape. Cars cross the river at two bridges, and bikes at a third. */
final class MainRoads {
    /** A lane in the wood that no other road leads to. */
    static final String CUT_OFF_LANE = "Raven Lodge Lane";

    private static final String PRIMARY = "primary";
    private static final String SECONDARY = "secondary";
    private static final String TERTIARY = "tertiary";
    private static final String COUNTRY = "unclassified";

    private MainRoads() {}

    static List<Street> roads() {
        return List.of(
                through("West Road", PRIMARY, "-430 60, -800 120, -1250 90, -1750 250, -2500 330, -3700 620"),
                through("East Road", PRIMARY, "430 40, 800 200, 1300 230, 1800 120, 2500 350, 3700 520"),
                through("Rampart Road", PRIMARY, "-430 60, -270 320, 20 400, 310 290, 430 40"),
                through("The Quay", TERTIARY, "-430 60, -385 -200, -190 -345, 30 -350, 220 -290, 365 -170, 430 40"),
                through("High Street", RESIDENTIAL, "-430 60, -210 5, 0 0, 210 55, 430 40")
                        .asOneWay(),
                through("Church Street", RESIDENTIAL, "0 0, -30 200, 20 400"),
                through("Bridge Street", RESIDENTIAL, "0 0, 45 -170, 30 -350"),
                through("Station Road", SECONDARY, "20 400, 60 600, 0 900, 150 1300, 100 2000, 350 2900"),
                through("South Road", SECONDARY, "30 -350, 60 -620, -60 -950, -20 -1400, -300 -2100, -250 -2900"),
                through("Mill Road", SECONDARY, "-1250 90, -1190 -200, -1110 -470, -930 -730, -500 -700, 60 -620"),
                through("Abbey Road", SECONDARY, "60 -620, 500 -540, 900 -600, 1250 -900, 1900 -1420, 3100 -2200"),
                through("Beacon Avenue", TERTIARY, "-800 120, -820 420, -860 660, -730 950, -380 1040, 0 900"),
                through("Foundry Road", TERTIARY, "0 900, 450 990, 800 930, 900 600, 800 200"),
                through("Southfield Drive", RESIDENTIAL, "-930 -730, -800 -1070, -400 -1160, -60 -950"),
                through("Orchard Drive", RESIDENTIAL, "-60 -950, 330 -1040, 580 -840, 500 -540"),
                through("Ferry Drive", RESIDENTIAL, "1300 230, 1340 -30, 1540 -270, 1750 -160, 1800 120"),
                through("Westgate Drive", RESIDENTIAL, "-1750 250, -1520 480, -1180 490, -820 420"),
                through("Heath Road", COUNTRY, "-2500 330, -2620 900, -2750 1600, -2400 2500"),
                through("Marsh Road", COUNTRY, "-800 -1070, -1050 -1500, -1600 -1900, -2600 -2050, -3500 -2600"),
                through("Windmill Road", COUNTRY, "2500 350, 2350 900, 2200 1700, 1500 2350, 100 2000"),
                through("Glebe Road", COUNTRY, "1900 -1420, 1400 -1900, 600 -2150, -300 -2100"));
    }

    static List<Street> paths() {
        return List.of(
                through("Abbey Walk", PATH, "800 200, 830 20, 805 -150, 830 -380, 900 -600"),
                through("Towpath", PATH, "365 -170, 560 -125, 830 20, 1100 -20, 1340 -30"),
                through("Monks Walk", PATH, "500 -540, 640 -370, 830 -380, 1100 -440, 1250 -900"),
                through("Mill Walk", PATH, "-385 -200, -600 -235, -900 -265, -1190 -200"));
    }

    static Street cutOffLane() {
        return through(CUT_OFF_LANE, RESIDENTIAL, "-1620 1230, -1530 1260, -1450 1240");
    }
}
