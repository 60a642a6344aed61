package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;
import static org.tandem.sheets.VisitColumns.BARRED;
import static org.tandem.sheets.VisitColumns.CLIENT;
import static org.tandem.sheets.VisitColumns.ID;
import static org.tandem.sheets.VisitColumns.LOAD;
import static org.tandem.sheets.VisitColumns.MINUTES;
import static org.tandem.sheets.VisitColumns.PARTIAL;
import static org.tandem.sheets.VisitColumns.PINNED_START;
import static org.tandem.sheets.VisitColumns.PINNED_WORKERS;
import static org.tandem.sheets.VisitColumns.PREFERRED;
import static org.tandem.sheets.VisitColumns.PRIORITY;
import static org.tandem.sheets.VisitColumns.REQUIRED;
import static org.tandem.sheets.VisitColumns.SKILLS;
import static org.tandem.sheets.VisitColumns.STAFF;
import static org.tandem.sheets.VisitColumns.WINDOWS;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tandem.day.DayClock;
import org.tandem.day.FlightTime;
import org.tandem.day.Minutes;
import org.tandem.day.Pin;
import org.tandem.day.Task;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.files.WrittenTime;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Names;
import org.tandem.sheets.columns.Numbers;
import org.tandem.sheets.columns.Row;

/** Makes visits of rows. */
final class VisitRows {
    /** The points of a worker who is merely named as preferred. */
    static final double LIKED = 1;

    /** A longer visit is more often 45:00 typed for 45 minutes. */
    private static final long LONGEST_LIKELY = 12 * 60 * Minutes.ONE;

    private static final int LONGEST_STEM = 40;

    private final Register register;
    private final Register workers;
    private final DayClock clock;
    private final Places places;
    private final Skills skills;

    VisitRows(Register register, Register workers, DayClock clock, Places places, Skills skills) {
        this.register = register;
        this.workers = workers;
        this.clock = clock;
        this.places = places;
        this.skills = skills;
    }

    /** The visits of the sound rows. */
    Map<Row, Visit> read(List<Row> rows) {
        rows.forEach(row -> row.get(ID).ifPresent(id -> register.declare(row, ID, id)));
        Map<Row, Visit> visits = new LinkedHashMap<>();
        rows.forEach(row -> visits.put(row, visit(row)));
        visits.keySet().removeIf(row -> !row.isSound());
        return visits;
    }

    private Visit visit(Row row) {
        List<Window> windows = WINDOWS.read(row, clock, 0);
        String place = places.idOf(row, PlaceColumns.MAIN).orElse("");
        row.holds(
                PlaceColumns.MAIN.areFilledIn(row),
                PlaceColumns.MAIN.address(),
                "A visit needs an address, or lat and lon.");
        if (!row.has(ID)) {
            register.invent(
                    row,
                    ID,
                    stem(
                            row.get(CLIENT)
                                    .map(Names::words)
                                    .filter(name -> !name.isEmpty())
                                    .orElse(place),
                            windows));
        }
        return new Visit(
                register.idOf(row).orElse(""),
                row.get(CLIENT).orElse(null),
                place,
                duration(row),
                needs(row),
                row.get(PARTIAL).orElse(false),
                row.get(REQUIRED).orElse(false),
                row.get(PRIORITY).orElse(1.0),
                windows,
                preferences(row),
                named(row, BARRED),
                row.get(LOAD).orElse(0.0),
                pin(row),
                row.get(VisitColumns.TASK_OF).map(flight -> task(row, flight)).orElse(null));
    }

    private static Task task(Row row, String flight) {
        return new Task(
                flight,
                row.require(VisitColumns.TASK_SERVICE).orElse(""),
                row.require(VisitColumns.TASK_FROM).orElse(FlightTime.arrival(0)),
                row.require(VisitColumns.TASK_UNTIL).orElse(FlightTime.arrival(0)));
    }

    /** From the row alone, so that adding, removing or sorting other rows does not change it. */
    private String stem(String client, List<Window> windows) {
        String name =
                client.substring(0, Math.min(client.length(), LONGEST_STEM)).replace(' ', '-');
        return windows.isEmpty()
                ? name
                : name + "-" + clock.spell(windows.get(0).earliest()).replace(":", "");
    }

    private static long duration(Row row) {
        long duration = row.require(MINUTES).orElse(0L);
        if (duration > LONGEST_LIKELY) {
            row.warn(
                    MINUTES,
                    "This is " + Minutes.text(duration) + " minutes. Write 45 or 0:45 for three quarters of an hour.");
        }
        return duration;
    }

    private List<List<String>> needs(Row row) {
        List<List<String>> seats = row.get(SKILLS)
                .map(text -> Lists.split(text, "+").stream()
                        .map(seat -> skills.needed(row, seat))
                        .toList())
                .orElse(Visit.ONE_SEAT);
        double staff = row.get(STAFF).orElse((double) seats.size());
        if (!row.holds(
                staff == Math.rint(staff) && staff >= 1 && staff <= Visit.MOST_SEATS,
                row.has(STAFF) ? STAFF : SKILLS,
                "A visit takes a whole number of workers, from 1 to " + Visit.MOST_SEATS + ".")) {
            return Visit.ONE_SEAT;
        }
        if (seats.size() == 1) {
            return Collections.nCopies((int) staff, seats.get(0));
        }
        row.holds(
                staff == seats.size(),
                STAFF,
                "The skills list " + seats.size() + " workers, separated by +. Give that number, or none.");
        return seats;
    }

    /** A liked worker may be off duty, so the day's own check warns about an unknown one. */
    private Map<String, Double> preferences(Row row) {
        Map<String, Double> points = new HashMap<>();
        for (String item : row.get(PREFERRED).map(workers::items).orElse(List.of())) {
            List<String> parts = Lists.split(item, ":");
            String name = Lists.unescape(parts.get(0));
            Optional<Double> given = parts.size() == 1 ? Optional.of(LIKED) : Numbers.decimal(parts.get(1));
            if (row.holds(
                    parts.size() <= 2 && !name.isEmpty() && given.isPresent(),
                    PREFERRED,
                    "Expected a worker, or one with points as in anna:2, but found " + quote(item) + ".")) {
                points.put(workers.find(name).orElse(name), given.orElseThrow());
            }
        }
        points.keySet().removeIf(workers::isUnsound);
        return points;
    }

    private Pin pin(Row row) {
        Optional<WrittenTime> start = SpanColumns.onTheDay(row, PINNED_START, row.get(PINNED_START), clock);
        return new Pin(
                named(row, PINNED_WORKERS), start.map(time -> time.on(clock)).orElse(null));
    }

    /** Leaves out the workers who are not in the day until their own mistakes are mended. */
    private List<String> named(Row row, Column<String> column) {
        return row.get(column).map(workers::items).orElse(List.of()).stream()
                .flatMap(item -> workers.refer(row, column, Lists.unescape(item)).stream())
                .filter(id -> !workers.isUnsound(id))
                .toList();
    }
}
