package org.tandem.ui.longterm;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;
import java.util.List;

/** The links at the top of these screens. */
final class Links extends Nav {

    Links(String current) {
        addClassName("overview-links");
        for (Anchor link : List.of(
                new Anchor("long-term", "Long-term plan"),
                new Anchor("settings", "Settings"),
                new Anchor("days", "Board"))) {
            link.getElement().setAttribute("aria-current", link.getHref().equals(current) ? "page" : "false");
            add(link);
        }
    }
}
