package org.tandem.ui.forms;

import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.editing.ClockText;
import org.tandem.editing.FlightReport;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Single;

/** The two times of a delay. Each says how it was read, and a late arrival moves the departure if it must. */
final class ExpectedTimes {
    private final Day day;
    private final Fields fields;
    private final Single<String> arrival = Inputs.text("Arrives", "");
    private final Single<String> departure = Inputs.text("Departs", "");

    /** Once the dispatcher has typed the departure, it is left alone. */
    private boolean departureTyped;

    /** Adds its inputs to the fields. */
    ExpectedTimes(Day day, Fields fields) {
        this.day = day;
        this.fields = fields;
        fields.add(
                Fields.row(fields.tie(FlightReport.ARRIVAL, arrival), fields.tie(FlightReport.DEPARTURE, departure)));
        arrival.onUserChange(text -> explain());
        departure.onUserChange(text -> {
            departureTyped = true;
            explain();
        });
    }

    void show(Flight flight) {
        departureTyped = false;
        arrival.set("");
        departure.set("");
        arrival.component().setVisible(flight.has(Flight.Side.ARRIVAL));
        departure.component().setVisible(flight.has(Flight.Side.DEPARTURE));
        explain();
    }

    private void explain() {
        try {
            if (!departureTyped) {
                departure.set("");
                report().knockOn().map(new ClockText(day.clock())::show).ifPresent(departure::set);
            }
            Flight delayed = report().delayed();
            arrival.withHint(hint(delayed.arrival()));
            departure.withHint(hint(delayed.departure())
                    + (departureTyped || departure.get().isEmpty() ? "" : ". Its tasks need until then"));
        } catch (BadInputException halfTyped) {
            // The mistake is shown if it is still there when the dialog is submitted.
        }
    }

    private FlightReport report() {
        return new FlightReport(day, fields.entries());
    }

    private String hint(Flight.@Nullable Movement movement) {
        return movement == null ? "" : Wording.movement(day.clock(), movement);
    }
}
