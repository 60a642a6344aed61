package org.tandem.ui.overview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import org.tandem.dispatch.Backlog;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.Overview;
import org.tandem.dispatch.Remedying;
import org.tandem.dispatch.Scope;
import org.tandem.ui.Desk;

/** The uncovered work of several days on the left, and what to do about one visit on the right. */
@Route("overview")
@PageTitle("Uncovered work · Tandem")
@Dependent
public final class UncoveredView extends OverviewScreen {
    private static final int DAYS_AHEAD = 6;

    private final BacklogList list = new BacklogList(this::choose);
    private final RemedyPanel panel;
    private final Div panes;

    UncoveredView(Desk user, Days days, Overview overview, Remedying remedying) {
        super(user, days, overview, 0, DAYS_AHEAD);
        panel = new RemedyPanel(user, remedying, this::redraw);
        panes = new Div(list, panel);
        panes.addClassName("backlog-panes");
    }

    @Override
    Component contentFor(Scope scope) {
        Backlog backlog = overview.backlog(user.actor(), scope);
        if (backlog.plannedDays() == 0 && backlog.unplanned().isEmpty()) {
            return emptyState(
                    "No days between these dates", "Choose other dates, or ask a dispatcher to upload a day.");
        }
        list.show(backlog);
        panel.follow(backlog.items());
        list.mark(panel.subject());
        return panes;
    }

    private void choose(Backlog.Item item) {
        panel.show(item);
        list.mark(item);
    }
}
