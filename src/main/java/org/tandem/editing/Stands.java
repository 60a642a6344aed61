package org.tandem.editing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tandem.airport.Turnaround;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Place;
import org.tandem.day.Visit;
import org.tandem.day.Window;

/** A day's places as stands. */
public final class Stands {
    /** A2 before A10. */
    private static final Comparator<String> AS_NUMBERED = Comparator.comparing((String id) -> id.replaceAll("\\d", ""))
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    private Stands() {}

    /** The places, apart from those that are only the teams' bases. */
    public static List<String> of(Day day) {
        Set<String> bases = day.workers().stream()
                .flatMap(team -> Stream.of(team.startPlace(), team.endPlace()))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        day.flights().forEach(flight -> bases.remove(flight.stand()));
        return day.places().stream()
                .map(Place::id)
                .filter(id -> !bases.contains(id))
                .sorted(AS_NUMBERED)
                .toList();
    }

    /** The other stands that no aircraft, nor any work on one, is expected on during the flight's stay. */
    public static List<String> freeFor(Day day, Flight flight) {
        Window stay = stay(Turnaround.of(day, flight));
        Set<String> taken = Turnaround.allOf(day).stream()
                .filter(other -> !other.flight().cancelled())
                .filter(other -> stay(other).earliest() <= stay.latest()
                        && stay.earliest() <= stay(other).latest())
                .map(other -> other.flight().stand())
                .collect(Collectors.toSet());
        return of(day).stream().filter(stand -> !taken.contains(stand)).toList();
    }

    /** The id for a text such as "a4" or "Stand A4". One that the day lacks is left for its map to find. */
    static Optional<String> named(Typed field, Day day, String text) {
        String typed = text.strip();
        if (day.places().has(typed)) {
            return Optional.of(typed);
        }
        String ref = typed.replaceFirst("(?i)^stand +", "");
        return field.holds(!ref.isEmpty(), "Type a stand.")
                ? day.places().stream()
                        .map(Place::id)
                        .filter(ref::equalsIgnoreCase)
                        .findFirst()
                        .or(() -> Optional.of(ref.toUpperCase(Locale.ROOT)))
                : Optional.empty();
    }

    private static Window stay(Turnaround turn) {
        LongSummaryStatistics times = LongStream.concat(
                        Arrays.stream(Flight.Side.values()).mapToLong(turn.flight()::expected),
                        turn.tasks().stream().flatMapToLong(task -> LongStream.of(opening(turn, task), turn.due(task))))
                .summaryStatistics();
        return new Window(times.getMin(), times.getMax());
    }

    private static long opening(Turnaround turn, Visit task) {
        return Objects.requireNonNull(task.task()).from().on(turn.flight());
    }
}
