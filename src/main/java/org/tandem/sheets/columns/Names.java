package org.tandem.sheets.columns;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names as people do. */
public final class Names {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Names() {}

    /** In lower case and without accents, with one space between words. Æ, ø, å and umlauts are spelt out. */
    public static String words(String name) {
        String spelt = name.toLowerCase(Locale.ROOT)
                .replace("æ", "ae")
                .replace("ä", "ae")
                .replace("ø", "oe")
                .replace("ö", "oe")
                .replace("å", "aa")
                .replace("ü", "ue")
                .replace("ß", "ss");
        String bare =
                MARKS.matcher(Normalizer.normalize(spelt, Normalizer.Form.NFD)).replaceAll("");
        return BETWEEN_WORDS.matcher(bare).replaceAll(" ").strip();
    }

    /** The same for "Earliest start", "earliest_start" and "earliestStart". */
    public static String key(String name) {
        return words(name).replace(" ", "");
    }

    /** The items of a list that is written with commas. */
    static List<String> listed(String names) {
        return Arrays.stream(names.split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
