package org.tandem.files;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Dependency;
import org.tandem.day.Flight;
import org.tandem.day.Place;
import org.tandem.day.Visit;

/**
 * A JSON object that tells of a change to a day, in the words and times of that day's file. A wrong member is noted and
 * read as absent, so that {@link #refuseIfWrong} can list all mistakes at once.
 */
public final class Report {

    private final Field field;
    private final Day day;
    private final Mistakes mistakes;

    private Report(Field field, Day day, Mistakes mistakes) {
        this.field = field;
        this.day = day;
        this.mistakes = mistakes;
    }

    public static Report of(byte[] json, Day day) {
        Mistakes mistakes = new Mistakes();
        return new Report(JsonReader.read(FileText.of(json), mistakes), day, mistakes);
    }

    /** A time as a day file gives it: "07:30", "25:00", or minutes since midnight. */
    public static long time(String where, String text, DayClock clock) {
        Json json = text.matches("\\d{1,6}(\\.\\d+)?")
                ? new Json.Decimal(Double.parseDouble(text), 1)
                : new Json.Text(text, 1);
        return new Times(clock)
                .time(Field.root(json, new Mistakes()))
                .orElseThrow(() -> new BadInputException(
                        where, "Give a time such as 07:30, or 25:00 for one o'clock the next morning."));
    }

    /** Notes each member that is not one of these. */
    public void allow(String... members) {
        field.isObjectOf(List.of(members));
    }

    public List<Report> list(String member) {
        return field.get(member).required().list(item -> Optional.of(new Report(item, day, mistakes)));
    }

    public Optional<String> oneOf(String member, List<String> choices) {
        return field.isObject() ? field.get(member).required().oneOf(choices) : Optional.empty();
    }

    public String word(String member) {
        return field.get(member).required().word().orElse("");
    }

    public long duration(String member) {
        return Times.duration(field.get(member).required()).orElse(0L);
    }

    public Optional<Integer> count(String member) {
        return field.get(member).count();
    }

    public Optional<Long> time(String member) {
        return new Times(day.clock()).time(field.get(member));
    }

    /** A flight's expected time. See {@link WrittenTime#near}. */
    public Optional<Long> timeNear(String member, long scheduled) {
        return Times.written(field.get(member)).map(time -> time.near(day.clock(), scheduled));
    }

    public boolean has(String member) {
        return field.get(member).isPresent();
    }

    public boolean flag(String member) {
        return field.get(member).flag();
    }

    /** One of the day's flights, by its id. */
    public Optional<Flight> flight(String member) {
        return Ids.of("flight", day.flights())
                .refer(field.get(member).required())
                .map(day.flights()::byId);
    }

    public void complain(String member, String what) {
        field.get(member).complain(what);
    }

    public Optional<Place> place(String member) {
        return DayReader.readPlace(field.get(member), new Ids("place"));
    }

    /** A visit at one of the day's places, or at the new one. */
    public Optional<Visit> visit(String member, @Nullable Place added) {
        Ids places = Ids.of("place", added == null ? day.places() : day.places().with(added));
        Ids workers = Ids.of("worker", day.workers());
        return new VisitReader(
                        day.clock(),
                        day.objective(),
                        places,
                        workers,
                        day.workers(),
                        Ids.of("flight", day.flights()),
                        mistakes)
                .read(field.get(member).required());
    }

    /** Dependencies among the day's visits and a new one. */
    public List<Dependency> dependencies(String member, Visit added) {
        Catalog<Visit> visits = day.visits().with(added);
        return new DependencyReader(day.clock(), day.objective(), Ids.of("visit", visits), visits)
                .read(field.get(member));
    }

    public void refuseIfWrong() {
        mistakes.refuseIfAny();
    }
}
