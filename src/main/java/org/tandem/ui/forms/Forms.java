package org.tandem.ui.forms;

import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Visit;
import org.tandem.dispatch.OpenDay;
import org.tandem.editing.Client;
import org.tandem.editing.ClientForm;
import org.tandem.editing.DayForm;
import org.tandem.editing.DependencyForm;
import org.tandem.editing.Entries;
import org.tandem.editing.Period;
import org.tandem.editing.VisitForm;
import org.tandem.editing.WorkerForm;

/** Opens the dialogs. What they store reaches every board, the asking one included, as an event of the day. */
@Dependent
public final class Forms {
    /** A visit that is added at a time in the Gantt may start this much later too. */
    private static final long USUAL_WINDOW = 30 * Minutes.ONE;

    private final UseCases useCases;

    Forms(UseCases useCases) {
        this.useCases = useCases;
    }

    /**
     * Opens the dialog for a request.
     *
     * @param actor asked at each action, because a role may change while a dialog is open
     * @param seen the revision on the board, which the request refers to
     */
    public void open(FormRequest request, Supplier<Actor> actor, OpenDay seen) {
        DayAtHand day = new DayAtHand(useCases, actor, seen.id());
        if (request instanceof FormRequest.Browse) {
            new ListsDialog(day, Listing.VISITS).open();
        } else if (request instanceof FormRequest.EditTeams) {
            new ListsDialog(day, Listing.TEAMS).open();
        } else if (request instanceof FormRequest.History) {
            new HistoryDialog(day).open();
        } else if (request instanceof FormRequest.OffSick sick) {
            new Incidents(day).offSick(sick.worker());
        } else if (request instanceof FormRequest.Overrun overrun) {
            new Incidents(day).overrun(overrun.visit());
        } else if (request instanceof FormRequest.UrgentVisit) {
            new Incidents(day).urgentVisit();
        } else if (request instanceof FormRequest.CancelVisit cancel) {
            new Incidents(day).cancellation(cancel.visit());
        } else if (request instanceof FormRequest.DelayFlight delay) {
            FlightDialog.delay(day, delay.flight());
        } else if (request instanceof FormRequest.ChangeStand change) {
            FlightDialog.standChange(day, change.flight());
        } else if (request instanceof FormRequest.CancelFlight cancel) {
            FlightDialog.cancellation(day, cancel.flight());
        } else {
            edit(request, new Editors(day, () -> {}), seen.day());
        }
    }

    /** Asks for the name, date and zone of a day with nothing in it yet, and hands it over once it is stored. */
    public void addDay(Supplier<Actor> actor, Consumer<OpenDay> onAdded) {
        new NewDayDialog(entries -> onAdded.accept(useCases.amendments().addDay(actor.get(), entries)))
                .openForTomorrow();
    }

    private static void edit(FormRequest request, Editors editors, Day day) {
        if (request instanceof FormRequest.AddVisit add) {
            editors.addVisit(startingAt(day, add.start()), add.worker());
        } else if (request instanceof FormRequest.EditVisit edit) {
            editors.open(new VisitForm(edit.visit()));
        } else if (request instanceof FormRequest.AddWorker) {
            editors.open(new WorkerForm(null));
        } else if (request instanceof FormRequest.EditWorker edit) {
            editors.open(new WorkerForm(edit.worker()));
        } else if (request instanceof FormRequest.AddClient) {
            editors.addClient();
        } else if (request instanceof FormRequest.AddFlight) {
            editors.addFlight();
        } else if (request instanceof FormRequest.EditClient edit) {
            Visit visit = day.visits().byId(edit.visit());
            editors.open(
                    Client.isNamedBy(visit)
                            ? new ClientForm(Objects.toString(visit.client()))
                            : new VisitForm(visit.id()));
        } else if (request instanceof FormRequest.AddDependency add) {
            editors.open(DependencyForm.NEW, Entries.NONE.with(DependencyForm.SECOND, add.visit()));
        } else if (request instanceof FormRequest.EditDependency edit) {
            editors.open(DependencyForm.of(day, day.dependencies().get(edit.position())));
        } else if (request instanceof FormRequest.MovePlace move) {
            editors.move(move.place(), move.to());
        } else if (request instanceof FormRequest.EditDay) {
            editors.open(new DayForm(false));
        } else {
            throw new IllegalArgumentException(
                    "No dialog answers " + request.getClass().getSimpleName());
        }
    }

    private static Entries startingAt(Day day, @Nullable Long start) {
        return start == null
                ? Entries.NONE
                : Entries.NONE.with(VisitForm.WINDOWS, List.of(Period.of(day.clock(), start, start + USUAL_WINDOW)));
    }
}
