package org.tandem.travel;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a typed address says besides its street and number: perhaps a postcode and a town, among floors and doors. */
record Locality(List<String> words) {
    private static final Set<String> INDOORS = Set.of(
            "floor",
            "flat",
            "apt",
            "apartment",
            "room",
            "ground",
            "left",
            "right",
            "sal",
            "stuen",
            "lejl",
            "dør",
            "etage",
            "stock",
            "links",
            "rechts",
            "whg",
            "wohnung",
            "krs");

    /** How well a house agrees with a locality, best first. */
    enum Fit {
        CONFIRMED,
        /** The map says too little about the house to tell, or agrees only in part. */
        UNCONFIRMED,
        CONTRADICTED
    }

    static Locality of(String text) {
        return new Locality(Spelling.words(text));
    }

    Fit fit(House house) {
        boolean givesPostcode = words.stream().anyMatch(word -> word.matches("\\d{4,}"));
        boolean samePostcode = mentions(house.postcode());
        if (givesPostcode && !samePostcode && !house.postcode().isEmpty()) {
            return Fit.CONTRADICTED;
        }
        Optional<String> firstName = words.stream()
                .filter(word -> word.matches("\\p{L}{3,}") && !INDOORS.contains(word))
                .findFirst();
        if (firstName.isEmpty()) {
            return givesPostcode && !samePostcode ? Fit.UNCONFIRMED : Fit.CONFIRMED;
        }
        List<String> towns = Stream.of(house.town(), house.suburb(), house.near())
                .filter(this::mentions)
                .toList();
        // A name that comes before the town may be the rest of some other street's name, or another village.
        if (Locality.of(String.join(" ", towns)).mentions(firstName.get())) {
            return Fit.CONFIRMED;
        }
        return samePostcode || !towns.isEmpty() || house.town().isEmpty() ? Fit.UNCONFIRMED : Fit.CONTRADICTED;
    }

    private boolean mentions(String name) {
        int length = Spelling.words(name).size();
        for (int start = 0; length > 0 && start + length <= words.size(); start++) {
            String phrase = String.join(" ", words.subList(start, start + length));
            if (!Collections.disjoint(Spelling.keys(phrase), Spelling.keys(name))) {
                return true;
            }
        }
        return false;
    }
}
