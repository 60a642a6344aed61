package org.tandem.ui.templates;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.airport.AircraftSize;
import org.tandem.airport.ServiceTemplate;

/** Sizes and templates by name. */
final class TemplateWords {
    private TemplateWords() {}

    static String size(@Nullable AircraftSize size) {
        if (size == null) {
            return "Any size";
        }
        return switch (size) {
            case REGIONAL -> "Regional";
            case NARROW -> "Narrow-body";
            case WIDE -> "Wide-body";
        };
    }

    /** "Wide-body, any airline" or "Any size, XA". */
    static String title(ServiceTemplate template) {
        return size(template.size()) + ", " + Objects.requireNonNullElse(template.airline(), "any airline");
    }
}
