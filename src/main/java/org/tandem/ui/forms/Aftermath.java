package org.tandem.ui.forms;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Plan;
import org.tandem.day.Uncovered;
import org.tandem.dispatch.Edited;
import org.tandem.dispatch.OpenDay;
import org.tandem.editing.Names;
import org.tandem.placing.Phrases;
import org.tandem.placing.UnmetPin;
import org.tandem.repair.incident.Incident;
import org.tandem.repair.incident.MakeRoom;
import org.tandem.repair.incident.Mend;
import org.tandem.ui.parts.Notices;

/**
 * Says what a stored change has done to the plan, and offers the next step.
 *
 * @param beforeRepair clears the way to the board
 * @param worker whom a new visit is meant for, if anyone
 */
record Aftermath(
        DayAtHand day, Runnable beforeRepair, @Nullable String worker) {
    private static final int MOST_NAMED = 3;
    private static final Duration OFFER_STANDS = Duration.ofSeconds(30);

    void tell(String done, OpenDay before, Edited edited) {
        OpenDay after = edited.day();
        if (after.revision() == before.revision()) {
            Notices.tell("Nothing was changed.");
            return;
        }
        Day changed = after.day();
        Plan plan = after.plan();
        List<String> waiting = plan == null
                ? List.of()
                : plan.uncovered().stream().map(Uncovered::visit).toList();
        List<String> added =
                waiting.stream().filter(id -> !before.day().visits().has(id)).toList();
        String meant = worker;
        String text = done + newWarnings(before, after);
        List<UnmetPin> pins = plan == null || before.plan() == null
                ? List.of()
                : UnmetPin.addedBetween(before.draft(), after.draft());
        if (!pins.isEmpty()) {
            offerToMeet(text, changed, pins);
        } else if (!edited.uncovered().isEmpty()) {
            offer(
                    text + " " + listed(changed, edited.uncovered()) + " now uncovered.",
                    "Repair",
                    () -> repair(new Mend()));
        } else if (added.size() == 1 && meant != null && changed.workers().has(meant)) {
            offer(
                    text + " " + listed(changed, added) + " not planned yet.",
                    "Give it to " + Names.worker(changed, meant),
                    () -> repair(new MakeRoom(added.get(0), 0, meant, null)));
        } else if (!added.isEmpty()) {
            offer(
                    text + " " + listed(changed, added) + " not planned yet.",
                    added.size() == 1 ? "Plan it" : "Plan them",
                    () -> day.plan(added));
        } else if (!waiting.isEmpty() && atWork(changed) > atWork(before.day())) {
            offer(text + " " + listed(changed, waiting) + " still uncovered.", "Repair", () -> repair(new Mend()));
        } else if (!text.equals(done)) {
            Notices.warn(text);
        } else {
            Notices.tell(plan == null ? done : done + " Nothing became uncovered.");
        }
    }

    private void offerToMeet(String text, Day changed, List<UnmetPin> pins) {
        List<String> visits = pins.stream().map(UnmetPin::visit).distinct().toList();
        String crew = new Phrases(changed)
                .crew(pins.stream().map(UnmetPin::worker).distinct().toList());
        UnmetPin first = pins.get(0);
        Incident move = pins.size() == 1 ? new MakeRoom(first.visit(), first.seat(), first.worker(), null) : new Mend();
        offer(
                text + " " + listed(changed, visits) + " not with " + crew + " yet.",
                "Give " + (visits.size() == 1 ? "it" : "them") + " to " + crew,
                () -> repair(move));
    }

    private static long atWork(Day day) {
        return day.workers().stream().filter(worker -> !worker.sick()).count();
    }

    private void offer(String text, String action, Runnable step) {
        Notification notice = new Notification();
        Button accept = new Button(action, event -> {
            notice.close();
            beforeRepair.run();
            step.run();
        });
        accept.setDisableOnClick(true);
        accept.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        Button decline = new Button("Not now", event -> notice.close());
        decline.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        Div content = new Div(new Span(text), accept, decline);
        content.addClassName("offer");
        notice.add(content);
        notice.setPosition(Notification.Position.BOTTOM_CENTER);
        notice.setDuration((int) OFFER_STANDS.toMillis());
        notice.open();
    }

    private void repair(Incident incident) {
        try {
            day.repair(List.of(incident), null);
        } catch (BadInputException e) {
            Notices.warn(e.mistakes().get(0).what());
        }
    }

    /** Told apart by their words, since a mistake's place counts positions, which shift. */
    private static String newWarnings(OpenDay before, OpenDay after) {
        Set<String> old = before.warnings().stream().map(Mistake::what).collect(Collectors.toSet());
        return after.warnings().stream()
                .map(Mistake::what)
                .filter(what -> !old.contains(what))
                .findFirst()
                .map(what -> " Take care: " + what)
                .orElse("");
    }

    /** "Henny (lift) is", or "A, B, C and 4 more visits are". */
    private static String listed(Day day, List<String> visits) {
        List<String> names = new ArrayList<>(visits.stream()
                .limit(MOST_NAMED)
                .map(id -> Names.visit(day, id))
                .toList());
        int others = visits.size() - names.size();
        if (others > 0) {
            names.add(others + " more " + day.kind().visits(others));
        }
        return Phrases.list(names) + (visits.size() == 1 ? " is" : " are");
    }
}
