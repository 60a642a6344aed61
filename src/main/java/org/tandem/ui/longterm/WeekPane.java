package org.tandem.ui.longterm;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.theme.lumo.LumoIcon;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.UUID;
import org.tandem.accounts.Permission;
import org.tandem.day.Kind;
import org.tandem.editing.DependencyForm;
import org.tandem.editing.VisitForm;
import org.tandem.editing.WorkerForm;
import org.tandem.longterm.OpenPlan;
import org.tandem.recurrence.Absence;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.parts.Spans;

/** A plan's week with its tools. What is searched for and which week is shown outlast a change to the plan. */
final class WeekPane extends Div {
    /** A district's plan has hundreds of clients, and a page of them all would be slow to draw. */
    private static final int GROUPS_AT_A_TIME = 30;

    private final Office office;
    private final Runnable onChanged;
    private final boolean mayPlan;
    private final Tab workers = new Tab();
    private final Tabs tabs = new Tabs(new Tab("Clients"), workers);
    private final TextField search = new TextField();
    private final Span week = Spans.of("week-number", "");
    private final Div actions = new Div();
    private final Div banner = new Div();
    private final Div sheet = new Div();

    private OpenPlan seen;
    private LocalDate monday;
    private int most = GROUPS_AT_A_TIME;

    WeekPane(Office office, OpenPlan first, Runnable onChanged) {
        this.office = office;
        this.onChanged = onChanged;
        this.mayPlan = office.desk().may(Permission.PLAN);
        this.seen = first;
        this.monday = today().with(DayOfWeek.MONDAY);
        addClassNames("card", "week-pane");

        search.setPlaceholder("Search");
        search.setAriaLabel("Search");
        search.setPrefixComponent(LumoIcon.SEARCH.create());
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(event -> drawFromTheTop());
        tabs.addSelectedChangeListener(event -> drawFromTheTop());

        Div tools = new Div(
                tabs,
                search,
                step(LumoIcon.ANGLE_LEFT, "Previous week", -1),
                week,
                step(LumoIcon.ANGLE_RIGHT, "Next week", 1),
                actions);
        tools.addClassName("week-tools");
        actions.addClassName("week-actions");
        banner.addClassName("lagging");
        banner.getElement().setAttribute("role", "status");
        sheet.addClassName("week-sheet");
        add(tools, banner, sheet);
    }

    UUID plan() {
        return seen.id();
    }

    void show(OpenPlan plan) {
        seen = plan;
        workers.setLabel(Wording.capitalised(plan.plan().pattern().kind().workers(2)));
        showActions();
        showLagging();
        draw();
    }

    private void showActions() {
        Kind kind = seen.plan().pattern().kind();
        PlanEditors editors = editors();
        Button fill = new Button("Fill the days…", event -> {
            LocalDate from = monday.isAfter(today()) ? monday : today().plusDays(1);
            new DayDialogs(office, seen, onChanged).fill(from, from.plusWeeks(1).minusDays(1));
        });
        fill.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        actions.removeAll();
        actions.setVisible(mayPlan);
        actions.add(
                new Button("Add a " + kind.visits(1) + "…", event -> editors.open(new VisitForm(null))),
                new Button("Add a " + kind.workers(1) + "…", event -> editors.open(new WorkerForm(null))),
                new Button("Add a link…", event -> editors.open(DependencyForm.NEW)),
                fill);
    }

    private void showLagging() {
        int count = office.updates().lagging(office.actor(), seen.id()).size();
        banner.removeAll();
        banner.setVisible(count > 0);
        Button review = new Button(
                "Review and update…",
                event -> new DayDialogs(office, seen, onChanged)
                        .review(office.updates().lagging(office.actor(), seen.id())));
        review.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
        banner.add(
                new Span(Wording.counted(count, "filled day") + (count == 1 ? " differs" : " differ")
                        + " from this plan."),
                review);
    }

    private void drawFromTheTop() {
        most = GROUPS_AT_A_TIME;
        draw();
    }

    private void draw() {
        week.setText(
                "Week " + monday.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) + ", " + monday.get(IsoFields.WEEK_BASED_YEAR));
        Absence.Party party = workers.isSelected() ? Absence.Party.WORKER : Absence.Party.CLIENT;
        List<Group> all = Group.of(seen.plan(), party);
        List<Group> found = all.stream()
                .filter(group -> Inputs.matches(group.text(), search.getValue()))
                .toList();

        WeekTable table = new WeekTable(seen.plan(), monday, mayPlan ? editors() : null);
        table.showHeadings(party, office.fills().list(office.actor(), seen.id(), monday), today());
        found.stream().limit(most).forEach(table::show);
        sheet.removeAll();
        sheet.add(table);
        if (found.isEmpty()) {
            sheet.add(new Paragraph(
                    all.isEmpty()
                            ? "Nobody yet. Add the first with the buttons above."
                            : "Nothing matches the search."));
        } else if (found.size() > most) {
            sheet.add(new Paragraph(new Button("Show more of the other " + (found.size() - most), event -> {
                most += GROUPS_AT_A_TIME;
                draw();
            })));
        }
    }

    private Button step(LumoIcon icon, String label, int weeks) {
        Button button = new Button(icon.create(), event -> {
            monday = monday.plusWeeks(weeks);
            draw();
        });
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
        button.setAriaLabel(label);
        return button;
    }

    private PlanEditors editors() {
        return new PlanEditors(office, seen, onChanged);
    }

    private LocalDate today() {
        return office.fills().today(seen.plan());
    }
}
