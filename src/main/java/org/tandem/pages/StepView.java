package org.tandem.pages;

import io.quarkus.qute.TemplateData;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.Worker;
import org.tandem.dispatch.RoundSheet;
import org.tandem.placing.Phrases;
import org.tandem.rounds.Mark;
import org.tandem.rounds.Round;

/**
 * A visit or a break as a page shows it. Whatever does not apply is null.
 *
 * @param visit null for a break
 * @param travel the way there
 * @param map an address that opens the phone's own map
 * @param note what has changed about it
 * @param started when the worker said so, and likewise done
 * @param next whether it is the first visit that is not done
 */
@TemplateData
public record StepView(
        @Nullable String visit,
        String start,
        String end,
        String title,
        @Nullable String details,
        @Nullable String address,
        @Nullable String map,
        @Nullable String partners,
        @Nullable String travel,
        @Nullable String note,
        @Nullable String started,
        @Nullable String done,
        boolean next) {

    static List<StepView> allOf(RoundSheet sheet) {
        DayClock clock = sheet.clock();
        List<StepView> views = new ArrayList<>();
        boolean allDone = true;
        for (Round.Step step : sheet.round().steps()) {
            if (step instanceof Round.Call call) {
                StepView view = of(sheet, call, allDone);
                allDone &= view.done() != null;
                views.add(view);
            } else {
                String start = clock.show(step.start());
                String end = clock.show(step.end());
                views.add(
                        new StepView(null, start, end, "Break", null, null, null, null, null, null, null, null, false));
            }
        }
        return views;
    }

    static String address(Place place) {
        return place.address() == null ? place.id() : place.address();
    }

    /** Rounded down like the times around it, so that it never looks longer than the gap that it fits. */
    static String travel(Round round, long millis) {
        long minutes = Math.max(1, millis / Minutes.ONE);
        return minutes + " min " + Worker.by(round.mode());
    }

    private static StepView of(RoundSheet sheet, Round.Call call, boolean afterAllDone) {
        DayClock clock = sheet.clock();
        Mark mark =
                sheet.marks().getOrDefault(call.visit(), new Mark(sheet.round().worker(), call.visit(), null, null));
        Position position = call.place().position();
        return new StepView(
                call.visit(),
                clock.show(call.start()),
                clock.show(call.end()),
                call.title(),
                details(sheet, call),
                address(call.place()),
                position == null ? null : String.format(Locale.ROOT, "geo:%.6f,%.6f", position.lat(), position.lon()),
                call.partners().isEmpty() ? null : Phrases.list(call.partners()),
                call.travel() > 0 ? travel(sheet.round(), call.travel()) : null,
                sheet.news().notes().get(call.visit()),
                time(clock, mark.startedAt()),
                time(clock, mark.doneAt()),
                afterAllDone && mark.doneAt() == null);
    }

    private static String details(RoundSheet sheet, Round.Call call) {
        List<String> parts = new ArrayList<>();
        if (sheet.kind() == Kind.HOME_CARE && !call.title().equals(call.visit())) {
            parts.add(call.visit());
        }
        parts.add(Minutes.text(call.end() - call.start()) + " min");
        if (!call.skills().isEmpty()) {
            parts.add(String.join(", ", call.skills()));
        }
        return String.join(" · ", parts);
    }

    private static @Nullable String time(DayClock clock, @Nullable Instant instant) {
        return instant == null ? null : clock.show(clock.elapsedAt(instant));
    }
}
