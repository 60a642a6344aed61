package org.tandem.ui.overview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.Component;
import java.net.URLEncoder;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        return Objects.requireNonNullElse(item.visit().client(), item.visit().id());
    }

    /** The visit's id if the title is not, the day's name and the teams. */
    static String context(Backlog.Item item) {
        return Stream.of(
                        item.visit().client() == null ? "" : item.visit().id(),
                        item.day().name(),
                        String.join(", ", item.teams()))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" · "));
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
        return "days/" + item.day().id() + "?visit="
                + URLEncoder.encode(item.visit().id(), UTF_8).replace("+", "%20");
    }
}
