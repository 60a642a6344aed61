package org.tandem.travel;

import static java.util.Map.entry;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reduces a name to keys that its usual spellings share, whatever their case, accents, hyphens and abbreviations. */
final class Spelling {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");

    /** Only between digits does a space matter: "1 2" is not "12". */
    private static final Pattern NEEDLESS_SPACE = Pattern.compile("(?<!\\d) | (?!\\d)");

    private static final Map<String, String> SHORT_WORDS = Map.ofEntries(
            entry("street", "st"),
            entry("saint", "st"),
            entry("sankt", "st"),
            entry("skt", "st"),
            entry("sct", "st"),
            entry("road", "rd"),
            entry("avenue", "ave"),
            entry("av", "ave"),
            entry("lane", "ln"),
            entry("drive", "dr"),
            entry("doktor", "dr"),
            entry("professor", "prof"),
            entry("close", "cl"),
            entry("court", "ct"),
            entry("crescent", "cres"),
            entry("square", "sq"),
            entry("place", "pl"),
            entry("boulevard", "blvd"),
            entry("gammel", "gl"),
            entry("nordre", "ndr"),
            entry("sondre", "sdr"),
            entry("soendre", "sdr"));

    /** These also end compound words, as in "Hauptstr." and "Rådhuspl.". */
    private static final Map<String, String> SHORT_ENDINGS = Map.of("strasse", "str", "platz", "pl", "plads", "pl");

    private Spelling() {}

    /** One key with the accents dropped and, if it differs, one with them spelt out: "grunerweg", "gruenerweg". */
    static List<String> keys(String name) {
        String lower = lower(name);
        String speltOut = lower.replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ø", "oe")
                .replace("å", "aa");
        return Stream.of(lower, speltOut).map(Spelling::key).distinct().toList();
    }

    static List<String> words(String text) {
        return WORD.matcher(lower(text)).results().map(MatchResult::group).toList();
    }

    /** In lower case, and with each accent joined to its letter however it was typed. */
    static String lower(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    private static String key(String lower) {
        String plain = ACCENT.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                .replaceAll("")
                .replace("ß", "ss")
                .replace("æ", "ae")
                .replace('ø', 'o')
                .replace('ł', 'l');
        String spaced = words(plain).stream().map(Spelling::shorten).collect(Collectors.joining(" "));
        return NEEDLESS_SPACE.matcher(spaced).replaceAll("");
    }

    private static String shorten(String word) {
        for (Map.Entry<String, String> ending : SHORT_ENDINGS.entrySet()) {
            if (word.endsWith(ending.getKey())) {
                return word.substring(0, word.length() - ending.getKey().length()) + ending.getValue();
            }
        }
        return SHORT_WORDS.getOrDefault(word, word);
    }
}
