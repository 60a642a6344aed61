package org.tandem.sheets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Names;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Csv;
import org.tandem.sheets.tables.Listing;

/** A table of workers to type over, for someone who has only visits. */
public final class StarterWorkers {
    private static final long HOUR = 60 * Minutes.ONE;

    private StarterWorkers() {}

    /** They have every skill that the day's visits need. Teams work around the flights, and others from 07:00 to 15:00. */
    public static Source forVisitsOf(DayImport read, int count) {
        Day day = read.draft();
        Stream<String> ofSoundRows =
                day.visits().stream().flatMap(visit -> visit.needs().stream()).flatMap(List::stream);
        Set<String> seen = new HashSet<>();
        List<String> skills = Stream.concat(ofSoundRows, writtenSkills(read))
                .filter(skill -> seen.add(Names.key(skill)))
                .toList();
        boolean apron = !day.flights().isEmpty();
        Window shift = apron
                ? around(day)
                : new Window(
                        day.clock().elapsedAtWallMinute(7 * 60), day.clock().elapsedAtWallMinute(15 * 60));
        Listing workers = new Layout<>(IntStream.rangeClosed(1, count).boxed().toList())
                .add(WorkerColumns.NAME, number -> Cell.of(day.kind().workers(1) + " " + number))
                .add(WorkerColumns.SHIFT.from(), number -> Cell.of(day.clock().spell(shift.earliest())))
                .add(WorkerColumns.SHIFT.to(), number -> Cell.of(day.clock().spell(shift.latest())))
                .add(WorkerColumns.MODE, number -> Cell.of(apron ? Worker.APRON : Worker.CAR))
                .add(WorkerColumns.SKILLS, number -> Cells.names(skills))
                .add(PlaceColumns.MAIN.address(), number -> Cell.EMPTY)
                .titled("Workers");
        return Source.of(apron ? "Typed teams" : "Typed workers", Csv.COMMA.write(workers))
                .holding(DaySheets.WORKERS);
    }

    /** Whole hours, from the first task's opening to the last one's end. */
    private static Window around(Day day) {
        long first = day.visits().stream()
                .mapToLong(task -> task.windows().get(0).earliest())
                .min()
                .orElse(0);
        long last = day.visits().stream()
                .filter(task -> !Minutes.isNever(task.due()))
                .mapToLong(task -> task.due() + task.duration())
                .max()
                .orElse(first);
        return new Window(first / HOUR * HOUR, (last / HOUR + 1) * HOUR);
    }

    /** Those of the rows that have yet to be mended count too. */
    private static Stream<String> writtenSkills(DayImport read) {
        return read.review().sheets().stream()
                .flatMap(sheet -> sheet.cellsOf(VisitColumns.SKILLS))
                .flatMap(cell -> Lists.split(cell.text(), "|+,;\n").stream())
                .map(Lists::unescape)
                .filter(skill -> !Names.key(skill).isEmpty());
    }
}
