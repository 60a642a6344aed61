package org.tandem.ui.upload;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tandem.accounts.Actor;
import org.tandem.day.Visit;
import org.tandem.dispatch.Comparison;
import org.tandem.dispatch.Resubmission;
import org.tandem.dispatch.Reuploads;
import org.tandem.merging.Difference;
import org.tandem.store.DaySummary;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.Notices;
import org.tandem.ui.parts.Spans;
import org.tandem.ui.preview.WorkDialog;

/** What uploading a day again would change, before it does. */
final class ChangesDialog extends WorkDialog {
    private static final int MOST_NAMED = 12;

    /** An upload, and how it compares with its day. */
    record Subject(DaySummary day, Resubmission upload, Comparison comparison) {
        static Subject of(Reuploads reuploads, Actor actor, DaySummary day, Resubmission upload) {
            return new Subject(day, upload, reuploads.compare(actor, day.id(), null, upload, /* overrule= */ false));
        }
    }

    private final Reuploads reuploads;
    private final Supplier<Actor> actor;
    private final Subject subject;
    private final Runnable onStored;
    private final Div lists = new Div();
    private final Checkbox overrule = new Checkbox("Let the file undo the changes made on the board");

    ChangesDialog(Reuploads reuploads, Supplier<Actor> actor, Subject subject, Runnable onStored) {
        super("Changes to “" + subject.day().name() + "”");
        this.reuploads = reuploads;
        this.actor = actor;
        this.subject = subject;
        this.onStored = onStored;
        addClassName("changes");
        overrule.setVisible(!subject.comparison().kept().isEmpty());
        overrule.addValueChangeListener(event -> compareAgain());
        content().add(lists, overrule);
        show(subject.comparison(), false);
    }

    private void compareAgain() {
        Actor user = actor.get();
        boolean overruling = overrule.getValue();
        offer("Apply", false, "", () -> {});
        run(
                "Comparing…",
                () -> reuploads.compare(user, subject.day().id(), null, subject.upload(), overruling),
                comparison -> show(comparison, overruling));
    }

    private void show(Comparison comparison, boolean overruling) {
        lists.removeAll();
        List<Difference> changes = comparison.changes();
        if (changes.isEmpty()) {
            lists.add(new Paragraph("The upload changes nothing."));
        } else {
            lists.add(new H3(Wording.counted(changes.size(), "change")), table(changes, "Now", "After the upload"));
        }
        if (!comparison.uncovered().isEmpty()) {
            lists.add(Spans.of("loss", loss(comparison.uncovered())));
        }
        if (!comparison.kept().isEmpty()) {
            lists.add(new H3("Changed on the board, and kept"), table(comparison.kept(), "Stays", "The file has"));
        }
        offer(
                "Apply",
                !changes.isEmpty(),
                changes.isEmpty() ? "" : note(comparison),
                () -> store(comparison, overruling));
    }

    private String note(Comparison comparison) {
        if (subject.day().plan() == null) {
            return "";
        }
        boolean adds = comparison.changes().stream().anyMatch(change -> change.type() == Difference.Type.ADDED);
        return (comparison.uncovered().isEmpty() ? "Nothing loses its cover. " : "")
                + "The rest of the plan stays."
                + (adds ? " What is added is not planned yet." : "");
    }

    private String loss(List<Visit> visits) {
        String named = visits.stream().limit(MOST_NAMED).map(Visit::label).collect(Collectors.joining(", "));
        return Wording.visits(subject.day().kind(), visits.size())
                + (visits.size() == 1 ? " loses its cover: " : " lose their cover: ")
                + named
                + (visits.size() > MOST_NAMED ? " and more." : ".");
    }

    private void store(Comparison seen, boolean overruling) {
        Actor user = actor.get();
        run(
                "Storing…",
                () -> reuploads.apply(user, subject.day().id(), seen.revision(), subject.upload(), overruling),
                stored -> {
                    close();
                    onStored.run();
                    Notices.tell("The day is updated, with "
                            + Wording.counted(stored.changes().size(), "change") + ".");
                });
    }

    private static Component table(List<Difference> differences, String before, String after) {
        Grid<Difference> grid = new Grid<>();
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addColumn(Difference::subject).setHeader("Who").setFlexGrow(3);
        grid.addColumn(ChangesDialog::what).setHeader("What");
        grid.addColumn(Difference::before).setHeader(before).setFlexGrow(2);
        grid.addColumn(Difference::after).setHeader(after).setFlexGrow(3);
        grid.setItems(differences);
        grid.setAllRowsVisible(differences.size() <= MOST_NAMED);
        return grid;
    }

    private static String what(Difference difference) {
        return switch (difference.type()) {
            case ADDED -> "Added";
            case REMOVED -> "Removed";
            case CHANGED -> difference.field();
        };
    }
}
