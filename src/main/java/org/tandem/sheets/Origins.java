package org.tandem.sheets;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tandem.day.Mistake;
import org.tandem.day.Place;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Row;
import org.tandem.sheets.tables.Spot;

/**
 * Remembers which row each part of a day came from. The day's own check and the road map name places in a day file,
 * such as {@code visits[3].minutes}, and this leads them back to the cells.
 */
final class Origins {
    private static final Pattern PATH = Pattern.compile("(\\w+)(?:\\[(\\d+)])?(?:\\.(pin\\.\\w+|\\w+))?");

    private static final Map<String, Column<?>> COLUMNS = Map.ofEntries(
            Map.entry("visits.minutes", VisitColumns.MINUTES),
            Map.entry("visits.needs", VisitColumns.SKILLS),
            Map.entry("visits.priority", VisitColumns.PRIORITY),
            Map.entry("visits.windows", VisitColumns.WINDOWS.from()),
            Map.entry("visits.preferences", VisitColumns.PREFERRED),
            Map.entry("visits.barred", VisitColumns.BARRED),
            Map.entry("visits.load", VisitColumns.LOAD),
            Map.entry("visits.task", VisitColumns.TASK_OF),
            Map.entry("visits.pin.start", VisitColumns.PINNED_START),
            Map.entry("visits.pin.workers", VisitColumns.PINNED_WORKERS),
            Map.entry("workers.mode", WorkerColumns.MODE),
            Map.entry("workers.shiftStart", WorkerColumns.SHIFT.from()),
            Map.entry("workers.shiftEnd", WorkerColumns.SHIFT.to()),
            Map.entry("workers.capacity", WorkerColumns.CAPACITY),
            Map.entry("workers.breaks", WorkerColumns.BREAKS.from()),
            Map.entry("dependencies", VisitColumns.AFTER),
            Map.entry("date", DayColumns.DATE),
            Map.entry("objective.uncovered", DayColumns.UNCOVERED),
            Map.entry("objective.preference", DayColumns.PREFERENCE),
            Map.entry("objective.travel", DayColumns.TRAVEL),
            Map.entry("objective.lateness", DayColumns.LATENESS),
            Map.entry("objective.maxLateness", DayColumns.MAX_LATENESS));

    private final Map<String, List<Row>> rows = new HashMap<>();
    private List<List<Places.Mention>> places = List.of();

    void day(Row row) {
        rows("date", List.of(row));
        rows("objective", List.of(row));
    }

    /** The rows of one of a day file's lists, in its order. */
    void rows(String list, Collection<Row> inOrder) {
        rows.put(list, List.copyOf(inOrder));
    }

    void places(List<Place> inOrder, Map<String, List<Places.Mention>> mentions) {
        places = inOrder.stream()
                .map(place -> mentions.getOrDefault(place.id(), List.of()))
                .toList();
    }

    List<Remark> locate(List<Mistake> mistakes, boolean stops) {
        return mistakes.stream().flatMap(mistake -> locate(mistake, stops)).toList();
    }

    private Stream<Remark> locate(Mistake mistake, boolean stops) {
        Matcher path = PATH.matcher(mistake.where());
        if (!path.lookingAt()) {
            return unplaced(mistake, stops);
        }
        String list = path.group(1);
        int index = path.group(2) == null ? 0 : Integer.parseInt(path.group(2));
        if (list.equals("places")
                && path.group(2) != null
                && index < places.size()
                && !places.get(index).isEmpty()) {
            // Every row with a wrong address must be mended, but a warning need only be heard once.
            return places.get(index).stream()
                    .limit(stops ? Long.MAX_VALUE : 1)
                    .map(mention ->
                            mention.row().remark(mention.columns().decisiveIn(mention.row()), mistake.what(), stops));
        }
        List<Row> ofList = rows.getOrDefault(list, List.of());
        if (index >= ofList.size()) {
            return unplaced(mistake, stops);
        }
        Column<?> column =
                COLUMNS.getOrDefault(list + "." + path.group(3), COLUMNS.getOrDefault(list, VisitColumns.ID));
        return Stream.of(ofList.get(index).remark(column, mistake.what(), stops));
    }

    private static Stream<Remark> unplaced(Mistake mistake, boolean stops) {
        return Stream.of(new Remark(Spot.of(mistake.where()), "", mistake.what(), stops));
    }
}
