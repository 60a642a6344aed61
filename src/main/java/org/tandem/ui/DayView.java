package org.tandem.ui;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import jakarta.enterprise.context.Dependent;
import java.util.UUID;
import org.tandem.accounts.RefusedException;
import org.tandem.dispatch.OpenDay;
import org.tandem.ui.commands.Commands;
import org.tandem.ui.commands.Questions;
import org.tandem.ui.parts.Notices;

/** The address of one day's board, which can be bookmarked and shared. */
@Route("days/:day")
@Dependent
public final class DayView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Desk desk;
    private final Commands commands;
    private final Questions questions;
    private String title = "Tandem";

    DayView(Desk desk, Commands commands, Questions questions) {
        this.commands = commands;
        this.questions = questions;
        this.desk = desk;
    }

    static RouteParameters parameters(UUID day) {
        return new RouteParameters("day", day.toString());
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        removeAll();
        try {
            OpenDay day = desk.open(dayId(event));
            title = DayPicker.nameOf(day.summary()) + " · Tandem";
            add(new DayScreen(desk, commands, questions, day, this::showGone));
        } catch (RefusedException e) {
            showInstead("This day cannot be opened", Notices.messageFor(e));
        }
    }

    @Override
    public String getPageTitle() {
        return title;
    }

    private void showGone() {
        showInstead("This day has been deleted", "Its plans have gone with it.");
    }

    private void showInstead(String heading, String explanation) {
        title = "Tandem";
        removeAll();
        add(new EmptyScreen(desk, heading, explanation));
    }

    private static UUID dayId(BeforeEnterEvent event) {
        try {
            return UUID.fromString(event.getRouteParameters().get("day").orElseThrow());
        } catch (IllegalArgumentException e) {
            throw RefusedException.notFound("day");
        }
    }
}
