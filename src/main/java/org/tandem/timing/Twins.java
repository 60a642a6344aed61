package org.tandem.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tandem.day.Day;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** Finds the workers whom no rule and no cost tells apart, so that engines need not try each of them. */
public final class Twins {
    private Twins() {}

    /** A class number for each worker, counted from 0 in order of first appearance. */
    public static int[] classes(Day day) {
        Map<List<Object>, Integer> numbers = new HashMap<>();
        return day.workers().stream()
                .mapToInt(worker -> numbers.computeIfAbsent(traits(day, worker), traits -> numbers.size()))
                .toArray();
    }

    /** The workers of each class. */
    public static List<List<Worker>> groups(Day day) {
        Map<List<Object>, List<Worker>> groups = day.workers().stream()
                .collect(Collectors.groupingBy(worker -> traits(day, worker), LinkedHashMap::new, Collectors.toList()));
        return List.copyOf(groups.values());
    }

    private static List<Object> traits(Day day, Worker worker) {
        List<Object> traits = new ArrayList<>(Arrays.asList(
                worker.mode(),
                worker.shiftStart(),
                worker.shiftEnd(),
                worker.startPlace(),
                worker.endPlace(),
                worker.capacity(),
                worker.breaks()));
        for (Visit visit : day.visits()) {
            traits.add(IntStream.range(0, visit.seats())
                    .map(seat -> visit.allows(worker, seat) ? 1 << seat : 0)
                    .sum());
            if (day.objective().preference() != 0 && visit.pointsFor(worker) != 0) {
                traits.add(visit.pointsFor(worker));
            }
            if (visit.pin().workers().contains(worker.id())) {
                traits.add(worker.id());
            }
        }
        return traits;
    }
}
