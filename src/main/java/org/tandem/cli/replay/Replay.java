package org.tandem.cli.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Plan;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.placing.Change;
import org.tandem.placing.Changes;
import org.tandem.placing.Salvage;
import org.tandem.planner.Mender;
import org.tandem.planner.Settings;
import org.tandem.repair.incident.Bulletin;
import org.tandem.sheets.columns.Source;
import org.tandem.timing.Checker;
import org.tandem.timing.Verdict;

/** Takes a planned day through its news, one piece at a time, as the server does when each repair is accepted at once. */
public final class Replay {
    /**
     * What one piece of news led to.
     *
     * @param seconds to move the flight, settle the plan and repair it
     * @param own the flight's tasks that changed their teams or their start, or were cancelled
     * @param others the same for the other flights' tasks
     * @param handovers those of the others that changed their teams
     * @param faults what the checker found in the settled and in the repaired plan, and begun work that changed
     */
    public record Event(
            long time,
            String title,
            double seconds,
            long own,
            long others,
            long handovers,
            int emptySeats,
            List<String> faults) {}

    private final DepartureDay source;

    /** @param staffing the teams of a shift for each hour of work in its busiest hour */
    public Replay(Source departures, String origin, double staffing) {
        source = new DepartureDay(origin, Departure.read(departures, origin), staffing);
    }

    /** The day as it was scheduled. */
    public Day day() {
        return source.day();
    }

    /** Replays some of the news from a time on, and returns the day as it then is. */
    public Draft run(Schedule planned, long from, int events, Settings settings, BiConsumer<Event, Draft> listener) {
        Draft draft = new Draft(day(), planned);
        for (DepartureDay.News news : source.news().stream()
                .filter(any -> any.time() >= from)
                .limit(events)
                .toList()) {
            draft = hear(draft, news, settings, listener);
        }
        return draft;
    }

    private static Draft hear(
            Draft before, DepartureDay.News news, Settings settings, BiConsumer<Event, Draft> listener) {
        long began = System.nanoTime();
        Situation situation = Situation.at(news.time(), before.schedule());
        Draft applied = news.update().applyTo(before, situation);
        Draft settled = new Draft(applied.day(), Salvage.fit(applied.day(), applied.schedule(), situation));
        Plan plan =
                Mender.repair(Bulletin.toMend(settled, applied), situation, Mender.Aim.ABSORB, settings, () -> false);
        double seconds = (System.nanoTime() - began) / 1e9;

        Draft after = new Draft(settled.day(), plan.schedule());
        Verdict verdict = Checker.check(after.day(), after.schedule());
        List<String> faults = new ArrayList<>();
        Stream.of(Checker.check(settled.day(), settled.schedule()), verdict)
                .forEach(checked -> checked.faults().forEach(fault -> faults.add(fault.message())));
        List<Change> changes = Changes.between(before, after);
        changes.stream()
                .filter(change -> situation.hasBegun(change.visit()))
                .forEach(change -> faults.add("Begun work changed: " + change.sentence()));
        List<Change> others = changes.stream()
                .filter(change -> !before.day()
                        .visits()
                        .byId(change.visit())
                        .serves(news.update().flight()))
                .toList();
        long handovers = others.stream()
                .filter(change -> change.type() != Change.Type.RETIMED)
                .count();
        listener.accept(
                new Event(
                        news.time(),
                        news.update().title(before.day()),
                        seconds,
                        changes.size() - others.size(),
                        others.size(),
                        handovers,
                        verdict.tally().emptySeats(),
                        faults),
                after);
        return after;
    }
}
