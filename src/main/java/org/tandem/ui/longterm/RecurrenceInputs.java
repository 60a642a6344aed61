package org.tandem.ui.longterm;

import static org.tandem.ui.inputs.Fields.fold;
import static org.tandem.ui.inputs.Fields.row;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.editing.AbsencesForm;
import org.tandem.editing.Entries;
import org.tandem.editing.Period;
import org.tandem.editing.RecurrenceFields;
import org.tandem.editing.RecurrenceFields.Cycle;
import org.tandem.recurrence.Recurrence;
import org.tandem.ui.inputs.DateInput;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Input;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Pair;
import org.tandem.ui.inputs.Rows;
import org.tandem.ui.inputs.Single;

/** Lays out the fields that say when a visit or a shift recurs. */
final class RecurrenceInputs {
    private RecurrenceInputs() {}

    static Component tiedTo(Fields fields, Entries shown) {
        Component anchor = fields.tie(RecurrenceFields.ANCHOR, DateInput.labelled("A date in one of them"));
        Single<Cycle> cycle = Inputs.choice("Weeks", Cycle.all(), RecurrenceInputs::words);
        cycle.onChange(() -> anchor.setVisible(cycle.get().every() > 1));
        Div all = new Div(
                row(fields.tie(
                        RecurrenceFields.WEEKDAYS,
                        Inputs.ticks("Recurs on", List.of(DayOfWeek.values()), Recurrence::spell))),
                row(fields.tie(RecurrenceFields.CYCLE, cycle), anchor),
                fold(
                        "Dates",
                        summary(shown),
                        row(
                                fields.tie(RecurrenceFields.FROM, DateInput.labelled("Valid from")),
                                fields.tie(RecurrenceFields.UNTIL, DateInput.labelled("Valid until"))),
                        fields.tie(
                                RecurrenceFields.ALSO_ON,
                                new Rows<>("single date", 0, "", () -> DateInput.labelled("Also on"))),
                        fields.tie(
                                RecurrenceFields.NOT_ON,
                                new Rows<>("date to skip", 0, "", () -> DateInput.labelled("Not on")))));
        all.addClassName("recurrence");
        return all;
    }

    /** A pause's dates and its reason. */
    static Input<AbsencesForm.Away> pause() {
        Input<Period> dates = new Pair<>(
                new Pair.Part<>("from", DateInput.labelled("From"), Period::from),
                new Pair.Part<>("to", DateInput.labelled("Until"), Period::to),
                Period::new);
        return new Pair<>(
                new Pair.Part<>("dates", dates, AbsencesForm.Away::dates),
                new Pair.Part<>("reason", Inputs.text("Reason", "Optional").narrow(), AbsencesForm.Away::reason),
                AbsencesForm.Away::new);
    }

    private static String words(Cycle cycle) {
        return switch (cycle.parity()) {
            case EVEN -> "Even week numbers";
            case ODD -> "Odd week numbers";
            case ANY -> cycle.every() == 1 ? "Every week" : "Every " + cycle.every() + " weeks";
        };
    }

    private static String summary(Entries shown) {
        String said = Stream.of(
                        Map.entry("from ", shown.get(RecurrenceFields.FROM)),
                        Map.entry("until ", shown.get(RecurrenceFields.UNTIL)),
                        Map.entry("also ", String.join(", ", shown.get(RecurrenceFields.ALSO_ON))),
                        Map.entry("not ", String.join(", ", shown.get(RecurrenceFields.NOT_ON))))
                .filter(part -> !part.getValue().isEmpty())
                .map(part -> part.getKey() + part.getValue())
                .collect(Collectors.joining("; "));
        return said.isEmpty() ? "First, last, single and skipped dates" : said;
    }
}
