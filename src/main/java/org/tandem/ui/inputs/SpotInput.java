package org.tandem.ui.inputs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.util.Comparator;
import java.util.List;
import org.tandem.day.Day;
import org.tandem.editing.Sites;
import org.tandem.editing.Spot;
import org.tandem.ui.places.PlacePicker;
import org.tandem.ui.places.Suggestions;
import org.tandem.ui.places.Surroundings;

/** One of the day's places or, unless these are fixed, a typed address, typed coordinates or a point on the map. */
public final class SpotInput implements Input<Spot> {
    private final Surroundings surroundings;
    private final Single<Spot> choice;
    private final Suggestions suggestions =
            new Suggestions(house -> set(new Spot(null, house.label(), house.position())));
    private final Div whole;

    public SpotInput(String label, String placeholder, Day day, Surroundings surroundings) {
        this.surroundings = surroundings;
        List<Spot> known = day.places().stream()
                .map(Spot::of)
                .sorted(Comparator.comparing(Spot::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
        ComboBox<Spot> field = Inputs.searchable(label, known, Spot::label);
        field.setPlaceholder(placeholder);
        choice = new Single<>(field, Spot.NONE, Spot::label).onChange(() -> suggestions.removeAll());
        Div row = Fields.row(field);
        if (Sites.areFixed(day)) {
            choice.withHint("Only places in the day's own table of travel times");
        } else {
            field.addCustomValueSetListener(event -> lookUp(Spot.typed(event.getDetail())));
            Button map = new Button("Map", event -> openMap(label));
            map.setAriaLabel(label + " on the map");
            map.addClassName("beside");
            row.add(map);
        }
        whole = new Div(row, suggestions);
    }

    @Override
    public Component component() {
        return whole;
    }

    @Override
    public Spot get() {
        return choice.get();
    }

    @Override
    public void set(Spot spot) {
        choice.set(spot);
    }

    @Override
    public String inWords(Spot spot) {
        return choice.inWords(spot);
    }

    @Override
    public void showMistake(String part, String what) {
        choice.showMistake(part, what);
    }

    @Override
    public void clearMistakes() {
        choice.clearMistakes();
    }

    @Override
    public void focus() {
        choice.focus();
    }

    private void lookUp(Spot typed) {
        set(typed);
        if (typed.position() == null && !typed.equals(Spot.NONE)) {
            suggestions
                    .review(surroundings.find(typed.address()))
                    .ifPresent(house -> set(new Spot(null, typed.address(), house.position())));
        }
    }

    private void openMap(String title) {
        PlacePicker picker = new PlacePicker(surroundings);
        picker.setSpot(get());
        Dialog dialog = new Dialog(picker);
        dialog.setHeaderTitle(title);
        dialog.addClassNames("form-dialog", "with-map");
        dialog.setCloseOnOutsideClick(false);
        Button use = new Button("Use this place", event -> {
            if (!picker.isInvalid()) {
                set(picker.getSpot());
                dialog.close();
            }
        });
        use.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        dialog.getFooter().add(new Button("Cancel", event -> dialog.close()), use);
        dialog.open();
    }
}
