package org.tandem.editing;

import java.text.Normalizer;
import java.util.Locale;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.day.Named;

/** What people call the things of a day. */
public final class Names {
    private static final int LONGEST_ID = 40;

    private Names() {}

    /** The id stands in for someone who is not on the day. */
    public static String worker(Day day, String id) {
        return day.workers().has(id) ? day.workers().byId(id).name() : id;
    }

    public static String visit(Day day, String id) {
        return Named.label(day, id);
    }

    /** The word for whom or what a visit serves. */
    public static String client(Kind kind) {
        return kind == Kind.HOME_CARE ? "client" : "flight";
    }

    /** The word for a group of workers. In ground handling, a worker is itself a team. */
    public static String team(Kind kind) {
        return kind == Kind.HOME_CARE ? "team" : "group";
    }

    /** Lower-case words joined by hyphens, and numbered if they are taken. */
    static String freshId(Catalog<?> taken, String name) {
        String words = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .codePoints()
                .limit(LONGEST_ID)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .strip();
        String stem = words.isEmpty() ? "new" : words.replace(' ', '-');
        String id = stem;
        for (int number = 2; taken.has(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }
}
