package org.tandem.ui.commands;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import java.util.UUID;
import java.util.function.Supplier;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.advice.Remedy;
import org.tandem.day.Named;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Remedying;
import org.tandem.placing.Phrases;
import org.tandem.ui.parts.Notices;
import org.tandem.ui.parts.Spans;

/** The ways to cover one uncovered visit, each applied with one click. */
final class RemedyDialog extends Dialog {
    private final Remedying remedying;
    private final Supplier<Actor> actor;
    private final UUID day;
    private final String visit;
    private final Div content = new Div();

    RemedyDialog(Remedying remedying, Supplier<Actor> actor, OpenDay seen, String visit) {
        this.remedying = remedying;
        this.actor = actor;
        this.day = seen.id();
        this.visit = visit;
        setHeaderTitle("Ways to cover " + new Phrases(seen.day()).visit(Named.visit(seen.day(), visit)));
        setWidth("620px");
        content.addClassName("ways");
        add(content);
        getFooter().add(new Button("Close", event -> close()));
        list();
    }

    private void list() {
        Remedying.Ranking ranking = remedying.list(actor.get(), day, visit);
        OrderedList list = new OrderedList();
        ranking.remedies().forEach(remedy -> list.add(item(ranking.revision(), remedy)));
        String lead = ranking.remedies().isEmpty()
                ? "No small change would cover it. Edit it, or cancel it."
                : "The lightest first. Each has been checked against the whole plan.";
        content.removeAll();
        content.add(new Paragraph(lead), list);
    }

    private ListItem item(int revision, Remedy remedy) {
        ListItem item = new ListItem(new Div(Spans.of("action", remedy.action()), Spans.of("aside", remedy.effect())));
        if (actor.get().may(Permission.REMEDY)) {
            String id = remedy.id();
            Button apply = new Button("Apply", event -> apply(revision, id));
            apply.setAriaLabel("Apply: " + remedy.action());
            item.add(apply);
        }
        return item;
    }

    /** A refusal means that the list is out of date. */
    private void apply(int revision, String remedy) {
        try {
            remedying.apply(actor.get(), day, revision, visit, remedy);
            close();
        } catch (RefusedException refusal) {
            Notices.warn(Notices.messageFor(refusal));
            list();
        }
    }
}
