package org.tandem.ui.forms;

import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Situation;
import org.tandem.dispatch.Amendments;
import org.tandem.dispatch.OpenDay;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.editing.Report;
import org.tandem.repair.incident.Incident;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Inputs;

/** Takes the report of an incident and starts its repair, which the board then shows as a proposal. */
final class IncidentDialog extends FieldsDialog {
    private final DayAtHand day;
    private final Entries blank;
    private final Function<Report, List<Incident>> incidents;

    IncidentDialog(
            DayAtHand day, OpenDay seen, String title, Fields fields, Function<Report, List<Incident>> incidents) {
        super(title, "Propose a repair", fields);
        this.day = day;
        Situation situation = day.situation(seen);
        this.blank = Report.blank(Amendments.editable(seen), situation);
        this.incidents = incidents;
        boolean underway = !blank.get(Report.NOW).isEmpty();
        String hint = underway
                ? "What started before then stays as it is, and nothing is planned earlier."
                : (situation.equals(Situation.AHEAD) ? "The day is a draft" : "The day has not begun")
                        + ", so anything may move. Type a time to keep what starts before it.";
        Div clock = Fields.row(
                fields.tie(
                        Report.NOW,
                        Inputs.text("Done until", underway ? "Now" : "Nothing yet")
                                .narrow()),
                Layouts.note(hint));
        clock.addClassName("done-until");
        fields.add(clock);
    }

    /** With what the dispatcher has pointed at, and the cursor in a field or else on the main button. */
    void ask(Entries known, @Nullable Field<?> first) {
        openWith(blank.with(known), first);
    }

    @Override
    protected void act() {
        OpenDay current = day.open();
        Report report = new Report(Amendments.reportable(current), day.situation(current), blank, fields.entries());
        List<Incident> reported = incidents.apply(report);
        report.refuseIfWrong();
        day.repair(reported, report.statedNow());
        close();
    }
}
