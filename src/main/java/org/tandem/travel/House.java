package org.tandem.travel;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.tandem.day.Position;

/**
 * An address as the map spells it. What the map does not say is empty.
 *
 * @param near the nearest town or village, for a house whose own town is not given
 */
record House(
        String street, String number, String postcode, String town, String suburb, String near, Position position) {

    /** The address as it could be typed to find this house. */
    String label() {
        String locality = (postcode + " " + (town.isEmpty() ? near : town)).strip();
        return street + " " + number + (locality.isEmpty() ? "" : ", " + locality);
    }

    House withNear(String settlement) {
        return new House(street, number, postcode, town, suburb, settlement, position);
    }

    void write(DataOutput out) throws IOException {
        for (String text : new String[] {street, number, postcode, town, suburb, near}) {
            out.writeUTF(text);
        }
        PackedFile.write(out, position);
    }

    static House read(DataInput in) throws IOException {
        return new House(text(in), text(in), text(in), text(in), text(in), text(in), PackedFile.readPosition(in));
    }

    /** Thousands of houses share each name. */
    private static String text(DataInput in) throws IOException {
        return in.readUTF().intern();
    }
}
