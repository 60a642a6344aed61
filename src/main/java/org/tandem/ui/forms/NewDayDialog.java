package org.tandem.ui.forms;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.ExtendedClientDetails;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Consumer;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.editing.DayForm;
import org.tandem.editing.Entries;

/** Asks what an empty day is called and when it is. It proposes tomorrow, in the browser's zone. */
final class NewDayDialog extends FieldsDialog {
    private final Consumer<Entries> add;

    NewDayDialog(Consumer<Entries> add) {
        super("New day", "Add", Layouts.ofDay().fields());
        this.add = add;
    }

    void openForTomorrow() {
        UI.getCurrent().getPage().retrieveExtendedClientDetails(browser -> {
            ZoneId zone = zoneOf(browser);
            Day tomorrow = DayForm.empty(
                    Kind.HOME_CARE, new DayClock(LocalDate.now(zone).plusDays(1), zone));
            openWith(new DayForm(true).entries(tomorrow).orElseThrow(), DayForm.NAME);
        });
    }

    @Override
    void act() {
        add.accept(fields.entries());
        close();
    }

    private static ZoneId zoneOf(ExtendedClientDetails browser) {
        String zone = browser.getTimeZoneId();
        return ZoneId.getAvailableZoneIds().contains(zone) ? ZoneId.of(zone) : ZoneId.systemDefault();
    }
}
