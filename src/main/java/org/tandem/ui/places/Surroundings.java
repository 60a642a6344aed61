package org.tandem.ui.places;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.dispatch.Addresses;
import org.tandem.travel.Address;
import org.tandem.ui.drawing.PickerDrawing;
import org.tandem.ui.drawing.Tiles;

/** The part of the world that a place is chosen in: the places known so far, and the maps around them. */
public final class Surroundings {
    private final Addresses addresses;
    private final Supplier<Actor> actor;
    private final @Nullable Tiles tiles;
    private final List<Position> known;

    Surroundings(Addresses addresses, Supplier<Actor> actor, @Nullable Tiles tiles, List<Place> places) {
        this.addresses = addresses;
        this.actor = actor;
        this.tiles = tiles;
        this.known =
                places.stream().map(Place::position).filter(Objects::nonNull).toList();
    }

    /** One certain house, several or one that the address may mean, or none. */
    public List<Address> find(String address) {
        return address.isBlank() ? List.of() : addresses.find(actor.get(), address, known);
    }

    boolean isEmpty() {
        return known.isEmpty();
    }

    /** Around the known places or, while there are none, around the chosen one. */
    String drawing(@Nullable Position chosen) {
        List<Position> around = known.isEmpty() && chosen != null ? List.of(chosen) : known;
        return PickerDrawing.of(around, addresses.mapAround(actor.get(), around).orElse(null), tiles);
    }
}
