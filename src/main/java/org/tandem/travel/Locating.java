package org.tandem.travel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;
import org.tandem.day.Worker;

/** Tries one day on every map, and puts it on the one that suits it best. */
final class Locating {

    private final List<Placement> placements = new ArrayList<>();

    /** Why some maps could not be tried. That matters only when the others will not do. */
    private final List<Mistake> mapFaults;

    Locating(List<Place> places, List<OsmMap> maps, List<Mistake> mapFaults) {
        this.mapFaults = new ArrayList<>(mapFaults);
        for (OsmMap map : maps) {
            try {
                map.coverage();
                placements.add(Placement.of(places, map));
            } catch (BadInputException e) {
                this.mapFaults.addAll(e.mistakes());
            }
        }
        placements.sort(Placement.BEST_FIRST);
    }

    /** For a day that brings all its travel times. A map only helps to draw it, so nothing here is an error. */
    LocatedDay forDrawing(Day day) {
        if (placements.isEmpty() || !placements.get(0).holdsMost() || !rivals().isEmpty()) {
            return new LocatedDay(day, null, List.of());
        }
        Placement best = placements.get(0);
        return new LocatedDay(day.withTravel(best.places(), day.travel()), best.map(), List.of());
    }

    /** A place that does not say where it is, is passed over: whether it must is for the day's own check to say. */
    PlaceCheck check(List<Place> places) {
        if (placements.isEmpty()) {
            return new PlaceCheck(places, mapFaults, List.of(), Map.of());
        }
        Placement best = placements.get(0);
        PlaceReview review =
                new PlaceReview(best, placements.stream().map(Placement::map).toList());
        List<Mistake> mistakes = new ArrayList<>(review.mistakes());
        mistakes.removeIf(mistake -> mistake.what().equals(PlaceReview.NOWHERE));
        mistakes.addAll(rivals());
        if (!mistakes.isEmpty()) {
            mistakes.addAll(0, mapFaults);
        }
        return new PlaceCheck(best.places(), mistakes, review.warnings(), review.addresses());
    }

    LocatedDay withTravelTimes(Day day) {
        List<Mistake> mistakes = new ArrayList<>(unknownModes(day));
        if (placements.isEmpty()) {
            throw refusal(mistakes);
        }
        Placement best = placements.get(0);
        PlaceReview review =
                new PlaceReview(best, placements.stream().map(Placement::map).toList());
        mistakes.addAll(review.mistakes());
        mistakes.addAll(rivals());
        if (!mistakes.isEmpty()) {
            throw refusal(mistakes);
        }
        Map<String, DoorToDoor> legs = new LinkedHashMap<>();
        Worker.ROAD_MODES.stream()
                .filter(day.modesWithoutTravel()::contains)
                .forEach(mode -> legs.put(mode, best.map().legs(mode, best.positions())));
        Map<String, TravelTimes> travel = new HashMap<>(day.travel());
        legs.forEach((mode, ofMode) -> travel.put(mode, ofMode.times()));
        List<Mistake> warnings = new ArrayList<>(review.warnings());
        warnings.addAll(RoadWarnings.of(best, legs));
        return new LocatedDay(day.withTravel(best.places(), travel), best.map(), warnings);
    }

    private static List<Mistake> unknownModes(Day day) {
        List<Mistake> mistakes = new ArrayList<>();
        for (int index = 0; index < day.workers().size(); index++) {
            Worker worker = day.workers().get(index);
            if (!day.travel().containsKey(worker.mode()) && !Worker.ROAD_MODES.contains(worker.mode())) {
                mistakes.add(new Mistake(
                        "workers[" + index + "].mode (worker \"" + worker.id() + "\")",
                        "A road map gives travel times for car, bike, foot and apron, not for \"" + worker.mode()
                                + "\". Use one of those, or give the day a matrix for it."));
            }
        }
        return mistakes;
    }

    private List<Mistake> rivals() {
        Placement best = placements.get(0);
        return placements.stream()
                .skip(1)
                .filter(best::isRivalledBy)
                .map(rival -> new Mistake(
                        "places",
                        "The addresses are found both on the map \""
                                + best.map().name() + "\" and on \""
                                + rival.map().name() + "\". Add a postcode or town, or give one place lat and lon."))
                .toList();
    }

    private BadInputException refusal(List<Mistake> mistakes) {
        return new BadInputException(
                Stream.concat(mapFaults.stream(), mistakes.stream()).distinct().toList());
    }
}
