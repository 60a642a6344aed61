package org.tandem.travel;

import org.tandem.day.Position;

/**
 * A house that a typed address may mean.
 *
 * @param certain whether the house has that very address, rather than one like it or one that others share
 */
public record Address(String label, Position position, boolean certain) {
    static Address of(House house, boolean certain) {
        return new Address(house.label(), house.position(), certain);
    }
}
