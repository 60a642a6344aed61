package org.tandem.files;

import java.util.List;
import java.util.Optional;
import org.tandem.day.Position;

/** An address and its position, written as a day file's place without an id. */
public record AddressFile(String address, Position position) {
    /** Reads it, or throws a {@link BadInputException} with all of its mistakes. */
    public static AddressFile read(byte[] json) {
        Mistakes mistakes = new Mistakes();
        Field file = JsonReader.read(FileText.of(json), mistakes);
        file.isObjectOf(List.of("address", "lat", "lon"));
        Optional<String> address = file.get("address").required().word();
        Optional<Position> position = DayReader.position(file);
        mistakes.refuseIfAny();
        return new AddressFile(address.orElseThrow(), position.orElseThrow());
    }
}
