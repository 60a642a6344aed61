package org.tandem.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One way to take a typed address apart. Only the map can tell which is right: a street's name may hold a number. */
record Reading(String street, HouseNumber number, Locality locality) {
    /** No address is longer, and the number of readings grows quickly with the length. */
    private static final int LONGEST = 200;

    /** In the Finnish "Mikonkatu 5 B 12", a flat's number shows that the letter may be a staircase of house 5. */
    private static final Pattern FLAT = Pattern.compile(" ?\\d{1,3}(?![\\d.])");

    /** Every reading, those with the longest street first. */
    static List<Reading> allOf(String address) {
        String text = tidy(address);
        List<Reading> readings = new ArrayList<>();
        Matcher number = HouseNumber.PATTERN.matcher(text);
        while (number.find()) {
            String before = text.substring(0, number.start()).strip();
            String after = text.substring(number.end());
            addStreetFirst(readings, before, HouseNumber.of(number), after);
            if (before.isEmpty() || before.endsWith(",")) {
                addNumberFirst(readings, before, HouseNumber.of(number), after);
                if (number.group(3) != null && number.group().contains(" ")) {
                    // In "5 N. Esplanaden" the letter begins the street.
                    addNumberFirst(
                            readings, before, HouseNumber.of(number).withoutLetter(), text.substring(number.start(3)));
                }
            } else if (number.group(3) != null && FLAT.matcher(after).lookingAt()) {
                addStreetFirst(readings, before, HouseNumber.of(number).withoutLetter(), after);
            }
        }
        readings.removeIf(reading -> reading.street.chars().noneMatch(Character::isLetter));
        readings.sort(Comparator.comparingInt(reading -> -reading.street.length()));
        return readings;
    }

    /** Stands for the first house of the street that the address names. */
    static Reading withoutNumber(String address) {
        String[] parts = tidy(address).split(",", 2);
        return new Reading(parts[0], new HouseNumber(1, "", 1), Locality.of(parts.length > 1 ? parts[1] : ""));
    }

    private static String tidy(String address) {
        return Spelling.lower(address.substring(0, Math.min(address.length(), LONGEST)))
                .replace('\n', ',')
                .replaceAll("\\s+", " ");
    }

    /** "Elm Road 4, Alderby": the street is all of the text before the number, or what follows its last comma. */
    private static void addStreetFirst(List<Reading> readings, String before, HouseNumber number, String after) {
        readings.add(new Reading(before, number, Locality.of(after)));
        int comma = before.lastIndexOf(',', before.length() - 2);
        if (comma >= 0) {
            Locality rest = Locality.of(before.substring(0, comma) + "," + after);
            readings.add(new Reading(before.substring(comma + 1), number, rest));
        }
    }

    /** "4 Elm Road Alderby": without a comma, the street may end after any word. */
    private static void addNumberFirst(List<Reading> readings, String before, HouseNumber number, String after) {
        String[] parts = after.replaceFirst("^[ ,]+", "").split(",", 2);
        List<String> words = Spelling.words(parts[0]);
        String tail = parts.length > 1 ? parts[1] : "";
        for (int end = parts.length > 1 ? words.size() : 1; end <= words.size(); end++) {
            String rest = before + String.join(" ", words.subList(end, words.size())) + "," + tail;
            readings.add(new Reading(String.join(" ", words.subList(0, end)), number, Locality.of(rest)));
        }
    }
}
