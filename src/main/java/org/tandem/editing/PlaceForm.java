package org.tandem.editing;

import java.util.Optional;
import org.tandem.day.Day;
import org.tandem.day.Place;

/** Moves a place, and with it every visit there and every shift that starts or ends there. */
public record PlaceForm(String id) implements Form {
    public static final Field<Spot> SPOT = new Field<>("spot");

    @Override
    public boolean isNew() {
        return false;
    }

    @Override
    public Optional<Entries> entries(Day day) {
        return day.places().has(id) ? Optional.of(Entries.NONE.with(SPOT, Spot.of(day, id))) : Optional.empty();
    }

    @Override
    public Saved save(Day day, Entries entries) {
        Filling form = new Filling(this, day, entries);
        Place place = form.value(
                SPOT,
                day.places().byId(id),
                (field, spot) -> field.holds(!Sites.areFixed(day), Sites.FIXED) && Sites.isFound(field, spot)
                        ? Optional.of(spot.asPlace(id))
                        : Optional.empty());
        form.refuseIfWrong();
        return new Saved(
                day.withTravel(day.places().with(place), day.travel()),
                "Move the place " + Spot.of(day, id).label());
    }
}
