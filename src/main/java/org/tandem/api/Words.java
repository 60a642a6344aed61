package org.tandem.api;

import java.util.Locale;

/** Spells the model's constants as the files do. */
final class Words {
    private Words() {}

    /** HOME_CARE is "home-care". */
    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
