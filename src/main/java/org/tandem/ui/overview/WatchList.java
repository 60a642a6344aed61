package org.tandem.ui.overview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.tandem.ui.parts.Spans;

/** A card with what needs watching on some days. Each line leads to the board. */
final class WatchList extends Section {
    record Line(String path, String time, String name, String context, String verdict, String why) {}

    /** The lines of one day. */
    record Group(String day, boolean planned, List<Line> lines) {}

    private final String title;
    private final String allWell;
    private final Div heading = new Div();
    private final Div body = new Div();
    private List<Group> shown = List.of();

    WatchList(String title, String allWell) {
        this.title = title;
        this.allWell = allWell;
        addClassNames("card", "watch-list");
        getElement().setAttribute("aria-label", title);
        heading.addClassName("card-heading");
        add(heading, body);
    }

    /** The same groups again leave the lines, and the keyboard's focus, in place. */
    void show(String note, List<Group> groups) {
        if (groups.equals(shown)) {
            return;
        }
        shown = groups;
        int count = groups.stream().mapToInt(group -> group.lines().size()).sum();
        heading.removeAll();
        heading.add(new H2(title));
        if (count > 0) {
            heading.add(Spans.of("count", Integer.toString(count)));
        }
        heading.add(Spans.of("aside", note));
        body.removeAll();
        groups.forEach(group -> body.add(new H3(group.day()), contentOf(group)));
    }

    private Component contentOf(Group group) {
        if (group.lines().isEmpty()) {
            return new Paragraph(group.planned() ? Spans.of("good", allWell) : Spans.of("aside", "Not planned yet."));
        }
        OrderedList list = new OrderedList();
        for (Line line : group.lines()) {
            list.add(new ListItem(new Anchor(
                    line.path(),
                    Spans.of("time", line.time()),
                    new Span(Spans.of("name", line.name()), Spans.of("aside", line.context())),
                    Spans.of("required", line.verdict()),
                    Spans.of("why", line.why()))));
        }
        return list;
    }
}
