package org.tandem.files;

import java.time.format.DateTimeFormatter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Plan;
import org.tandem.day.Route;
import org.tandem.day.Stop;
import org.tandem.day.Uncovered;
import org.tandem.files.JsonWriter.InMinutes;
import org.tandem.files.JsonWriter.Members;

/** Writes a plan file. */
final class PlanWriter {
    private final DayClock clock;
    private final Plan plan;

    private PlanWriter(DayClock clock, Plan plan) {
        this.clock = clock;
        this.plan = plan;
    }

    static String write(DayClock clock, Plan plan) {
        PlanWriter writer = new PlanWriter(clock, plan);
        return JsonWriter.write(new Members()
                .put("format", PlanReader.FORMAT)
                .put("status", Words.STATUS.of(plan.status()))
                .put("cost", plan.cost())
                .put("lowerBound", plan.lowerBound())
                .put(
                        "routes",
                        plan.schedule().routes().stream().map(writer::route).toList())
                .put(
                        "uncovered",
                        plan.uncovered().stream().map(writer::uncovered).toList()));
    }

    private Members route(Route route) {
        return new Members()
                .put("worker", route.worker())
                .put("stops", route.stops().stream().map(this::stop).toList());
    }

    private Members stop(Stop stop) {
        Members members = new Members();
        if (stop instanceof Stop.Call call) {
            members.put("visit", call.visit()).put("seat", call.seat());
        } else if (stop instanceof Stop.Rest rest) {
            members.put("break", rest.index());
        }
        return members.put("startMinute", new InMinutes(stop.start())).putIfAny("start", timestamp(stop.start()));
    }

    private Members uncovered(Uncovered uncovered) {
        long start = Objects.requireNonNull(plan.schedule().reserved().get(uncovered.visit()));
        return new Members()
                .put("visit", uncovered.visit())
                .put("reason", Words.REASON.of(uncovered.reason()))
                .put("message", uncovered.message())
                .put("reservedStartMinute", new InMinutes(start))
                .putIfAny("reservedStart", timestamp(start));
    }

    /** An undated day has no timestamps. */
    private @Nullable String timestamp(long time) {
        return clock.date() == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(clock.dateTimeAt(time));
    }
}
