package org.tandem.ui.forms;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.editing.DayForm;
import org.tandem.editing.Entries;
import org.tandem.ui.parts.Browser;

/** Asks what an empty day is called and when it is. It proposes tomorrow, in the browser's zone. */
final class NewDayDialog extends FieldsDialog {
    private final Consumer<Entries> add;

    NewDayDialog(Consumer<Entries> add) {
        super("New day", "Add", Layouts.ofDay().fields());
        this.add = add;
    }

    void openForTomorrow() {
        Browser.withZone(zone -> {
            Day tomorrow = DayForm.empty(
                    Kind.HOME_CARE, new DayClock(LocalDate.now(zone).plusDays(1), zone));
            openWith(new DayForm(true).entries(tomorrow).orElseThrow(), DayForm.NAME);
        });
    }

    @Override
    protected void act() {
        add.accept(fields.entries());
        close();
    }
}
