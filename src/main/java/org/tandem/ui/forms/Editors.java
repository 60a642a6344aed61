package org.tandem.ui.forms;

import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.day.Position;
import org.tandem.dispatch.Amendments;
import org.tandem.dispatch.OpenDay;
import org.tandem.editing.ClientForm;
import org.tandem.editing.DependencyForm;
import org.tandem.editing.Entries;
import org.tandem.editing.FlightForm;
import org.tandem.editing.Form;
import org.tandem.editing.PlaceForm;
import org.tandem.editing.Sites;
import org.tandem.editing.Spot;
import org.tandem.editing.TeamForm;
import org.tandem.editing.VisitForm;
import org.tandem.editing.WorkerForm;
import org.tandem.ui.parts.Notices;
import org.tandem.ui.places.Surroundings;

/** Opens a day's forms, each on the day as it is at that moment. */
final class Editors {
    private static final String MOVING = "Move on the map";

    private final DayAtHand day;
    private final Runnable beforeRepair;

    /** The second argument clears the way to the board, where a repair's proposal will appear. */
    Editors(DayAtHand day, Runnable beforeRepair) {
        this.day = day;
        this.beforeRepair = beforeRepair;
    }

    void open(Form form) {
        open(form, Entries.NONE);
    }

    /** With some entries typed in already. */
    void open(Form form, Entries typed) {
        open(form, typed, null, null);
    }

    /** Afterwards it is offered to the given worker, if any. */
    void addVisit(Entries typed, @Nullable String worker) {
        open(new VisitForm(null), typed, null, worker);
    }

    /** A day knows its clients from their visits, so a new one comes with a first visit. */
    void addClient() {
        Kind kind = day.open().day().kind();
        open(new VisitForm(null), Entries.NONE, "New client, with a first " + kind.visits(1), null);
    }

    void addFlight() {
        open(new FlightForm(day.templates()));
    }

    void move(String place, @Nullable Position to) {
        Day current = Amendments.editable(day.open());
        if (Sites.areFixed(current)) {
            new ConfirmDialog("This place cannot be moved", Sites.FIXED, "Close", event -> {}).open();
        } else if (to == null || !current.places().has(place)) {
            open(new PlaceForm(place), Entries.NONE, MOVING, null);
        } else {
            Spot moved = new Spot(null, Spot.of(current, place).address(), to);
            open(new PlaceForm(place), Entries.NONE.with(PlaceForm.SPOT, moved), MOVING, null);
        }
    }

    private void open(Form form, Entries typed, @Nullable String title, @Nullable String worker) {
        OpenDay seen = day.open();
        Day editable = Amendments.editable(seen);
        Optional<Entries> stored = form.entries(editable);
        if (stored.isEmpty()) {
            Notices.warn("That has just been deleted or renamed.");
            return;
        }
        Layout layout = form instanceof WorkerForm staff
                ? new Layouts(editable, day.surroundings(editable)).of(staff, day::beforeSickness)
                : layout(form, editable, day.surroundings(editable));
        Aftermath aftermath = new Aftermath(day, beforeRepair, worker);
        FormDialog dialog = new FormDialog(day, this, aftermath, form, layout, seen.revision(), stored.get());
        if (title != null) {
            dialog.setHeaderTitle(title);
        }
        dialog.setClassName("with-map", form instanceof PlaceForm);
        dialog.openWith(stored.get().with(typed), layout.first());
    }

    static Layout layout(Form form, Day day, Surroundings surroundings) {
        if (form instanceof VisitForm visit) {
            return new VisitLayout(day, surroundings).of(visit);
        }
        Layouts layouts = new Layouts(day, surroundings);
        if (form instanceof WorkerForm worker) {
            return layouts.of(worker, id -> Optional.empty());
        } else if (form instanceof ClientForm client) {
            return layouts.of(client);
        } else if (form instanceof TeamForm team) {
            return layouts.of(team);
        } else if (form instanceof PlaceForm place) {
            return layouts.of(place);
        } else if (form instanceof FlightForm) {
            return layouts.ofFlight();
        }
        return form instanceof DependencyForm ? DependencyLayout.of(day) : Layouts.ofDay();
    }
}
