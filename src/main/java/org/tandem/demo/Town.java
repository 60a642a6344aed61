package org.tandem.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The whole fictional town. It comes out the same every time, so the demo's day can name its addresses. */
record Town(Landscape land, List<Street> streets, List<Building> buildings) {
    static final String NAME = "Alderby";

    private static final long SEED = 1;

    static Town generate() {
        Random random = new Random(SEED);
        Landscape land = new Landscape();
        Network network = new Network();
        MainRoads.roads().forEach(network::add);
        MainRoads.paths().forEach(network::add);
        new SideStreets(land, network, random).grow();
        List<Building> buildings = new ArrayList<>(Plots.buildOn(land, network, random));

        Street lane = MainRoads.cutOffLane();
        network.add(lane);
        List<Spot> lodge = Plots.outline(lane.spots().get(8), lane.spots().get(10), Math.PI / 2, 12, 12);
        buildings.add(new Building(lane.name(), 1, District.COUNTRY, lodge));
        return new Town(land, network.streets(), buildings);
    }
}
