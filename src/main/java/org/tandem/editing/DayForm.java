package org.tandem.editing;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Kind;
import org.tandem.day.Objective;
import org.tandem.day.WallClock;

/** The form of a day's name, trade, date and zone. */
public record DayForm(boolean isNew) implements Form {
    public static final Field<String> NAME = new Field<>("name");
    public static final Field<Kind> KIND = new Field<>("kind");

    /** As in 2027-03-01, and empty on a day that belongs to no date. */
    public static final Field<String> DATE = new Field<>("date");

    public static final Field<String> ZONE = new Field<>("zone");

    /** A day with nothing in it, which a new day's form starts from. */
    public static Day empty(Kind kind, DayClock clock) {
        return new Day(
                "",
                kind,
                clock,
                Catalog.of(List.of()),
                Map.of(),
                Catalog.of(List.of()),
                Catalog.of(List.of()),
                List.of(),
                Objective.DEFAULT);
    }

    @Override
    public Optional<Entries> entries(Day day) {
        return Optional.of(Entries.NONE
                .with(NAME, day.name())
                .with(KIND, day.kind())
                .with(DATE, Objects.toString(day.clock().date(), ""))
                .with(ZONE, day.clock().zone().getId()));
    }

    /** Every time keeps its reading on the wall clock, also when the day moves to or from a night when clocks change. */
    @Override
    public Saved save(Day day, Entries entries) {
        Filling form = new Filling(this, day, entries);
        String name = form.value(NAME, day.name(), Typed::name);
        DayClock clock = new DayClock(
                form.changed(DATE)
                        ? form.at(DATE).date(entries.get(DATE)).orElse(null)
                        : day.clock().date(),
                form.value(ZONE, day.clock().zone(), DayForm::zone));
        form.refuseIfWrong();
        Day moved = clock.equals(day.clock()) ? day : WallClock.move(day, clock);
        Day changed = new Day(
                name,
                entries.get(KIND),
                clock,
                day.places(),
                day.travel(),
                moved.workers(),
                moved.visits(),
                day.dependencies(),
                day.objective(),
                moved.flights());
        Conflicts.ofDependencies(changed).ifPresent(form.at(DATE)::complain);
        form.refuseIfWrong();
        return new Saved(
                changed,
                clock.equals(day.clock()) ? "Change the day's name or trade" : "Change the day's date or zone");
    }

    private static Optional<ZoneId> zone(Typed field, String text) {
        try {
            return Optional.of(ZoneId.of(text.strip()));
        } catch (DateTimeException e) {
            field.complain("Choose a zone such as Europe/Copenhagen.");
            return Optional.empty();
        }
    }
}
