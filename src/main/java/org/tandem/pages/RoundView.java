package org.tandem.pages;

import io.quarkus.qute.TemplateData;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.day.Minutes;
import org.tandem.dispatch.RoundSheet;
import org.tandem.rounds.Round;

/**
 * A round in the words and times that its page shows. Times are the site's, whatever the phone's zone.
 *
 * @param status when it was published, or that it is not
 * @param leave when and where to set out; null when the round begins at its first visit
 * @param back the way to where the round ends; null when it ends at its last visit
 */
@TemplateData
public record RoundView(
        String key,
        String name,
        String dayName,
        String date,
        String summary,
        String status,
        boolean published,
        String visits,
        boolean flights,
        List<String> news,
        @Nullable String leave,
        List<StepView> steps,
        @Nullable String back) {

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("EEE d MMM, HH:mm", Locale.ENGLISH);

    static RoundView of(RoundSheet sheet) {
        Round round = sheet.round();
        LocalDate date = sheet.clock().date();
        Instant publishedAt = sheet.publishedAt();
        return new RoundView(
                sheet.key(),
                round.name(),
                sheet.dayName(),
                date == null ? "No date" : DATE.format(date),
                summary(sheet),
                publishedAt == null
                        ? "Not published"
                        : "Published "
                                + MOMENT.format(publishedAt.atZone(sheet.clock().zone())),
                publishedAt != null,
                sheet.kind().visits(2),
                sheet.kind() == Kind.GROUND_HANDLING,
                news(sheet),
                leave(round, sheet.clock()),
                StepView.allOf(sheet),
                round.to() == null || round.steps().isEmpty()
                        ? null
                        : "End at " + StepView.address(round.to())
                                + (round.travelBack() > 0 ? ", " + StepView.travel(round, round.travelBack()) : ""));
    }

    private static String summary(RoundSheet sheet) {
        Round round = sheet.round();
        if (round.shiftEnd() == round.shiftStart()) {
            return "Off duty";
        }
        String start = sheet.clock().show(round.shiftStart());
        String shift = Minutes.isNever(round.shiftEnd())
                ? "from " + start
                : start + "–" + sheet.clock().show(round.shiftEnd());
        int visits = round.calls().size();
        return "Shift " + shift + " · " + visits + " " + sheet.kind().visits(visits)
                + (sheet.members().isEmpty() ? "" : " · " + String.join(", ", sheet.members()));
    }

    private static List<String> news(RoundSheet sheet) {
        List<String> lines = new ArrayList<>();
        for (Round.Call call : sheet.news().removed()) {
            lines.add("No longer yours: " + sheet.clock().show(call.start()) + " " + call.title());
        }
        for (Round.Call call : sheet.round().calls()) {
            String note = sheet.news().notes().get(call.visit());
            if (note != null) {
                lines.add(sheet.clock().show(call.start()) + " " + call.title() + ": " + note);
            }
        }
        lines.addAll(sheet.news().others());
        return lines;
    }

    /** Just in time for the first visit, with any break before it taken on the way. */
    private static @Nullable String leave(Round round, DayClock clock) {
        if (round.from() == null || round.steps().isEmpty()) {
            return null;
        }
        Round.Call first = round.calls().get(0);
        long time = first.start() - first.travel();
        for (int index = round.steps().indexOf(first) - 1; index >= 0; index--) {
            Round.Step rest = round.steps().get(index);
            time -= rest.end() > time ? rest.end() - rest.start() : 0;
        }
        return "Leave " + StepView.address(round.from()) + " by " + clock.show(time);
    }
}
