package org.tandem.sheets;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.day.Day;
import org.tandem.day.Worker;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Names;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Csv;
import org.tandem.sheets.tables.Listing;

/** A table of workers to type over, for someone who has only visits. */
public final class StarterWorkers {
    private StarterWorkers() {}

    /** They work from 07:00 to 15:00 and have every skill that the day's visits need. */
    public static Source forVisitsOf(DayImport read, int count) {
        Day day = read.draft();
        Stream<String> ofSoundRows =
                day.visits().stream().flatMap(visit -> visit.needs().stream()).flatMap(List::stream);
        Set<String> seen = new HashSet<>();
        List<String> skills = Stream.concat(ofSoundRows, writtenSkills(read))
                .filter(skill -> seen.add(Names.key(skill)))
                .toList();
        Listing workers = new Layout<>(IntStream.rangeClosed(1, count).boxed().toList())
                .add(WorkerColumns.NAME, number -> Cell.of(day.kind().workers(1) + " " + number))
                .add(WorkerColumns.SHIFT.from(), number -> Cell.of("07:00"))
                .add(WorkerColumns.SHIFT.to(), number -> Cell.of("15:00"))
                .add(WorkerColumns.MODE, number -> Cell.of(Worker.CAR))
                .add(WorkerColumns.SKILLS, number -> Cells.names(skills))
                .add(PlaceColumns.MAIN.address(), number -> Cell.EMPTY)
                .titled("Workers");
        return Source.of("Typed workers", Csv.COMMA.write(workers)).holding(DaySheets.WORKERS);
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
