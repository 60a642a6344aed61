package org.tandem.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import jakarta.enterprise.context.Dependent;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.tandem.accounts.Permission;
import org.tandem.accounts.Role;
import org.tandem.store.DaySummary;

/** Leads straight to the most relevant day, or says how to get a first one. A supervisor begins at the overview. */
@Route("")
@RouteAlias("days")
@PageTitle("Tandem")
@Dependent
public final class StartView extends Div implements BeforeEnterObserver {
    private final Desk desk;

    StartView(Desk desk) {
        this.desk = desk;
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (desk.actor().role() == Role.SUPERVISOR
                && event.getLocation().getPath().isEmpty()) {
            event.forwardTo(Screen.OVERVIEW);
            return;
        }
        Optional<DaySummary> day = RelevantDay.among(desk.days(), LocalDate.now(ZoneId.systemDefault()));
        if (day.isPresent()) {
            event.forwardTo(DayView.class, DayView.parameters(day.get().id()));
            return;
        }
        removeAll();
        if (desk.may(Permission.UPLOAD)) {
            add(
                    new EmptyScreen(
                            desk,
                            "No days yet",
                            "Upload spreadsheets with the workers on duty and the visits to make. Tandem then plans who goes where, and when."));
        } else if (desk.may(Permission.VIEW)) {
            add(new EmptyScreen(desk, "No days yet", "Ask a dispatcher to upload one, then reload this page."));
        } else {
            add(new EmptyScreen(
                    desk, "Your role cannot see the board", "If you need it, ask an administrator for another role."));
        }
    }
}
