package org.tandem.ui.longterm;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.longterm.OpenPlan;
import org.tandem.store.LongTermSummary;
import org.tandem.ui.Screen;
import org.tandem.ui.parts.Notices;

/** An organisation's long-term plans, one at a time. */
@Route("long-term/:plan?")
@PageTitle("Long-term plan · Tandem")
@Dependent
public final class LongTermView extends Screen implements BeforeEnterObserver {
    private final Office office;
    private final Beginnings beginnings;
    private final Select<LongTermSummary> picker = new Select<>();
    private final PlanMenu menu;
    private final Main page = new Main();

    /** Empty for the first plan. */
    private String wanted = "";

    private @Nullable WeekPane pane;

    LongTermView(Office office) {
        super(office.desk());
        this.office = office;
        beginnings = new Beginnings(office, stored -> go(stored.id()));
        menu = new PlanMenu(office, beginnings, this::refresh);
        picker.setAriaLabel("Long-term plan");
        picker.addClassName("plan-picker");
        picker.setItemLabelGenerator(LongTermSummary::name);
        picker.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                go(event.getValue().id());
            }
        });
        page.addClassName("overview");
        add(topBar(new Links("long-term"), picker, menu), page);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        wanted = event.getRouteParameters().get("plan").orElse("");
        refresh();
    }

    private void go(UUID plan) {
        wanted = plan.toString();
        UI.getCurrent().getPage().getHistory().replaceState(null, "long-term/" + plan);
        refresh();
    }

    private void refresh() {
        try {
            List<LongTermSummary> plans = office.plans().list(office.actor());
            picker.setItems(plans);
            Optional<LongTermSummary> chosen = plans.stream()
                    .filter(plan -> wanted.isEmpty() || plan.id().toString().equals(wanted))
                    .findFirst();
            chosen.ifPresentOrElse(this::show, () -> showInstead(nothingToShow(plans.isEmpty())));
            picker.setVisible(!plans.isEmpty());
        } catch (RefusedException refusal) {
            picker.setVisible(false);
            showInstead(emptyState("This page cannot be shown", Notices.messageFor(refusal)));
        }
    }

    private void show(LongTermSummary chosen) {
        OpenPlan plan = office.plans().open(office.actor(), chosen.id());
        wanted = plan.id().toString();
        picker.setValue(chosen);
        menu.setVisible(true);
        menu.show(plan);
        if (pane == null || !pane.plan().equals(plan.id())) {
            pane = new WeekPane(office, plan, this::refresh);
            page.removeAll();
            page.add(pane);
        }
        pane.show(plan);
    }

    private void showInstead(Div state) {
        pane = null;
        menu.setVisible(false);
        page.removeAll();
        page.add(state);
    }

    private Div nothingToShow(boolean noneAtAll) {
        if (!noneAtAll) {
            return emptyState("There is no such long-term plan", "It may have been deleted. Choose another above.");
        }
        Div state = emptyState(
                "No long-term plan yet",
                "A long-term plan holds the visits and shifts that recur, and fills each day with them.");
        if (office.desk().may(Permission.PLAN)) {
            Button upload = new Button("Upload spreadsheets…", event -> beginnings.fromSpreadsheets());
            upload.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
            Div ways = new Div(
                    upload,
                    new Button("Begin from a day…", event -> beginnings.fromADay()),
                    new Button("Begin empty…", event -> beginnings.empty()));
            ways.addClassName("week-actions");
            state.add(ways);
        }
        return state;
    }
}
