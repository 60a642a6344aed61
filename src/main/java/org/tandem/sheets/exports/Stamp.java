package org.tandem.sheets.exports;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.tables.Table;

/** The note by which an exported workbook tells which revision of which day it was made from. */
public record Stamp(UUID day, int revision) {
    private static final Pattern SENTENCE = Pattern.compile(
            "This is revision (\\d{1,9}) of the day (\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})\\.");

    public static Optional<Stamp> in(List<Table> tables) {
        return tables.stream()
                .filter(table -> table.title().equals(DaySheets.NOTES))
                .flatMap(table -> table.lines().stream())
                .map(line -> SENTENCE.matcher(line.cell(0).text()))
                .filter(Matcher::matches)
                .map(note -> new Stamp(UUID.fromString(note.group(2)), Integer.parseInt(note.group(1))))
                .findFirst();
    }

    String sentence() {
        return "This is revision " + revision + " of the day " + day + ".";
    }
}
