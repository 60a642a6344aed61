package org.tandem.ui.forms;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.NativeButton;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.tandem.dispatch.Edited;
import org.tandem.dispatch.OpenDay;
import org.tandem.store.Revision;
import org.tandem.ui.parts.Spans;

/** Who changed what and when, the latest first, with a way back to any earlier state. */
final class HistoryDialog extends LiveDialog {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.ENGLISH);

    private final Grid<Revision> grid = new Grid<>();
    private int newest;

    HistoryDialog(DayAtHand day) {
        super(day, "History");
        ZoneId zone = day.open().day().clock().zone();
        boolean mayRestore = day.mayChange();
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER, GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        column("No.", 56, revision -> Integer.toString(revision.number()));
        column("When", 150, revision -> WHEN.format(revision.madeAt().atZone(zone)));
        column("Who", 130, Revision::author);
        grid.addColumn(Revision::description).setHeader("What");
        column(
                "Uncovered",
                100,
                revision -> revision.plan() == null
                        ? "no plan"
                        : Integer.toString(revision.plan().uncoveredVisits()));
        grid.addComponentColumn(revision -> action(revision, mayRestore))
                .setWidth("100px")
                .setFlexGrow(0);
        add(grid);
    }

    @Override
    void refresh() {
        List<Revision> revisions = day.history();
        newest = revisions.get(0).number();
        grid.setItems(revisions);
    }

    private void column(String heading, int pixels, Function<Revision, String> text) {
        grid.addColumn(text::apply).setHeader(heading).setWidth(pixels + "px").setFlexGrow(0);
    }

    private Component action(Revision revision, boolean mayRestore) {
        if (revision.number() == newest || !mayRestore) {
            return Spans.of("aside", revision.number() == newest ? "Current" : "");
        }
        NativeButton restore = new NativeButton("Restore…", event -> confirm(revision));
        restore.addClassName("add-row");
        restore.setAriaLabel("Restore no. " + revision.number());
        return restore;
    }

    private void confirm(Revision revision) {
        int seen = newest;
        FieldsDialog.confirm(
                "Restore no. " + revision.number() + "?",
                "The day and its plan go back to how they were after “" + revision.description()
                        + "”, for everyone. Work that has begun stays as it is, and the later changes stay in the history.",
                "Restore",
                () -> {
                    OpenDay before = day.open();
                    Edited restored = day.restore(seen, revision.number());
                    close();
                    new Aftermath(day, () -> {}, null).tell("Restored.", before, restored);
                });
    }
}
