package org.tandem.ui.longterm;

import static org.tandem.ui.inputs.Fields.row;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.List;
import java.util.stream.Stream;
import org.tandem.accounts.Permission;
import org.tandem.continuity.Strength;
import org.tandem.day.Balance;
import org.tandem.dispatch.Policies;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.files.Keyword;
import org.tandem.store.Policy;
import org.tandem.ui.Desk;
import org.tandem.ui.Screen;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.parts.Notices;

/** How the organisation wants its days planned. */
@Route("settings")
@PageTitle("Settings · Tandem")
@Dependent
public final class SettingsView extends Screen {
    private static final Field<Balance> BALANCE = new Field<>("balance");
    private static final Field<Strength> CONTINUITY = new Field<>("continuity");
    private static final Field<Integer> DAYS = new Field<>("continuityDays");
    private static final List<Integer> USUAL_DAYS = List.of(7, 14, 28, Policies.MOST_DAYS_BACK);

    private final Desk user;
    private final Policies policies;
    private final Fields fields = new Fields();

    SettingsView(Desk user, Policies policies) {
        super(user);
        this.user = user;
        this.policies = policies;
        Main page = new Main(
                user.may(Permission.VIEW)
                        ? form()
                        : emptyState("This page cannot be shown", "Your role cannot see the settings."));
        page.addClassName("overview");
        add(topBar(new Links("settings")), page);
    }

    private Div form() {
        Policy policy = policies.of(user.actor());
        List<Integer> days = Stream.concat(USUAL_DAYS.stream(), Stream.of(policy.continuityDays()))
                .distinct()
                .sorted()
                .toList();
        fields.add(
                new H2("Preference or travel"),
                new Paragraph(
                        "Each new day starts with this balance, unless it brings weights of its own. A dispatcher can choose another beside Optimise. Covering the visits always comes first."),
                row(fields.tie(
                        BALANCE, Inputs.choice("Balance for new days", List.of(Balance.values()), Balance::label))),
                new H2("Continuity of care"),
                new Paragraph(
                        "Optimising and repairs favour the carers who saw a client lately. Stated preferences and bars go first."),
                row(
                        fields.tie(
                                CONTINUITY, Inputs.choice("Strength", List.of(Strength.values()), SettingsView::words)),
                        fields.tie(
                                DAYS,
                                Inputs.choice("Looking back", days, count -> Wording.counted(count, "day"))
                                        .narrow())));
        fields.show(Entries.NONE
                .with(BALANCE, policy.balance())
                .with(CONTINUITY, policy.continuity())
                .with(DAYS, policy.continuityDays()));
        Button save = new Button("Save", event -> save());
        save.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        save.setVisible(user.may(Permission.PLAN));
        fields.setEnabled(save.isVisible());
        Div card = new Div(fields, save);
        card.addClassNames("card", "settings");
        return card;
    }

    private void save() {
        Entries chosen = fields.entries();
        policies.set(user.actor(), new Policy(chosen.get(BALANCE), chosen.get(CONTINUITY), chosen.get(DAYS)));
        Notices.tell("Saved for " + user.actor().organisationName() + ".");
    }

    private static String words(Strength strength) {
        String name = Wording.capitalised(Keyword.of(strength));
        return strength == Strength.OFF ? name : name + ": worth up to " + strength.minutes() + " min of travel";
    }
}
