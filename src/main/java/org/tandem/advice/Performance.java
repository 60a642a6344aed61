package org.tandem.advice;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/**
 * The figures that supervisors follow from day to day. They are sums, so that days can be added up.
 *
 * @param covered visits with every seat filled
 * @param wishedSeats the filled seats of visits that like some worker
 * @param preferredSeats those of them that a liked worker has
 * @param busy the time spent on visits and on the road
 * @param available the time on shift, less breaks. A shift with no end counts until its last visit ends
 */
public record Performance(
        int covered, int uncovered, long travel, int wishedSeats, int preferredSeats, long busy, long available) {
    public static final Performance NOTHING = new Performance(0, 0, 0, 0, 0, 0, 0);

    /** Of one team, or with null of everybody. A visit that two teams share counts for both. */
    public static Performance of(Draft draft, @Nullable String team) {
        Day day = draft.day();
        Set<String> reserved = draft.schedule().reserved().keySet();
        Set<String> covered = new HashSet<>();
        Performance sum = NOTHING;
        for (Worker worker : day.workers()) {
            if (team == null || team.equals(worker.team())) {
                List<Stop.Call> calls = new Route(worker.id(), draft.schedule().stopsOf(worker.id())).calls();
                calls.forEach(call -> covered.add(call.visit()));
                sum = sum.plus(ofRoute(day, worker, calls));
            }
        }
        covered.removeAll(reserved);
        Teams teams = new Teams(draft);
        long uncovered = reserved.stream()
                .filter(visit ->
                        team == null || teams.of(day.visits().byId(visit)).contains(team))
                .count();
        return sum.plus(new Performance(covered.size(), (int) uncovered, 0, 0, 0, 0, 0));
    }

    private static Performance ofRoute(Day day, Worker worker, List<Stop.Call> calls) {
        long travel = 0;
        long care = 0;
        int wished = 0;
        int preferred = 0;
        long end = worker.shiftStart();
        String place = worker.startPlace();
        for (Stop.Call call : calls) {
            Visit visit = day.visits().byId(call.visit());
            travel += day.leg(worker, place, visit.place());
            care += visit.duration();
            wished += visit.likesSomeone() ? 1 : 0;
            preferred += visit.pointsFor(worker) > 0 ? 1 : 0;
            place = visit.place();
            end = call.start() + visit.duration();
        }
        travel += calls.isEmpty() ? 0 : day.leg(worker, place, worker.endPlace());
        long shift = (Minutes.isNever(worker.shiftEnd()) ? end : worker.shiftEnd()) - worker.shiftStart();
        long breaks = worker.breaks().stream().mapToLong(Break::duration).sum();
        return new Performance(0, 0, travel, wished, preferred, care + travel, Math.max(care + travel, shift - breaks));
    }

    public Performance plus(Performance other) {
        return new Performance(
                covered + other.covered,
                uncovered + other.uncovered,
                travel + other.travel,
                wishedSeats + other.wishedSeats,
                preferredSeats + other.preferredSeats,
                busy + other.busy,
                available + other.available);
    }
}
