package org.tandem.ui.overview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tandem.advice.FlightRisk;
import org.tandem.advice.Shortage;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Visit;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.FlightWatch;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Overview;
import org.tandem.dispatch.Scope;
import org.tandem.placing.Phrases;
import org.tandem.ui.Desk;
import org.tandem.ui.drawing.Wording;

/** The flights at risk on the left, and the teams that are missing on the right. */
@Route("overview/flights")
@PageTitle("Flights at risk · Tandem")
@Dependent
public final class FlightsView extends OverviewScreen {
    private static final int DAYS_AHEAD = 6;

    private final FlightWatch watch;
    private final WatchList risks = new WatchList("Flights at risk", "No flight is at risk.");
    private final WatchList shortages = new WatchList("Missing teams", "No team is missing.");
    private final Div panes = new Div(risks, shortages);

    FlightsView(Desk user, Days days, Overview overview, FlightWatch watch) {
        super(user, days, overview, 0, DAYS_AHEAD);
        this.watch = watch;
        panes.addClassNames("backlog-panes", "flight-watch");
    }

    @Override
    Component contentFor(Scope scope) {
        List<FlightWatch.Outlook> outlooks = watch.within(user.actor(), scope);
        if (outlooks.isEmpty()) {
            return emptyState(
                    "No flights between these dates",
                    "Choose other dates, or ask a dispatcher to upload a flight schedule.");
        }
        String note = outlooks.size() < FlightWatch.MOST_DAYS ? "" : "of the first " + FlightWatch.MOST_DAYS + " days";
        risks.show(
                note,
                outlooks.stream()
                        .map(day -> group(day.open(), day.risks().stream().map(risk -> line(day.open(), risk))))
                        .toList());
        shortages.show(
                note,
                outlooks.stream()
                        .map(day -> group(day.open(), day.shortages().stream().map(lack -> line(day.open(), lack))))
                        .toList());
        return panes;
    }

    @Override
    boolean filtersByTeam() {
        return false;
    }

    private static WatchList.Group group(OpenDay open, Stream<WatchList.Line> lines) {
        return new WatchList.Group(
                (open.day().name() + " · " + ItemWords.date(open.summary())).strip(),
                open.plan() != null,
                lines.toList());
    }

    private static WatchList.Line line(OpenDay open, FlightRisk risk) {
        Flight flight = risk.flight();
        return new WatchList.Line(
                ItemWords.boardPath(open.summary(), "flight", flight.id()),
                open.day().clock().show(risk.time()),
                flight.id(),
                "stand " + flight.stand() + " · " + flight.aircraft() + " · "
                        + Wording.stay(open.day().clock(), flight),
                Wording.risk(risk.gravest()),
                risk.reasons().stream().map(FlightRisk.Reason::sentence).collect(Collectors.joining(" ")));
    }

    private static WatchList.Line line(OpenDay open, Shortage shortage) {
        Day day = open.day();
        List<String> tasks = shortage.tasks().stream()
                .map(day.visits()::byId)
                .map(Visit::title)
                .toList();
        return new WatchList.Line(
                ItemWords.boardPath(open.summary(), "visit", shortage.tasks().get(0)),
                Wording.span(day.clock(), shortage.from(), shortage.to()),
                Wording.workers(day.kind(), shortage.teams())
                        + (shortage.skills().isEmpty() ? "" : " with " + Phrases.list(shortage.skills())),
                "",
                "",
                "For " + Phrases.list(tasks) + ".");
    }
}
