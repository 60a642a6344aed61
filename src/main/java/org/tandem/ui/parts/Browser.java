package org.tandem.ui.parts;

import com.vaadin.flow.component.UI;
import java.time.ZoneId;
import java.util.function.Consumer;

/** What the user's browser knows. */
public final class Browser {
    private Browser() {}

    /** Gives its time zone, perhaps a moment later, or the server's if Java does not know that one. */
    public static void withZone(Consumer<ZoneId> action) {
        UI.getCurrent().getPage().retrieveExtendedClientDetails(browser -> {
            String zone = browser.getTimeZoneId();
            action.accept(ZoneId.getAvailableZoneIds().contains(zone) ? ZoneId.of(zone) : ZoneId.systemDefault());
        });
    }
}
