package org.tandem.ui.inputs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tandem.day.Mistake;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.ui.parts.Spans;

/** The inputs of one form, each tied to its field. Entries that no input is tied to are passed through unchanged. */
public final class Fields extends Div {
    private final Map<String, Tie<?>> ties = new LinkedHashMap<>();
    private Entries given = Entries.NONE;

    private record Tie<E>(Field<E> field, Input<E> input) {
        Entries into(Entries entries) {
            return entries.with(field, input.get());
        }

        void show(Entries entries) {
            input.set(entries.get(field));
        }

        String inWords(Entries entries) {
            return input.inWords(entries.get(field));
        }
    }

    public Fields() {
        addClassName("fields");
    }

    /** Components side by side. */
    public static Div row(Component... components) {
        Div row = new Div(components);
        row.addClassName("form-row");
        return row;
    }

    /** Rarely needed components under a heading. It opens by itself to show a mistake. */
    public static Details fold(String heading, String contents, Component... components) {
        return new Details(new Span(new Span(heading), Spans.of("aside", contents)), components);
    }

    /** The input's component, for the caller to place. */
    public <E> Component tie(Field<E> field, Input<E> input) {
        ties.put(field.name(), new Tie<>(field, input));
        return input.component();
    }

    public Entries entries() {
        Entries entries = given;
        for (Tie<?> tie : ties.values()) {
            entries = tie.into(entries);
        }
        return entries;
    }

    /** Fills in the fields that the entries have, and leaves the others. */
    public void show(Entries entries) {
        given = given.with(entries);
        tiesOf(entries).forEach(tie -> tie.show(entries));
    }

    public List<String> inWords(Entries entries) {
        return tiesOf(entries).map(tie -> tie.inWords(entries)).toList();
    }

    /** Shows each mistake at its field instead of the earlier ones, and returns those that belong to no field. */
    public List<Mistake> showMistakes(List<Mistake> mistakes) {
        ties.values().forEach(tie -> tie.input().clearMistakes());
        List<Mistake> elsewhere = new ArrayList<>();
        for (Mistake mistake : mistakes) {
            Tie<?> tie = ties.get(head(mistake.where()));
            if (tie == null) {
                elsewhere.add(mistake);
            } else {
                tie.input().showMistake(tail(mistake.where()), mistake.what());
                Optional.ofNullable(tie.input().component().findAncestor(Details.class))
                        .ifPresent(fold -> fold.setOpened(true));
            }
        }
        if (!mistakes.isEmpty()) {
            getElement().executeJs("""
                    setTimeout(() => {
                      const first = this.querySelector('[invalid], .mistake:not(:empty)');
                      first?.focus();
                      first?.scrollIntoView({block: 'nearest'});
                    })""");
        }
        return elsewhere;
    }

    public void focus(Field<?> field) {
        Objects.requireNonNull(ties.get(field.name())).input().focus();
    }

    /** What stands before the first dot. */
    static String head(String where) {
        int dot = where.indexOf('.');
        return dot < 0 ? where : where.substring(0, dot);
    }

    static String tail(String where) {
        int dot = where.indexOf('.');
        return dot < 0 ? "" : where.substring(dot + 1);
    }

    private Stream<Tie<?>> tiesOf(Entries entries) {
        return ties.values().stream().filter(tie -> entries.fields().contains(tie.field()));
    }
}
