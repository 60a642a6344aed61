package org.tandem.repair;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.tandem.RandomDays;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Contradictions;
import org.tandem.timing.Precedence;

/** A seeded random day with a plan, and the day after something has happened to it. */
public record Mishap(Day before, Schedule earlier, Day after, Situation situation) {

    public static Mishap of(long seed, int workers, int visits) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
        Day full = RandomDays.of(seed, workers, visits);
        int kind = random.nextInt(6);
        Worker worker = full.workers().get(random.nextInt(workers));
        Visit visit = full.visits().get(random.nextInt(visits));
        Day before = kind == 0 ? full.withoutVisit(visit.id()) : full;
        Schedule earlier = planned(before, seed);
        long now = Minutes.ONE * random.nextInt(60 + 35 * visits / workers);
        Situation situation = random.nextInt(3) == 0 ? Situation.AHEAD : Situation.at(now, earlier);
        Day after = switch (kind) {
            case 0 -> full;
            case 1 -> full.withoutWorker(worker.id());
            case 2 -> full.withoutVisit(visit.id());
            case 3 -> full.with(worker.withShift(worker.shiftStart(), Math.max(worker.shiftStart(), now)));
            case 4 -> full.with(worker.withShift(worker.shiftStart() + 20 * Minutes.ONE, Minutes.NEVER));
            default -> lengthened(full, visit);
        };
        return new Mishap(before, earlier, after, situation);
    }

    public static Schedule planned(Day day, long seed) {
        Settings settings =
                Settings.of(Duration.ofHours(1)).withSeed(seed).withThreads(1).withIterations(60);
        return Planner.plan(day, settings, null, Observer.NONE).schedule();
    }

    private static Day lengthened(Day day, Visit visit) {
        Day longer = day.with(visit.withDuration(visit.duration() + 25 * Minutes.ONE));
        List<AllowedStarts> allowed = longer.visits().stream()
                .map(each -> AllowedStarts.of(each, longer.objective()))
                .toList();
        return Contradictions.among(allowed, Precedence.allOf(longer)).isEmpty() ? longer : day;
    }
}
