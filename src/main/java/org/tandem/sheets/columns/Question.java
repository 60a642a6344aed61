package org.tandem.sheets.columns;

import java.util.List;
import java.util.stream.Collectors;
import org.tandem.day.Mistake;
import org.tandem.sheets.tables.Spot;

/**
 * Something that only the user can know. Nothing is imported until it is answered.
 *
 * @param key under which {@link Choices#answering} takes the value of an option
 */
public record Question(String key, Spot spot, String text, List<Option> options) {
    /** One possible answer, and what it means. */
    public record Option(String value, String label) {}

    /** For those who cannot be asked, but can run their command again. */
    Mistake asMistake() {
        String answers = options.stream()
                .map(option -> key + "=" + option.value() + " (" + option.label() + ")")
                .collect(Collectors.joining(", or "));
        return new Mistake(spot.toString(), text + " Answer " + answers + ".");
    }
}
