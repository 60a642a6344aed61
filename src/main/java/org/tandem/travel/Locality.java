package org.tandem.travel;

import java.util.Collections;
import java.util.List;
import java.util.Set;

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
        /** The map says too little about the house to tell. */
        UNCONFIRMED,
        CONTRADICTED
    }

    static Locality of(String text) {
        return new Locality(Spelling.words(text));
    }

    Fit fit(House house) {
        boolean givesPostcode = words.stream().anyMatch(word -> word.matches("\\d{4,}"));
        boolean givesTown = words.stream().anyMatch(word -> word.matches("\\p{L}{3,}") && !INDOORS.contains(word));
        if (mentions(house.postcode())) {
            return Fit.CONFIRMED;
        }
        if (givesPostcode && !house.postcode().isEmpty()) {
            return Fit.CONTRADICTED;
        }
        if (mentions(house.town()) || mentions(house.suburb()) || mentions(house.near())) {
            return Fit.CONFIRMED;
        }
        if (givesTown && !house.town().isEmpty()) {
            return Fit.CONTRADICTED;
        }
        return givesPostcode || givesTown ? Fit.UNCONFIRMED : Fit.CONFIRMED;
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
