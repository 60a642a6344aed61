package org.tandem.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.day.Objective;
import org.tandem.sheets.columns.Reading;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Row;
import org.tandem.sheets.tables.Spot;

/** What is true of the whole day, from the settings, the sheet "Day" and the base, in that order. */
record Outline(String name, Kind kind, DayClock clock, Objective objective) {

    static Outline read(Reading reading, DaySettings settings, Origins origins, Kind usual) {
        Day base = settings.base();
        Outline known = base == null
                ? new Outline("", usual, DayClock.UNDATED, Objective.DEFAULT)
                : new Outline(base.name(), base.kind(), base.clock(), base.objective());
        List<Row> rows = reading.rowsIfAny(DayColumns.FORM);
        rows.stream()
                .skip(1)
                .forEach(row -> row.complain(DayColumns.DATE, "This sheet describes one day, in one row."));
        if (!rows.isEmpty()) {
            known = known.changedBy(rows.get(0));
            origins.day(rows.get(0));
        } else if (base == null) {
            if (settings.date() == null) {
                reading.add(Remark.mistake(Spot.of("date"), "Give the day's date, such as 2027-03-01."));
            }
            if (settings.zone() == null) {
                reading.add(Remark.mistake(Spot.of("zone"), "Give the day's time zone, such as Europe/Copenhagen."));
            }
        }
        return new Outline(
                Objects.requireNonNullElse(settings.name(), known.name),
                Objects.requireNonNullElse(settings.kind(), known.kind),
                new DayClock(
                        settings.date() == null ? known.clock.date() : settings.date(),
                        Objects.requireNonNullElse(settings.zone(), known.clock.zone())),
                known.objective);
    }

    private Outline changedBy(Row row) {
        Objective weights = new Objective(
                row.get(DayColumns.UNCOVERED).orElse(objective.uncovered()),
                row.get(DayColumns.PREFERENCE).orElse(objective.preference()),
                row.get(DayColumns.TRAVEL).orElse(objective.travel()),
                row.offers(DayColumns.LATENESS) ? row.get(DayColumns.LATENESS).orElse(null) : objective.lateness(),
                row.get(DayColumns.MAX_LATENESS).orElse(objective.maxLateness()));
        return new Outline(
                row.get(DayColumns.NAME).orElse(name),
                row.get(DayColumns.KIND).orElse(kind),
                new DayClock(
                        row.get(DayColumns.DATE).orElse(clock.date()),
                        row.require(DayColumns.ZONE).orElse(clock.zone())),
                weights);
    }

    /** Without the rows of other dates, so that one day can be taken from a week's export. */
    List<Row> ofTheDay(List<Row> rows) {
        Map<Boolean, List<Row>> byDate = rows.stream()
                .collect(Collectors.partitioningBy(row -> clock.date() == null
                        || row.get(DayColumns.DATE)
                                .map(date -> date.equals(clock.date()))
                                .orElse(true)));
        List<Row> kept = byDate.getOrDefault(true, List.of());
        List<Row> others = byDate.getOrDefault(false, List.of());
        if (kept.isEmpty() && !others.isEmpty()) {
            others.get(0).complain(DayColumns.DATE, "No row has the day's date, " + clock.date() + ".");
        } else if (!others.isEmpty()) {
            others.get(0)
                    .warn(
                            DayColumns.DATE,
                            "The rows of other dates than " + clock.date() + " are left out: " + others.size()
                                    + " in all.");
        }
        return kept;
    }
}
