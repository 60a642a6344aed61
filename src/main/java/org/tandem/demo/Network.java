package org.tandem.demo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The streets laid so far, indexed by where they run. */
final class Network {
    private static final double CELL = 50;

    private final List<Street> streets = new ArrayList<>();
    private final Map<Cell, List<Post>> posts = new HashMap<>();
    private final Map<Spot, Integer> uses = new HashMap<>();

    /** One spot of a street, and the way that the street runs there. */
    record Post(Street street, Spot spot, double heading) {}

    private record Cell(int x, int y) {}

    void add(Street street) {
        streets.add(street);
        for (int i = 0; i < street.spots().size(); i++) {
            Spot spot = street.spots().get(i);
            posts.computeIfAbsent(new Cell(cell(spot.x()), cell(spot.y())), unused -> new ArrayList<>())
                    .add(new Post(street, spot, street.headingAt(i)));
            uses.merge(spot, 1, Integer::sum);
        }
    }

    List<Street> streets() {
        return List.copyOf(streets);
    }

    boolean isJunction(Spot spot) {
        return uses.getOrDefault(spot, 0) > 1;
    }

    List<Post> within(double metres, Spot spot) {
        List<Post> near = new ArrayList<>();
        for (int x = cell(spot.x() - metres); x <= cell(spot.x() + metres); x++) {
            for (int y = cell(spot.y() - metres); y <= cell(spot.y() + metres); y++) {
                for (Post post : posts.getOrDefault(new Cell(x, y), List.of())) {
                    if (post.spot().distanceTo(spot) <= metres) {
                        near.add(post);
                    }
                }
            }
        }
        return near;
    }

    private static int cell(double metres) {
        return (int) Math.floor(metres / CELL);
    }
}
