package org.tandem.ui.overview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import java.net.URLEncoder;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.day.Visit;
import org.tandem.dispatch.Backlog;
import org.tandem.store.DaySummary;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.Spans;

/** An uncovered visit as both panes spell it. */
final class ItemWords {
    private ItemWords() {}

    /** Stays the same from revision to revision. */
    static String key(Backlog.Item item) {
        return item.day().id() + "/" + item.visit().id();
    }

    static String title(Backlog.Item item) {
        return item.visit().title();
    }

    /** The stand or the visit's id, the day's name and the teams. */
    static String context(Backlog.Item item) {
        return Stream.of(subject(item.visit()), item.day().name(), String.join(", ", item.teams()))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · "));
    }

    private static String subject(Visit visit) {
        if (visit.task() != null) {
            return "stand " + visit.place();
        }
        return visit.title().equals(visit.id()) ? "" : visit.id();
    }

    static Component rank(Backlog.Item item) {
        return item.visit().required()
                ? Spans.of("required", "Required")
                : Spans.of("rank", "Priority " + Wording.number(item.visit().priority()));
    }

    static String date(DaySummary day) {
        return day.date() == null ? "No date" : Wording.date(day.date());
    }

    static String reserved(Backlog.Item item) {
        return Wording.span(
                item.clock(), item.start(), item.start() + item.visit().duration());
    }

    static String boardPath(Backlog.Item item) {
        return boardPath(item.day(), "visit", item.visit().id());
    }

    /** The day's board with one visit or flight selected. */
    static String boardPath(DaySummary day, String kind, String id) {
        return "days/" + day.id() + "?" + kind + "="
                + URLEncoder.encode(id, UTF_8).replace("+", "%20");
    }
}
