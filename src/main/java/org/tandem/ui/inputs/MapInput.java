package org.tandem.ui.inputs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import org.tandem.editing.Spot;
import org.tandem.ui.parts.Spans;
import org.tandem.ui.places.PlacePicker;
import org.tandem.ui.places.Surroundings;

/** A place picker as a form's own field. */
public final class MapInput implements Input<Spot> {
    private final PlacePicker picker;
    private final Span mistake = Spans.of("mistake", "");
    private final Div whole;

    public MapInput(Surroundings surroundings) {
        picker = new PlacePicker(surroundings);
        whole = new Div(picker, mistake);
    }

    @Override
    public Component component() {
        return whole;
    }

    /** Without a position while the typed coordinates make no sense, so that the old one is not saved in their name. */
    @Override
    public Spot get() {
        Spot spot = picker.getSpot();
        return picker.isInvalid() ? new Spot(null, spot.address(), null) : spot;
    }

    @Override
    public void set(Spot spot) {
        picker.setSpot(spot);
    }

    @Override
    public String inWords(Spot spot) {
        return spot.label() + (spot.position() == null ? "" : " at " + Spot.coordinates(spot.position()));
    }

    @Override
    public void showMistake(String part, String what) {
        mistake.setText(what);
    }

    @Override
    public void clearMistakes() {
        mistake.setText("");
    }

    @Override
    public void focus() {
        whole.getElement().executeJs("setTimeout(() => this.querySelector('.marker, input').focus())");
    }
}
