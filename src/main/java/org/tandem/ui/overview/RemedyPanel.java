package org.tandem.ui.overview;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.advice.Remedy;
import org.tandem.dispatch.Backlog;
import org.tandem.dispatch.Edited;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Remedying;
import org.tandem.ui.Desk;
import org.tandem.ui.parts.Notices;
import org.tandem.ui.parts.Spans;

/**
 * One uncovered visit with its ranked remedies. Once one is applied, the panel offers to undo it and does not move on
 * by itself, so that a second click cannot land on another visit's remedy.
 */
final class RemedyPanel extends Section {
    private final Desk user;
    private final Remedying remedying;
    private final Runnable onChange;
    private Backlog.@Nullable Item subject;
    private boolean applied;

    /** All that the panel shows, so that it is redrawn only when that differs. */
    private List<Object> shown = List.of();

    RemedyPanel(Desk user, Remedying remedying, Runnable onChange) {
        this.user = user;
        this.remedying = remedying;
        this.onChange = onChange;
        addClassNames("card", "remedies");
        getElement().setAttribute("aria-label", "Remedies");
    }

    Backlog.@Nullable Item subject() {
        return subject;
    }

    /** Stays with its visit for as long as that is uncovered. It begins with the most important. */
    void follow(List<Backlog.Item> items) {
        String key = subject == null ? null : ItemWords.key(subject);
        Optional<Backlog.Item> same =
                items.stream().filter(item -> ItemWords.key(item).equals(key)).findFirst();
        if (same.isPresent()) {
            show(same.get());
        } else if (shown.isEmpty() && !items.isEmpty()) {
            show(items.get(0));
        } else if (!applied) {
            String hint = items.isEmpty()
                    ? "There is nothing to remedy."
                    : "Choose one from the list to see what would cover it.";
            if (isNew(List.of(hint))) {
                add(new Paragraph(Spans.of("aside", hint)));
            }
        }
    }

    void show(Backlog.Item item) {
        subject = item;
        applied = false;
        Remedying.Ranking ranking =
                remedying.list(user.actor(), item.day().id(), item.visit().id());
        List<String> words = ranking.remedies().stream()
                .map(remedy -> remedy.action() + remedy.effect())
                .toList();
        if (!isNew(List.of(item, ranking.revision(), words))) {
            return;
        }
        addHeading(item);
        add(new Paragraph(item.why().message()), new H3("Remedies, the lightest first"));
        OrderedList list = new OrderedList();
        ranking.remedies().forEach(remedy -> list.add(row(item, ranking.revision(), remedy)));
        add(
                words.isEmpty()
                        ? new Paragraph(Spans.of(
                                "aside",
                                "No small change would cover it. A dispatcher can edit or cancel it on the board."))
                        : list);
    }

    private boolean isNew(List<Object> content) {
        boolean differs = !content.equals(shown);
        if (differs) {
            shown = content;
            removeAll();
        }
        return differs;
    }

    private void addHeading(Backlog.Item item) {
        Div heading = new Div(
                new H2(ItemWords.title(item)),
                ItemWords.rank(item),
                new Anchor(ItemWords.boardPath(item), "Open on the board"));
        heading.addClassName("card-heading");
        add(
                heading,
                new Paragraph(Spans.of(
                        "aside",
                        ItemWords.context(item) + " · " + ItemWords.date(item.day()) + " · reserved "
                                + ItemWords.reserved(item))));
    }

    private ListItem row(Backlog.Item item, int revision, Remedy remedy) {
        String id = remedy.id();
        String action = remedy.action();
        String effect = remedy.effect();
        ListItem row = new ListItem(new Div(Spans.of("action", action), Spans.of("effect", effect)));
        if (user.may(Permission.REMEDY)) {
            Button apply = new Button(
                    "Apply",
                    event -> attempt(() -> {
                        Edited edited = remedying.apply(
                                user.actor(),
                                item.day().id(),
                                revision,
                                item.visit().id(),
                                id);
                        showApplied(item, action + ". " + effect, edited.day());
                    }));
            apply.setAriaLabel("Apply: " + action);
            row.add(apply);
        }
        return row;
    }

    private void showApplied(Backlog.Item item, String what, OpenDay after) {
        UUID day = after.id();
        int revision = after.revision();
        applied = true;
        shown = List.of(what);
        removeAll();
        addHeading(item);
        Button undo = new Button("Undo", event -> attempt(() -> remedying.undo(user.actor(), day, revision)));
        Div done = new Div(Spans.of("good", "Covered"), new Paragraph(what));
        if (after.publication() != null) {
            done.add(new Paragraph(Spans.of(
                    "aside",
                    "The %s see it once a dispatcher publishes the day again."
                            .formatted(item.day().kind().workers(2)))));
        }
        done.add(undo);
        done.addClassName("applied");
        done.getElement().setAttribute("role", "status");
        add(done);
        done.getElement().setAttribute("tabindex", "-1");
        done.getElement().callJsFunction("focus");
    }

    /** A refusal means that the page is behind, so it is redrawn either way. */
    private void attempt(Runnable change) {
        try {
            change.run();
        } catch (RefusedException refusal) {
            Notices.warn(Notices.messageFor(refusal));
        }
        onChange.run();
    }
}
