package org.tandem.ui.commands;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Situation;
import org.tandem.day.Stop;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.placing.Seat;
import org.tandem.placing.Target;
import org.tandem.repair.incident.MakeRoom;
import org.tandem.timing.AllowedStarts;

/**
 * Where in one worker's row a held visit could go. Times are minutes, and exact, since they come back in a drop.
 *
 * @param room the starts for which it is worth asking to make room
 */
record RowTargets(List<Opening> openings, @Nullable String why, List<Starts> room) {

    record Opening(double from, double to, double travel) {}

    record Starts(double from, double to) {}

    static RowTargets of(Draft draft, Situation situation, Seat seat, Target target) {
        return new RowTargets(
                target.spans().stream()
                        .map(span ->
                                new Opening(Minutes.of(span.from()), Minutes.of(span.to()), Minutes.of(span.travel())))
                        .toList(),
                target.refusal(),
                room(draft, situation, seat, target.worker()).stream()
                        .map(starts -> new Starts(Minutes.of(starts.earliest()), Minutes.of(starts.latest())))
                        .toList());
    }

    private static List<Window> room(Draft draft, Situation situation, Seat seat, String workerId) {
        try {
            new MakeRoom(seat.visit(), seat.number(), workerId, null).applyTo(draft, situation);
        } catch (BadInputException e) {
            // A skill, a bar or a pin is in the way, and no repair changes those.
            return List.of();
        }
        Day day = draft.day();
        Visit visit = day.visits().byId(seat.visit());
        Worker worker = day.workers().byId(workerId);
        if (draft.schedule().stopsOf(workerId).stream().anyMatch(stop -> isPartner(stop, seat))) {
            return List.of();
        }
        long first = worker.shiftStart() + Math.max(0, day.leg(worker, worker.startPlace(), visit.place()));
        long last =
                worker.shiftEnd() - visit.duration() - Math.max(0, day.leg(worker, visit.place(), worker.endPlace()));
        return AllowedStarts.of(visit, day.objective())
                .within(Math.max(first, situation.now()), last)
                .windows();
    }

    private static boolean isPartner(Stop stop, Seat seat) {
        return stop instanceof Stop.Call call && call.visit().equals(seat.visit()) && call.seat() != seat.number();
    }
}
