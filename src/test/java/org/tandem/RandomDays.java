package org.tandem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.tandem.day.Break;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Objective;
import org.tandem.day.Pin;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Contradictions;
import org.tandem.timing.Precedence;
import org.tandem.timing.Seating;

/** Seeded days that mix every feature of the day file, with travel that breaks the triangle inequality. */
public final class RandomDays {
    private static final List<String> SKILLS = List.of("care", "hoist");

    private final Random random;
    private final int places;
    private final int horizon;

    private RandomDays(long seed, int workers, int visits) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.places = 2 + visits * 2 / 3;
        this.horizon = 60 + 35 * visits / workers;
    }

    public static Day of(long seed, int workers, int visits) {
        return new RandomDays(seed, workers, visits).day(workers, visits);
    }

    private Day day(int workerCount, int visitCount) {
        Objective objective = objective();
        List<Worker> workers = new ArrayList<>();
        for (int i = 0; i < workerCount; i++) {
            workers.add(i > 0 && chance(0.3) ? twinOf(workers.get(i - 1), "w" + i) : worker("w" + i));
        }
        boolean personal = chance(0.6);
        Catalog<Visit> visits = Catalog.of(IntStream.range(0, visitCount)
                .mapToObj(i -> visit("v" + i, personal ? workers : List.of()))
                .toList());
        boolean rough = chance(0.5);
        return new Day(
                "Random",
                Kind.HOME_CARE,
                DayClock.UNDATED,
                Catalog.of(IntStream.range(0, places)
                        .mapToObj(i -> new Place("p" + i, null, null))
                        .toList()),
                Map.of(Worker.CAR, travel(rough), Worker.BIKE, travel(rough)),
                Catalog.of(workers),
                visits,
                dependencies(visits, objective),
                objective);
    }

    private Objective objective() {
        Double lateness = chance(0.35) ? Double.valueOf(random.nextInt(4)) : null;
        double maxLateness = lateness != null && chance(0.5) ? 2 : 0;
        return chance(0.6)
                ? new Objective(1_000_000, 1_000, 1, lateness, maxLateness)
                : new Objective(
                        20 + random.nextInt(40), random.nextInt(8), random.nextInt(3) / 2.0, lateness, maxLateness);
    }

    private TravelTimes travel(boolean rough) {
        return TravelTimes.of(places, (from, to) -> {
            if (rough && chance(0.08)) {
                return TravelTimes.NO_WAY;
            }
            return (int) (rough && chance(0.2) ? minutes(30, 70) : minutes(2, 14) + 60L * random.nextInt(3));
        });
    }

    private Worker worker(String id) {
        long start = minutes(0, 30);
        List<Break> breaks = new ArrayList<>();
        while (breaks.size() < 2 && chance(0.45)) {
            long earliest = start + minutes(0, horizon * 2 / 3);
            breaks.add(new Break(new Window(earliest, earliest + minutes(0, 50)), minutes(5, 20)));
        }
        return new Worker(
                id,
                id,
                null,
                SKILLS.stream().filter(skill -> chance(0.8)).toList(),
                chance(0.7) ? Worker.CAR : Worker.BIKE,
                start,
                chance(0.8) ? start + minutes(horizon, horizon + 60) : Minutes.NEVER,
                chance(0.8) ? place() : null,
                chance(0.8) ? place() : null,
                chance(0.3) ? 2 + random.nextInt(horizon / 20) : Double.POSITIVE_INFINITY,
                breaks);
    }

    private static Worker twinOf(Worker w, String id) {
        return new Worker(
                id,
                id,
                null,
                w.skills(),
                w.mode(),
                w.shiftStart(),
                w.shiftEnd(),
                w.startPlace(),
                w.endPlace(),
                w.capacity(),
                w.breaks());
    }

    private Visit visit(String id, List<Worker> known) {
        List<List<String>> needs = new ArrayList<>();
        do {
            needs.add(chance(0.4) ? List.of(SKILLS.get(random.nextInt(2))) : List.of());
        } while (needs.size() < 3 && chance(0.25));
        List<Window> windows = new ArrayList<>();
        while (windows.size() < 3 && chance(windows.isEmpty() ? 0.85 : 0.3)) {
            long earliest = minutes(0, horizon);
            windows.add(new Window(earliest, earliest + (chance(0.1) ? 0 : minutes(0, 60))));
        }
        Map<String, Double> points = new HashMap<>();
        known.stream().filter(w -> chance(0.3)).forEach(w -> points.put(w.id(), random.nextInt(7) - 2.0));
        Visit visit = new Visit(
                id,
                null,
                place(),
                chance(0.05) ? 0 : minutes(5, 30),
                needs,
                chance(0.4),
                chance(0.12),
                1 + random.nextInt(3),
                windows,
                points,
                known.stream().filter(w -> chance(0.08)).map(Worker::id).toList(),
                random.nextInt(3),
                Pin.NONE);
        return pinned(visit, known);
    }

    private Visit pinned(Visit v, List<Worker> known) {
        List<Worker> workers =
                known.stream().filter(w -> chance(0.15 / known.size())).toList();
        Pin pin = new Pin(
                Seating.mostFilled(v, workers) == workers.size()
                        ? workers.stream().map(Worker::id).toList()
                        : List.of(),
                chance(0.07) ? Long.valueOf(v.windows().get(0).earliest()) : null);
        return new Visit(
                v.id(),
                v.client(),
                v.place(),
                v.duration(),
                v.needs(),
                v.partial(),
                v.required(),
                v.priority(),
                v.windows(),
                v.preferences(),
                v.barred(),
                v.load(),
                pin);
    }

    private List<Dependency> dependencies(Catalog<Visit> visits, Objective objective) {
        List<AllowedStarts> allowed =
                visits.stream().map(visit -> AllowedStarts.of(visit, objective)).toList();
        List<Dependency> dependencies = new ArrayList<>();
        List<Precedence> precedences = new ArrayList<>();
        for (int i = random.nextInt(visits.size() + 1); i > 0; i--) {
            String first = visits.get(random.nextInt(visits.size())).id();
            String second = visits.get(random.nextInt(visits.size())).id();
            Dependency dependency = new Dependency(first, second, timing(), chance(0.3));
            List<Precedence> with = new ArrayList<>(precedences);
            with.addAll(Precedence.of(dependency, visits));
            if (!first.equals(second) && Contradictions.among(allowed, with).isEmpty()) {
                dependencies.add(dependency);
                precedences = with;
            }
        }
        return dependencies;
    }

    private Dependency.Timing timing() {
        long min = minutes(0, 40);
        return switch (random.nextInt(5)) {
            case 0 -> new Dependency.Together();
            case 1 -> new Dependency.Overlap();
            case 2 -> new Dependency.Gap(min, null, chance(0.3));
            case 3 -> new Dependency.Gap(null, min, chance(0.3));
            default -> new Dependency.Gap(min, min + minutes(0, 30), chance(0.3));
        };
    }

    private String place() {
        return "p" + random.nextInt(places);
    }

    private long minutes(int least, int most) {
        return random.nextInt(least, most + 1) * Minutes.ONE;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
