package org.tandem.ui.overview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.time.LocalDate;
import java.util.SortedMap;
import org.tandem.advice.Performance;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.Overview;
import org.tandem.dispatch.Scope;
import org.tandem.ui.Desk;

/** Coverage, travel, preferred workers and load, by day. */
@Route("overview/charts")
@PageTitle("Charts · Tandem")
@Dependent
public final class ChartsView extends OverviewScreen {
    private static final int DAYS_BACK = 27;
    private static final int DAYS_AHEAD = 6;

    private final ChartsElement charts = new ChartsElement();

    ChartsView(Desk user, Days days, Overview overview) {
        super(user, days, overview, DAYS_BACK, DAYS_AHEAD);
    }

    @Override
    Component contentFor(Scope scope) {
        SortedMap<LocalDate, Performance> figures = overview.byDate(user.actor(), scope);
        if (figures.isEmpty()) {
            return emptyState(
                    "No plans between these dates",
                    "Choose other dates or another team. A day is charted once it has a plan.");
        }
        charts.getElement()
                .setAttribute(
                        "figures",
                        Charts.of(figures, overview.trade(user.actor(), scope)).json());
        return charts;
    }

    /** frontend/src/charts. */
    @Tag("tandem-charts")
    private static final class ChartsElement extends Component {}
}
