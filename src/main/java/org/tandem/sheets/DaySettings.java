package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.day.Mistake;
import org.tandem.sheets.columns.Dates;
import org.tandem.sheets.columns.Notation;
import org.tandem.sheets.tables.Cell;

/**
 * What is said about a day beside its spreadsheets. Whatever is null comes from the sheet "Day", or else from the base.
 *
 * @param base the day that the spreadsheets were made from, as its file has it. It supplies what they cannot hold: its
 *     own travel times, the places that no row names, and the order of places and dependencies
 * @param templates what turns flights into tasks
 */
public record DaySettings(
        @Nullable LocalDate date,
        @Nullable ZoneId zone,
        @Nullable String name,
        @Nullable Kind kind,
        @Nullable Day base,
        ServiceTemplates templates) {
    public static final DaySettings NONE = new DaySettings(null, null, null, null, null);

    /** With the built-in templates. */
    public DaySettings(
            @Nullable LocalDate date,
            @Nullable ZoneId zone,
            @Nullable String name,
            @Nullable Kind kind,
            @Nullable Day base) {
        this(date, zone, name, kind, base, ServiceTemplates.USUAL);
    }

    public static DaySettings on(LocalDate date, ZoneId zone) {
        return new DaySettings(date, zone, null, null, null);
    }

    /** From the text of options, or a {@link BadInputException} that names each wrong one. */
    public static DaySettings parse(
            @Nullable String date, @Nullable String zone, @Nullable String name, @Nullable String kind) {
        List<Mistake> mistakes = new ArrayList<>();
        DaySettings settings = new DaySettings(
                option("date", date, Dates.DATE, mistakes),
                option("zone", zone, DayColumns.ZONES, mistakes),
                name,
                option("kind", kind, DayColumns.KINDS, mistakes),
                null);
        if (!mistakes.isEmpty()) {
            throw new BadInputException(mistakes);
        }
        return settings;
    }

    private static <T> @Nullable T option(
            String name, @Nullable String text, Notation<T> notation, List<Mistake> mistakes) {
        if (text == null || text.isBlank()) {
            return null;
        }
        Set<T> values = notation.readings(Cell.typed(text));
        if (values.size() != 1) {
            mistakes.add(new Mistake(name, "Expected " + notation.expected() + ", but found " + quote(text) + "."));
            return null;
        }
        return values.iterator().next();
    }

    public DaySettings basedOn(@Nullable Day day) {
        return new DaySettings(date, zone, name, kind, day, templates);
    }

    public DaySettings withTemplates(ServiceTemplates changed) {
        return new DaySettings(date, zone, name, kind, base, changed);
    }
}
