package org.tandem.ui.forms;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Named;
import org.tandem.dispatch.OpenDay;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.editing.FlightReport;
import org.tandem.editing.Stands;
import org.tandem.repair.incident.Delay;
import org.tandem.repair.incident.FlightCancellation;
import org.tandem.repair.incident.FlightUpdate;
import org.tandem.repair.incident.StandChange;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Single;

/** Takes news of a flight. It is stored at once, and the board then shows the repair if one helps. */
final class FlightDialog extends FieldsDialog {
    private static final int MOST_SUGGESTED = 14;

    private final DayAtHand atHand;
    private final Day day;
    private final Single<String> which;
    private final Function<FlightReport, FlightUpdate> news;

    private FlightDialog(DayAtHand atHand, String title, String action, Function<FlightReport, FlightUpdate> news) {
        super(title, action, new Fields());
        this.atHand = atHand;
        this.news = news;
        OpenDay open = atHand.open();
        this.day = open.day();
        long now = open.situation().now();
        List<String> ids = day.flights().stream()
                .filter(flight -> !flight.cancelled())
                .sorted(Comparator.comparing((Flight flight) -> flight.expected(Flight.Side.DEPARTURE) < now)
                        .thenComparingLong(flight -> flight.expected(Flight.Side.ARRIVAL)))
                .map(Flight::id)
                .toList();
        which = Inputs.oneOf("Flight", ids, id -> describe(day.flights().byId(id)));
        fields.add(Fields.row(fields.tie(FlightReport.FLIGHT, which)));
    }

    static void delay(DayAtHand day, @Nullable String flight) {
        new FlightDialog(day, "A flight is delayed", "Move its tasks", FlightDialog::delayIn).askForTimes(flight);
    }

    static void standChange(DayAtHand day, @Nullable String flight) {
        new FlightDialog(
                        day,
                        "A flight changes its stand",
                        "Move its tasks",
                        report -> new StandChange(report.flight().id(), report.stand()))
                .askForStand(flight);
    }

    static void cancellation(DayAtHand day, @Nullable String flight) {
        FlightDialog dialog = new FlightDialog(
                day,
                "A flight is cancelled",
                "Cancel the flight",
                report -> new FlightCancellation(report.flight().id()));
        dialog.fields.add(
                Layouts.note("Its tasks leave the day, apart from those that have begun. Undo brings them back."));
        dialog.ask(flight, null);
    }

    @Override
    protected void act() {
        atHand.repair(List.of(news.apply(new FlightReport(atHand.open().day(), fields.entries()))), null);
        close();
    }

    /** Only what has changed is reported, so that newer word of the other time is not overwritten. */
    private static Delay delayIn(FlightReport report) {
        Flight known = report.flight();
        Flight delayed = report.delayed();
        if (delayed.equals(known)) {
            throw new BadInputException(
                    known.has(Flight.Side.ARRIVAL) ? "arrival" : "departure",
                    "Type another time than the expected one.");
        }
        Function<Flight.Side, @Nullable Long> changed =
                side -> Objects.equals(delayed.movement(side), known.movement(side)) ? null : delayed.expected(side);
        return new Delay(known.id(), changed.apply(Flight.Side.ARRIVAL), changed.apply(Flight.Side.DEPARTURE));
    }

    private void askForTimes(@Nullable String id) {
        ExpectedTimes times = new ExpectedTimes(day, fields);
        which.onChange(() -> chosen().ifPresent(times::show));
        which.onUserChange(other -> chosen().ifPresent(flight -> fields.focus(nextMovement(flight))));
        fields.add(Layouts.note("Type the minutes against the timetable, such as +25, or the new time."));
        ask(id, id == null ? null : nextMovement(Named.flight(day, id)));
    }

    private Field<String> nextMovement(Flight flight) {
        boolean isIn = !flight.has(Flight.Side.ARRIVAL)
                || flight.expected(Flight.Side.ARRIVAL)
                        < atHand.open().situation().now();
        return isIn && flight.has(Flight.Side.DEPARTURE) ? FlightReport.DEPARTURE : FlightReport.ARRIVAL;
    }

    private void askForStand(@Nullable String id) {
        Single<String> stand = Inputs.text("New stand", "").narrow();
        Div free = new Div();
        free.addClassName("suggestions");
        which.onChange(() -> chosen().ifPresent(flight -> {
            List<String> stands = Stands.freeFor(day, flight);
            free.setText(stands.isEmpty() ? "No other stand is free then." : "Free then:");
            stands.stream()
                    .limit(MOST_SUGGESTED)
                    .forEach(name -> free.add(new NativeButton(name, event -> {
                        stand.set(name);
                        stand.focus();
                    })));
        }));
        which.onUserChange(other -> stand.focus());
        fields.add(Fields.row(fields.tie(FlightReport.STAND, stand)), free);
        ask(id, FlightReport.STAND);
    }

    /** Without a flight, the cursor starts where one is chosen. */
    private void ask(@Nullable String id, @Nullable Field<?> first) {
        openWith(
                Entries.NONE.with(FlightReport.FLIGHT, Objects.toString(id, "")),
                id == null ? FlightReport.FLIGHT : first);
    }

    private Optional<Flight> chosen() {
        return Optional.of(which.get()).filter(day.flights()::has).map(day.flights()::byId);
    }

    private String describe(Flight flight) {
        return flight.id() + " · stand " + flight.stand() + " · " + Wording.stay(day.clock(), flight);
    }
}
