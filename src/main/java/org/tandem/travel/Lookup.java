package org.tandem.travel;

import java.util.List;

/** What became of looking an address up. */
sealed interface Lookup {
    /**
     * One house has the address.
     *
     * @param confirmed false when the map cannot confirm the town or postcode that was given, or which street a short form means
     */
    record Found(House house, boolean confirmed) implements Lookup {}

    /** Houses far apart share the address. */
    record Ambiguous(List<House> houses) implements Lookup {}

    /** No house has it. */
    record Unknown() implements Lookup {}
}
