package org.tandem.files;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tandem.day.Break;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.timing.Breaks;

/** Reads the workers of a day file. */
final class WorkerReader {
    private static final List<String> FIELDS = List.of(
            "id",
            "name",
            "team",
            "skills",
            "mode",
            "shiftStart",
            "shiftEnd",
            "startPlace",
            "endPlace",
            "capacity",
            "breaks",
            "sick",
            "members");
    private static final List<String> BREAK_FIELDS = List.of("earliestStart", "latestStart", "minutes");

    private final Ids ids = new Ids("worker");
    private final Times times;
    private final Ids places;
    private final Set<String> modes = new LinkedHashSet<>(Worker.ROAD_MODES);
    private final Mistakes mistakes;

    WorkerReader(Times times, Ids places, List<String> tabulatedModes, Mistakes mistakes) {
        this.times = times;
        this.places = places;
        this.mistakes = mistakes;
        modes.addAll(tabulatedModes);
    }

    Ids ids() {
        return ids;
    }

    /** The worker, unless there is a mistake in it. */
    Optional<Worker> read(Field field) {
        int before = mistakes.count();
        if (!field.isObjectOf(FIELDS)) {
            return Optional.empty();
        }
        String id = ids.declare(field).orElse("");
        Window shift = times.span(field.get("shiftStart").required(), field.get("shiftEnd"))
                .orElse(Window.ANY_TIME);
        List<Break> breaks = field.get("breaks").list(item -> rest(item, shift));
        field.get("breaks").holds(breaks.size() <= Breaks.MOST, "A worker has at most " + Breaks.MOST + " breaks.");
        Worker worker = new Worker(
                id,
                field.get("name").word().orElse(id),
                field.get("team").word().orElse(null),
                field.get("skills").list(Field::word),
                field.get("mode").oneOf(modes).orElse(Worker.CAR),
                shift.earliest(),
                shift.latest(),
                places.refer(field.get("startPlace")).orElse(null),
                places.refer(field.get("endPlace")).orElse(null),
                field.get("capacity").number(0, DayReader.LARGEST_NUMBER).orElse(Double.POSITIVE_INFINITY),
                breaks,
                field.get("sick").flag(),
                field.get("members").list(Field::word));
        if (mistakes.count() > before) {
            return Optional.empty();
        }
        if (!Breaks.fitShift(worker)) {
            field.get("breaks").doubt("The breaks cannot all be taken within the shift, so this worker gets no visit.");
        }
        return Optional.of(worker);
    }

    private Optional<Break> rest(Field field, Window shift) {
        if (!field.isObjectOf(BREAK_FIELDS)) {
            return Optional.empty();
        }
        Optional<Window> window = times.spanInShift(
                field.get("earliestStart").required(), field.get("latestStart").required(), shift.earliest());
        Optional<Long> duration = Times.duration(field.get("minutes").required());
        return window.flatMap(when -> duration.map(length -> new Break(when, length)));
    }
}
