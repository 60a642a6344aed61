package org.tandem.ui.templates;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.enterprise.context.Dependent;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Permission;
import org.tandem.airport.AircraftSize;
import org.tandem.airport.ServiceTemplate;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.BadInputException;
import org.tandem.dispatch.Services;
import org.tandem.editing.Entries;
import org.tandem.editing.TemplateForm;
import org.tandem.ui.Desk;
import org.tandem.ui.Screen;
import org.tandem.ui.forms.FieldsDialog;
import org.tandem.ui.parts.Notices;
import org.tandem.ui.parts.Spans;

/** A card for each service template, and one for the sizes of aircraft types. */
@Route("templates")
@PageTitle("Service templates · Tandem")
@Dependent
public final class TemplatesView extends Screen {
    private final Desk user;
    private final Services services;
    private final Main page = new Main();

    TemplatesView(Desk user, Services services) {
        super(user);
        this.user = user;
        this.services = services;
        Anchor here = new Anchor("templates", "Service templates");
        here.getElement().setAttribute("aria-current", "page");
        Nav links = new Nav(here, new Anchor("days", "Board"));
        links.addClassName("overview-links");
        page.addClassNames("overview", "templates");
        add(topBar(links), page);
        redraw();
    }

    private void redraw() {
        page.removeAll();
        if (!user.may(Permission.VIEW)) {
            page.add(emptyState("This page cannot be shown", "Your role may not see the service templates."));
            return;
        }
        ServiceTemplates all = services.templates(user.actor());
        Div lead =
                new Div(new Paragraph("A flight gets its tasks from the template for its airline, or else for its size."
                        + " Changes hold for flights that are uploaded or added from now on."));
        lead.addClassName("lead");
        if (!all.equals(ServiceTemplates.USUAL)) {
            lead.add(button("Reset to the built-in templates…", this::reset));
        }
        page.add(lead);
        all.templates()
                .forEach(template -> page.add(card(template, all.templates().size() > 1)));
        page.add(sizes(all.aircraft()));
    }

    private Section card(ServiceTemplate template, boolean dispensable) {
        String title = TemplateWords.title(template);
        TurnaroundPicture picture = new TurnaroundPicture();
        picture.show(template);
        Entries entries = TemplateForm.entries(template);
        Button delete = button(
                "Delete…",
                () -> FieldsDialog.confirm(
                        "Delete this template?",
                        "“" + title + "” is deleted for everyone. The flights of stored days keep their tasks.",
                        "Delete",
                        () -> delete(template)));
        delete.setEnabled(dispensable);
        return card(
                title,
                picture,
                button("Edit", () -> open(title, template).edit(entries, TemplateForm.SERVICES)),
                button(
                        "Copy for an airline",
                        () -> open("New template", null)
                                .edit(entries.with(TemplateForm.AIRLINE, ""), TemplateForm.AIRLINE)),
                delete);
    }

    private Section sizes(Map<String, AircraftSize> own) {
        Div body = new Div(new Paragraph(Spans.of(
                "aside",
                "The usual ICAO and IATA codes, such as E190, A320 and 77W, are known."
                        + " List a type here if it is not, or to give it another size.")));
        own.forEach((type, size) -> body.add(new Paragraph(type + ": " + TemplateWords.size(size))));
        body.addClassName("sizes");
        Runnable edit =
                () -> new SizesDialog(sizes -> change(all -> new ServiceTemplates(all.templates(), sizes))).edit(own);
        return card("Sizes of aircraft types", body, button("Edit", edit));
    }

    private static Section card(String title, Component body, Button... actions) {
        Div heading = new Div(new H2(title));
        heading.add(actions);
        heading.addClassName("card-heading");
        Section card = new Section(heading, body);
        card.addClassName("card");
        card.getElement().setAttribute("aria-label", title);
        return card;
    }

    private Button button(String label, Runnable action) {
        Button button = new Button(label, event -> action.run());
        button.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
        button.setVisible(user.may(Permission.PLAN));
        return button;
    }

    private TemplateDialog open(String title, @Nullable ServiceTemplate replaced) {
        return new TemplateDialog(title, entries -> change(all -> TemplateForm.save(all, replaced, entries)));
    }

    private void delete(ServiceTemplate template) {
        try {
            change(all -> TemplateForm.delete(all, template));
        } catch (BadInputException e) {
            Notices.warn(e.mistakes().get(0).what());
        }
    }

    private void reset() {
        FieldsDialog.confirm(
                "Reset the templates?",
                "Your own templates and sizes are deleted for everyone. This cannot be undone.",
                "Reset",
                () -> {
                    services.reset(user.actor());
                    redraw();
                });
    }

    /** On the templates as they are stored now, so that a colleague's change to another one is kept. */
    private void change(UnaryOperator<ServiceTemplates> change) {
        try {
            services.replace(user.actor(), change.apply(services.templates(user.actor())));
            Notices.tell("Saved.");
        } finally {
            redraw();
        }
    }
}
