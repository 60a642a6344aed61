package org.tandem.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandem.day.Mistake;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.TravelTimes;
import org.tandem.day.Worker;

/** Names the places that the roads reach badly or not at all: one warning for each, whatever the number of modes. */
final class RoadWarnings {
    /** A longer walk than this from the road is more often a misplaced pin than a long garden. */
    private static final double USUAL_WALK_METRES = 150;

    private final Placement placement;
    private final Map<String, DoorToDoor> legs;
    private final Map<String, Integer> hubs = new HashMap<>();

    private record Trouble(boolean reachable, String cause) {
        String sentence(List<String> modes) {
            int last = modes.size() - 1;
            String how =
                    last == 0 ? modes.get(0) : String.join(", ", modes.subList(0, last)) + " or " + modes.get(last);
            return reachable
                    ? "Coming " + how + ", " + cause + ", which is counted as a walk in a straight line."
                    : "It cannot be reached " + how + ": " + cause + ".";
        }
    }

    private RoadWarnings(Placement placement, Map<String, DoorToDoor> legs) {
        this.placement = placement;
        this.legs = legs;
        legs.forEach((mode, ofMode) -> hubs.put(mode, hub(ofMode)));
    }

    static List<Mistake> of(Placement placement, Map<String, DoorToDoor> legs) {
        RoadWarnings review = new RoadWarnings(placement, legs);
        List<Mistake> warnings = new ArrayList<>();
        for (int index = 0; index < placement.places().size(); index++) {
            Place place = placement.places().get(index);
            String troubles = review.troubles(index, place);
            if (!troubles.isEmpty()) {
                warnings.add(new Mistake(PlaceReview.where(index, place), troubles));
            }
        }
        return warnings;
    }

    private String troubles(int index, Place place) {
        Position position = place.position();
        boolean unreachable =
                legs.values().stream().allMatch(ofMode -> ofMode.walks().get(index) > DoorToDoor.LONGEST_WALK_METRES);
        if (unreachable && position != null && !placement.map().coverage().holds(position)) {
            return "It is outside the map \"" + placement.map().name()
                    + "\", so nobody can reach it. Check its position, or add a larger map.";
        }
        Map<Trouble, List<String>> modesByTrouble = new LinkedHashMap<>();
        legs.forEach((mode, ofMode) -> trouble(ofMode, index, hubs.getOrDefault(mode, index))
                .ifPresent(trouble -> modesByTrouble
                        .computeIfAbsent(trouble, unused -> new ArrayList<>())
                        .add(Worker.by(mode))));
        return modesByTrouble.entrySet().stream()
                .map(entry -> entry.getKey().sentence(entry.getValue()))
                .collect(Collectors.joining(" "));
    }

    private static Optional<Trouble> trouble(DoorToDoor legs, int place, int hub) {
        double walk = legs.walks().get(place);
        if (Double.isInfinite(walk)) {
            return Optional.of(new Trouble(false, "there is no connected road for kilometres"));
        }
        String away = Math.round(walk) + " m away";
        if (walk > DoorToDoor.LONGEST_WALK_METRES) {
            return Optional.of(new Trouble(false, "the nearest connected road is " + away));
        }
        if (!joined(legs.times(), place, hub)) {
            return Optional.of(new Trouble(false, "its road, " + away + ", is cut off from the other places"));
        }
        if (walk > USUAL_WALK_METRES) {
            return Optional.of(new Trouble(true, "the nearest connected road is " + away));
        }
        return Optional.empty();
    }

    /** A place on the network that joins the most places. */
    private static int hub(DoorToDoor legs) {
        int size = legs.times().size();
        long[] company = new long[size];
        for (int place = 0; place < size; place++) {
            boolean onRoad = legs.walks().get(place) <= DoorToDoor.LONGEST_WALK_METRES;
            for (int other = 0; onRoad && other < size; other++) {
                company[place] += joined(legs.times(), place, other) ? 1 : 0;
            }
        }
        return IntStream.range(0, size)
                .boxed()
                .max(Comparator.comparingLong(place -> company[place]))
                .orElse(0);
    }

    private static boolean joined(TravelTimes times, int one, int other) {
        return times.between(one, other) != TravelTimes.NO_WAY && times.between(other, one) != TravelTimes.NO_WAY;
    }
}
