package org.tandem.ui.overview;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tandem.dispatch.Backlog;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.Spans;

/** The uncovered visits, each with its reason and the time kept for it. */
final class BacklogList extends Section {
    private static final int MOST_SHOWN = 300;
    private static final int MOST_UNPLANNED_NAMED = 5;

    private final Consumer<Backlog.Item> onChoice;
    private final Map<String, NativeButton> rows = new HashMap<>();
    private final Div heading = new Div();
    private final OrderedList list = new OrderedList();
    private final Div notes = new Div();
    private @Nullable Backlog shown;

    BacklogList(Consumer<Backlog.Item> onChoice) {
        this.onChoice = onChoice;
        addClassNames("card", "backlog");
        heading.addClassName("card-heading");
        notes.addClassName("notes");
        add(heading, list, notes);
    }

    void show(Backlog backlog) {
        if (backlog.equals(shown)) {
            return;
        }
        shown = backlog;
        List<Backlog.Item> items = backlog.items();
        heading.removeAll();
        heading.add(new H2("Uncovered"));
        if (!items.isEmpty()) {
            heading.add(Spans.of("count", Integer.toString(items.size())));
        }
        heading.add(Spans.of("aside", "in " + Wording.counted(backlog.plannedDays(), "planned day") + ", by priority"));
        rows.clear();
        list.removeAll();
        items.stream().limit(MOST_SHOWN).forEach(item -> list.add(new ListItem(row(item))));
        showNotes(backlog);
    }

    private NativeButton row(Backlog.Item item) {
        Span reserved = Spans.of("reserved", ItemWords.reserved(item));
        reserved.setTitle("The time kept for a stand-in");
        NativeButton row = new NativeButton();
        row.add(
                ItemWords.rank(item),
                new Span(Spans.of("name", ItemWords.title(item)), Spans.of("aside", ItemWords.context(item))),
                Spans.of("date", ItemWords.date(item.day())),
                Spans.of("why", item.why().message()),
                reserved);
        row.addClickListener(event -> onChoice.accept(item));
        rows.put(ItemWords.key(item), row);
        return row;
    }

    private void showNotes(Backlog backlog) {
        notes.removeAll();
        if (backlog.items().isEmpty() && backlog.plannedDays() > 0) {
            notes.add(new Paragraph(Spans.of("good", "Everything in these plans is covered.")));
        }
        if (backlog.items().size() > MOST_SHOWN) {
            notes.add(new Paragraph(
                    "Only the " + MOST_SHOWN + " most important are listed. Choose fewer days or one team."));
        }
        if (backlog.daysLeftOut() > 0) {
            notes.add(new Paragraph("Not listed: " + Wording.counted(backlog.daysLeftOut(), "later day")
                    + " with uncovered work. Choose fewer days."));
        }
        if (!backlog.unplanned().isEmpty()) {
            Paragraph unplanned = new Paragraph("Not counted, for want of a plan: "
                    + Wording.counted(backlog.unplanned().size(), "day") + ".");
            backlog.unplanned().stream()
                    .limit(MOST_UNPLANNED_NAMED)
                    .forEach(day -> unplanned.add(
                            new Anchor("days/" + day.id(), (day.name() + " " + ItemWords.date(day)).strip())));
            notes.add(unplanned);
        }
    }

    void mark(Backlog.@Nullable Item chosen) {
        String key = chosen == null ? null : ItemWords.key(chosen);
        rows.forEach((its, row) -> row.getElement().setAttribute("aria-pressed", Boolean.toString(its.equals(key))));
    }
}
