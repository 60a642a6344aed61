package org.tandem.files;

import java.util.Locale;

/** Spells a constant as the files do, so that the routes and the commands use the same words. */
public final class Keyword {
    private Keyword() {}

    /** HOME_CARE is "home-care". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
