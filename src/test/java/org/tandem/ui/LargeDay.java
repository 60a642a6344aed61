package org.tandem.ui;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.tandem.ui.drawing.Json;

/** A made-up day of any size, the same each time, with coordinates so that the board has a map to draw too. */
final class LargeDay {
    private static final List<String> SKILLS = List.of("medicine", "hoist", "wounds");
    private static final double SIDE_KILOMETRES = 12;

    private LargeDay() {}

    /** Every tenth visit takes two workers, and a client has two visits. */
    static String file(int workers, int visits) {
        Random random = new Random(1);
        List<double[]> spots = IntStream.range(0, visits / 2)
                .mapToObj(place -> random.doubles(2, 0, SIDE_KILOMETRES).toArray())
                .toList();
        List<List<Long>> minutes = spots.stream()
                .map(from -> spots.stream()
                        .map(to -> Math.round(2 * Math.hypot(from[0] - to[0], from[1] - to[1])))
                        .toList())
                .toList();
        return Json.write(Map.of(
                "format", "tandem-day/1",
                "name", "Large",
                "places",
                        IntStream.range(0, spots.size())
                                .mapToObj(place -> place(place, spots.get(place)))
                                .toList(),
                "travel", Map.of("car", minutes),
                "workers",
                        IntStream.range(0, workers).mapToObj(LargeDay::worker).toList(),
                "visits",
                        IntStream.range(0, visits)
                                .mapToObj(visit -> visit(visit, random))
                                .toList()));
    }

    private static Map<String, Object> place(int number, double[] kilometres) {
        return Map.of("id", "p" + number, "lat", 55 + kilometres[0] / 111, "lon", 10 + kilometres[1] / 64);
    }

    private static Map<String, Object> worker(int number) {
        int start = number % 3 == 2 ? 14 : 7;
        return Map.of(
                "id", "w" + number,
                "skills", List.of(SKILLS.get(number / 3 % 3), SKILLS.get((number / 3 + 1) % 3)),
                "shiftStart", time(start),
                "shiftEnd", time(start + 8),
                "startPlace", "p" + number);
    }

    private static Map<String, Object> visit(int number, Random random) {
        int earliest = 7 + random.nextInt(random.nextBoolean() ? 7 : 13);
        List<String> skill = List.of(SKILLS.get(random.nextInt(3)));
        return Map.of(
                "id", "v" + number,
                "client", "Client " + number / 2,
                "place", "p" + number / 2,
                "minutes", 15 + 5 * random.nextInt(8),
                "needs", number % 10 == 0 ? List.of(skill, List.of()) : List.of(skill),
                "windows", List.of(Map.of("earliestStart", time(earliest), "latestStart", time(earliest + 2))));
    }

    private static String time(int hour) {
        return "%02d:00".formatted(hour);
    }
}
