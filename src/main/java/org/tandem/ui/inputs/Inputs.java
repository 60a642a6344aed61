package org.tandem.ui.inputs;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandem.editing.Period;

/** Makes the plain inputs. */
public final class Inputs {
    private Inputs() {}

    /** It tells the server of every key, so that Enter can save what was typed just before it. */
    public static Single<String> text(String label, String placeholder) {
        TextField field = new TextField(label, placeholder);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        field.setAutoselect(true);
        return new Single<>(field, "", text -> text);
    }

    public static Single<Boolean> tick(String label) {
        return new Single<>(new Checkbox(label), false, ticked -> ticked ? "yes" : "no");
    }

    /** Any of a few choices, all in sight. */
    public static <E> Single<Set<E>> ticks(String label, List<E> choices, Function<E, String> words) {
        CheckboxGroup<E> field = new CheckboxGroup<>(label, choices);
        field.setItemLabelGenerator(words::apply);
        return new Single<>(
                field,
                Set.of(),
                chosen -> choices.stream().filter(chosen::contains).map(words).collect(Collectors.joining(", ")));
    }

    /** One of a few choices, of which one is always made. */
    public static <E> Single<E> choice(String label, List<E> choices, Function<E, String> words) {
        Select<E> field = new Select<>();
        field.setLabel(label);
        field.setItems(choices);
        field.setItemLabelGenerator(words::apply);
        return new Single<>(field, choices.get(0), words);
    }

    /** One of many things, found by typing any of the words in its name. Empty until one is chosen. */
    public static Single<String> oneOf(String label, List<String> ids, Function<String, String> names) {
        ComboBox<String> field = searchable(label, ids, names);
        field.addCustomValueSetListener(
                event -> field.setValue(onlyMatch(ids, names, event.getDetail()).orElse(null)));
        return new Single<>(field, "", names);
    }

    /** Any text, with the known ones on offer. */
    public static Single<String> word(String label, Collection<String> known) {
        ComboBox<String> field = searchable(label, known, word -> word);
        field.addCustomValueSetListener(event -> field.setValue(event.getDetail()));
        return new Single<>(field, "", word -> word);
    }

    public static Single<Set<String>> someOf(String label, List<String> ids, Function<String, String> names) {
        MultiSelectComboBox<String> field = several(label, names);
        field.setItems(ids);
        field.addCustomValueSetListener(
                event -> onlyMatch(ids, names, event.getDetail()).ifPresent(field::select));
        return new Single<>(field, Set.of(), chosen -> listed(chosen, names));
    }

    /** Any words, with the known ones on offer. */
    public static Single<Set<String>> words(String label, String placeholder, List<String> known) {
        MultiSelectComboBox<String> field = several(label, word -> word);
        ListDataProvider<String> offered = new ListDataProvider<>(new TreeSet<>(known));
        field.setItems(offered);
        field.setPlaceholder(placeholder);
        field.addCustomValueSetListener(event -> {
            String typed = event.getDetail().strip();
            String word = offered.getItems().stream()
                    .filter(typed::equalsIgnoreCase)
                    .findFirst()
                    .orElse(typed);
            if (!word.isEmpty()) {
                offered.getItems().add(word);
                offered.refreshAll();
                field.select(word);
            }
        });
        return new Single<>(field, Set.of(), chosen -> listed(chosen, word -> word));
    }

    public static Input<Period> period(String fromLabel, String fromBlank, String toLabel, String toBlank) {
        return new Pair<>(
                new Pair.Part<>("from", text(fromLabel, fromBlank), Period::from),
                new Pair.Part<>("to", text(toLabel, toBlank), Period::to),
                Period::new);
    }

    /** Whether each typed word is somewhere in the text. */
    public static boolean matches(String text, String typed) {
        String lower = text.toLowerCase(Locale.ROOT);
        return Pattern.compile("\\s+")
                .splitAsStream(typed.toLowerCase(Locale.ROOT))
                .allMatch(lower::contains);
    }

    static <E> ComboBox<E> searchable(String label, Collection<E> items, Function<E, String> names) {
        ComboBox<E> field = new ComboBox<>(label);
        field.setItemLabelGenerator(names::apply);
        field.setItems((item, typed) -> matches(names.apply(item), typed), items);
        return field;
    }

    private static MultiSelectComboBox<String> several(String label, Function<String, String> names) {
        MultiSelectComboBox<String> field = new MultiSelectComboBox<>(label);
        field.setItemLabelGenerator(names::apply);
        field.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        return field;
    }

    /** So that a few letters and Enter are enough. */
    private static Optional<String> onlyMatch(List<String> ids, Function<String, String> names, String typed) {
        List<String> found = ids.stream()
                .filter(id -> matches(names.apply(id), typed))
                .limit(2)
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static String listed(Set<String> chosen, Function<String, String> names) {
        return chosen.stream().map(names).sorted().collect(Collectors.joining(", "));
    }
}
