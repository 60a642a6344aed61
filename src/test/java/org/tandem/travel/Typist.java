package org.tandem.travel;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Random;

/**
 * Types an address as people do. Its habits come from how the languages are written, and it shares no table and no
 * code with the matcher.
 */
final class Typist {
    private static final String[][] SHORTENINGS = {
        {"Straße\\b", "Str.", "Str"},
        {"Strasse\\b", "Str.", "Straße"},
        {"straße\\b", "str.", "str", "strasse"},
        {"strasse\\b", "str.", "str", "straße"},
        {"(?<=\\p{L})gasse\\b", "g.", " Gasse"},
        {"(?<=\\p{L})weg\\b", "w.", " Weg"},
        {"platz\\b", "pl."},
        {"Platz\\b", "Pl."},
        {"\\bSt\\. ?", "Sankt ", "St "},
        {"\\bDr\\.", "Doktor"},
        {"\\bAn der\\b", "A. d."},
        {"\\bIn der\\b", "In d."},
        {"\\bObere\\b", "Ob."},
        {"\\bUntere\\b", "Unt."},
        {"katu\\b", "k.", "k"},
        {"tie\\b", "t."},
        {"kuja\\b", "kj."},
        {"\\bPohjoinen\\b", "Pohj."},
        {"\\bEteläinen\\b", "Et.", "Etel."},
        {"esplanadi\\b", "espl."},
        {"gatan\\b", "g.", "g"},
        {"vägen\\b", "v."},
        {"\\bNorra\\b", "N."},
        {"\\bSödra\\b", "S."},
        {"\\bStora\\b", "St."},
    };

    private final Random random;

    Typist(Random random) {
        this.random = random;
    }

    /** With the number first or last, and with or without the postcode and the town. */
    String type(House house, boolean mustSayWhere) {
        String street = house.street();
        for (String[] habit : SHORTENINGS) {
            if (random.nextBoolean()) {
                street = street.replaceAll(habit[0], habit[1 + random.nextInt(habit.length - 1)]);
            }
        }
        street = street.replace("-", oneOf("-", " "));
        String number = house.number().split("[,;]", -1)[0].replaceAll("(?<=\\d) ?(?=\\p{L}$)", oneOf("", " "));
        String door = random.nextInt(4) == 0 ? number + " " + street : street + " " + number;
        String town = house.town().isEmpty() ? house.near() : house.town();
        String both = house.postcode() + " " + town;
        String where = (mustSayWhere ? oneOf(both, town) : oneOf("", "", both, town, house.postcode())).strip();
        return inAnyCase(withAnyAccents(where.isEmpty() ? door : door + oneOf(", ", ", ", " ") + where));
    }

    private String withAnyAccents(String text) {
        String decomposed = Normalizer.normalize(text, Normalizer.Form.NFD);
        String spelt = decomposed.replace("\u0308", "e").replace("\u030a", "a").replace("ß", "ss");
        return oneOf(text, decomposed, decomposed.replaceAll("\\p{M}", ""), spelt);
    }

    private String inAnyCase(String text) {
        return oneOf(text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT));
    }

    private String oneOf(String... ways) {
        return ways[random.nextInt(ways.length)];
    }
}
