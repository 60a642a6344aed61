package org.tandem.ui.places;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Position;
import org.tandem.editing.Spot;
import org.tandem.travel.Address;

/**
 * Lets someone say where a place is: by its address, by its coordinates, or by moving a marker with the mouse, a finger
 * or the arrow keys. Moving the marker keeps the address, which is how a wrongly found one is put right.
 */
public final class PlacePicker extends Div {
    private final Surroundings surroundings;
    private final TextField address = new TextField("Address");
    private final TextField coordinates = new TextField("Latitude, longitude");
    private final Suggestions suggestions = new Suggestions(this::take);
    private final PickerMap map;
    private Spot given = Spot.NONE;
    private @Nullable Position position;

    public PlacePicker(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.map = new PickerMap(surroundings, this::moveTo);
        address.setPlaceholder("Street and number, then Enter");
        address.addClassName("wide");
        address.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                lookUp();
            }
        });
        coordinates.setManualValidation(true);
        coordinates.setErrorMessage("Type them as in 55.6761, 12.5683.");
        coordinates.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                readCoordinates();
            }
        });
        Div fields = new Div(address, coordinates);
        fields.addClassName("form-row");
        addClassName("place-picker");
        add(fields, suggestions, map);
    }

    /** The spot that was set, as long as nothing is changed, and otherwise a new one. It may lack a position. */
    public Spot getSpot() {
        boolean untouched = address.getValue().equals(given.address()) && Objects.equals(position, given.position());
        return untouched ? given : new Spot(null, address.getValue().strip(), position);
    }

    /** An address without a position is looked up. */
    public void setSpot(Spot spot) {
        given = spot;
        address.setValue(spot.address());
        moveTo(spot.position());
        map.mark(position);
        if (position == null) {
            lookUp();
        }
    }

    /** Puts the marker on the likeliest house for a doubtful address, and offers all that it may mean. */
    public void propose(String doubtful) {
        List<Address> candidates = surroundings.find(doubtful);
        address.setValue(doubtful);
        candidates.stream().findFirst().ifPresent(house -> mark(house.position()));
        suggestions.review(candidates);
    }

    /** Whether the typed coordinates make no sense, so that the marker is not where the user means it to be. */
    public boolean isInvalid() {
        return coordinates.isInvalid();
    }

    private void lookUp() {
        suggestions.removeAll();
        Position typed = Spot.typed(address.getValue()).position();
        if (typed != null) {
            take(new Address("", typed, true));
        } else if (!address.getValue().isBlank()) {
            suggestions.review(surroundings.find(address.getValue())).ifPresent(house -> mark(house.position()));
        }
    }

    private void readCoordinates() {
        Position typed = Spot.typed(coordinates.getValue()).position();
        coordinates.setInvalid(typed == null);
        if (typed != null) {
            mark(typed);
        }
    }

    private void take(Address house) {
        address.setValue(house.label());
        mark(house.position());
    }

    private void mark(Position found) {
        moveTo(found);
        map.mark(found);
    }

    private void moveTo(@Nullable Position moved) {
        position = moved;
        coordinates.setValue(moved == null ? "" : Spot.coordinates(moved));
        coordinates.setInvalid(false);
        suggestions.removeAll();
    }
}
