package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;
import static org.tandem.sheets.WorkerColumns.BREAKS;
import static org.tandem.sheets.WorkerColumns.BREAK_MINUTES;
import static org.tandem.sheets.WorkerColumns.CAPACITY;
import static org.tandem.sheets.WorkerColumns.ID;
import static org.tandem.sheets.WorkerColumns.MODE;
import static org.tandem.sheets.WorkerColumns.NAME;
import static org.tandem.sheets.WorkerColumns.OPEN_END;
import static org.tandem.sheets.WorkerColumns.ROAD_MODE;
import static org.tandem.sheets.WorkerColumns.SHIFT;
import static org.tandem.sheets.WorkerColumns.SICK;
import static org.tandem.sheets.WorkerColumns.SKILLS;
import static org.tandem.sheets.WorkerColumns.TEAM;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.day.Break;
import org.tandem.day.DayClock;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Row;
import org.tandem.sheets.tables.Cell;

/** Makes workers of rows. */
final class WorkerRows {
    private final Register register;
    private final DayClock clock;
    private final Places places;
    private final Skills skills;
    private final Set<String> ownModes;
    private final String usualMode;

    /** A day's own modes are those that it brings travel times for. */
    WorkerRows(
            Register register, DayClock clock, Places places, Skills skills, Set<String> ownModes, String usualMode) {
        this.usualMode = usualMode;
        this.skills = skills;
        this.register = register;
        this.clock = clock;
        this.places = places;
        this.ownModes = ownModes;
    }

    /** The workers of the sound rows. One without an id goes by name. */
    Map<Row, Worker> read(List<Row> rows) {
        rows.forEach(row -> row.get(ID).ifPresent(id -> register.declare(row, ID, id)));
        for (Row row : rows) {
            if (!row.has(ID)) {
                row.require(naming(row)).ifPresent(name -> register.invent(row, NAME, name));
            }
            row.get(NAME).ifPresent(name -> register.alsoKnownAs(row, name));
        }
        Map<Row, Worker> workers = new LinkedHashMap<>();
        rows.forEach(row -> workers.put(row, worker(row)));
        workers.keySet().removeIf(row -> !row.isSound());
        return workers;
    }

    private static Column<String> naming(Row row) {
        return Stream.of(NAME, ID).filter(row::offers).findFirst().orElse(TEAM);
    }

    private Worker worker(Row row) {
        String id = register.idOf(row).orElse("");
        Window shift = shift(row);
        String start = places.idOf(row, PlaceColumns.MAIN).orElse(null);
        Optional<String> end = places.idOf(row, PlaceColumns.END);
        boolean openEnd = row.get(OPEN_END).orElse(false);
        row.holds(
                !openEnd || end.isEmpty(),
                OPEN_END,
                "The row also says where the route ends. Give only one of the two.");
        return new Worker(
                id,
                row.get(NAME).orElse(id),
                naming(row).equals(TEAM) ? null : row.get(TEAM).orElse(null),
                row.get(SKILLS).map(skills::held).orElse(List.of()),
                row.get(MODE).flatMap(mode -> mode(row, mode)).orElse(usualMode),
                shift.earliest(),
                shift.latest(),
                start,
                openEnd ? null : end.orElse(start),
                row.get(CAPACITY).orElse(Double.POSITIVE_INFINITY),
                breaks(row, shift),
                row.get(SICK).orElse(false),
                row.get(WorkerColumns.MEMBERS).map(Lists::words).orElse(List.of()));
    }

    private Window shift(Row row) {
        Column<?> start = row.has(SHIFT.both()) || !row.offers(SHIFT.from()) ? SHIFT.both() : SHIFT.from();
        row.holds(row.has(start), start, "This is missing.");
        List<Window> shifts = SHIFT.read(row, clock, 0);
        row.holds(shifts.size() <= 1, start, "A row has one shift. Give a split shift two rows.");
        return shifts.isEmpty() ? Window.ANY_TIME : shifts.get(0);
    }

    private Optional<String> mode(Row row, String written) {
        Optional<String> mode = ownModes.contains(written)
                ? Optional.of(written)
                : ROAD_MODE.readings(Cell.of(written)).stream().findFirst();
        if (mode.isEmpty()) {
            row.complain(MODE, "Expected " + ROAD_MODE.expected() + ", but found " + quote(written) + ".");
        }
        return mode;
    }

    private List<Break> breaks(Row row, Window shift) {
        List<Window> windows = BREAKS.read(row, clock, shift.earliest());
        List<Long> lengths =
                row.each(BREAK_MINUTES).stream().flatMap(Optional::stream).toList();
        boolean timed = BREAKS.all().stream().anyMatch(row::has);
        if (!timed && lengths.stream().allMatch(length -> length == 0)) {
            return List.of();
        }
        row.holds(row.has(BREAK_MINUTES), BREAK_MINUTES, "A break needs its minutes.");
        boolean bounded = row.has(BREAKS.both()) || (row.has(BREAKS.from()) && row.has(BREAKS.to()));
        row.holds(
                bounded,
                row.has(BREAKS.from()) ? BREAKS.to() : BREAKS.from(),
                "A break needs its earliest and its latest start.");
        if (!row.isSound()
                || !row.holds(
                        lengths.size() == 1 || lengths.size() == windows.size(),
                        BREAK_MINUTES,
                        "Give one length for all the breaks, or one for each.")) {
            return List.of();
        }
        return IntStream.range(0, windows.size())
                .mapToObj(i -> new Break(windows.get(i), lengths.get(lengths.size() == 1 ? 0 : i)))
                .toList();
    }
}
