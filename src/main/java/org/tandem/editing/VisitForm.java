package org.tandem.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Pin;
import org.tandem.day.Task;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.timing.AllowedStarts;

/**
 * The form of a visit.
 *
 * @param id null for a new one
 */
public record VisitForm(@Nullable String id) implements Form.OfItem {
    public static final Field<String> ID = new Field<>("id");
    public static final Field<String> CLIENT = new Field<>("client");
    public static final Field<Spot> PLACE = new Field<>("place");
    public static final Field<String> LENGTH = new Field<>("length");
    public static final Field<List<Period>> WINDOWS = new Field<>("windows");
    public static final Field<List<Set<String>>> SEATS = new Field<>("seats");
    public static final Field<String> PRIORITY = new Field<>("priority");
    public static final Field<Boolean> REQUIRED = new Field<>("required");
    public static final Field<Boolean> PARTIAL = new Field<>("partial");
    public static final Field<String> LOAD = new Field<>("load");
    public static final Field<List<Liking>> LIKINGS = new Field<>("likings");
    public static final Field<Set<String>> BARRED = new Field<>("barred");
    public static final Field<Set<String>> PINNED_WORKERS = new Field<>("pinnedWorkers");
    public static final Field<String> PINNED_START = new Field<>("pinnedStart");

    /** Has no input. It is carried along, so that a copy of a task serves the same flight. */
    public static final Field<Optional<Task>> TASK = new Field<>("task");

    private static final Visit BLANK = new Visit(
            "",
            null,
            "",
            30 * Minutes.ONE,
            Visit.ONE_SEAT,
            false,
            false,
            1,
            List.of(),
            Map.of(),
            List.of(),
            0,
            Pin.NONE);

    /** A typed preference. Its mistakes are at the parts {@code worker} and {@code points}. */
    public record Liking(String worker, String points) {
        public static final Liking BLANK = new Liking("", "1");
    }

    /** What a new visit takes over from its client: the place, the likes and the bars. Blank for a new client. */
    public static Entries inheritedFrom(Day day, String name) {
        Optional<Client> client = Client.find(day, name);
        String place = day.flights().has(name)
                ? day.flights().byId(name).stand()
                : client.map(Client::place).orElse(null);
        return Entries.NONE
                .with(PLACE, Spot.of(day, place))
                .with(LIKINGS, likings(client.map(Client::preferences).orElse(Map.of())))
                .with(BARRED, client.map(Client::barredAnywhere).orElse(Set.of()));
    }

    @Override
    public boolean isNew() {
        return id == null;
    }

    @Override
    public Optional<Entries> entries(Day day) {
        if (id != null && !day.visits().has(id)) {
            return Optional.empty();
        }
        Visit visit = stored(day);
        Long start = visit.pin().start();
        List<Period> windows = visit.windows().equals(BLANK.windows())
                ? List.of(Period.BLANK)
                : visit.windows().stream()
                        .map(window -> Period.of(day.clock(), window.earliest(), window.latest()))
                        .toList();
        return Optional.of(Entries.NONE
                .with(ID, visit.id())
                .with(CLIENT, Objects.toString(visit.client(), ""))
                .with(PLACE, isNew() ? Spot.NONE : Spot.of(day, visit.place()))
                .with(LENGTH, AmountText.length(visit.duration()))
                .with(WINDOWS, windows)
                .with(SEATS, visit.needs().stream().map(Set::copyOf).toList())
                .with(PRIORITY, AmountText.number(visit.priority()))
                .with(REQUIRED, visit.required())
                .with(PARTIAL, visit.partial())
                .with(LOAD, AmountText.number(visit.load()))
                .with(TASK, Optional.ofNullable(visit.task()))
                .with(LIKINGS, likings(visit.preferences()))
                .with(BARRED, Set.copyOf(visit.barred()))
                .with(PINNED_WORKERS, Set.copyOf(visit.pin().workers()))
                .with(PINNED_START, start == null ? "" : new ClockText(day.clock()).show(start)));
    }

    @Override
    public Saved save(Day day, Entries entries) {
        Visit old = stored(day);
        Filling form = new Filling(this, day, entries);
        Sites sites = new Sites(day);
        String client = form.text(CLIENT, old.client());
        String owner = Objects.toString(client, "");
        List<Window> windows = windows(form, old, entries);
        Visit typed = new Visit(
                id == null ? form.newId(ID, day.visits(), day.kind().visits(1) + " " + owner) : id,
                client,
                form.value(PLACE, old.place(), (field, spot) -> sites.require(field, spot, "place " + owner)),
                form.value(LENGTH, old.duration(), Typed::length),
                form.rows(
                        SEATS,
                        old.needs(),
                        (row, skills) -> Optional.of(skills.stream().sorted().toList())),
                entries.get(PARTIAL),
                entries.get(REQUIRED),
                form.value(PRIORITY, old.priority(), Typed::amount),
                windows,
                preferences(form, old),
                form.workers(BARRED, old.barred(), day),
                form.value(LOAD, old.load(), (field, text) -> field.amount(text.isBlank() ? "0" : text)),
                new Pin(
                        form.workers(PINNED_WORKERS, old.pin().workers(), day),
                        form.changed(PINNED_START)
                                ? pinnedStart(form, entries, windows)
                                : old.pin().start()),
                entries.get(TASK)
                        .filter(task -> day.flights().has(task.flight()))
                        .orElse(null));
        Visit visit = FlightWork.tied(day, typed);
        check(form, day, visit);
        form.refuseIfWrong();
        return new Saved(sites.settle(day.with(visit)), (isNew() ? "Add " : "Change ") + title(day, visit));
    }

    @Override
    public VisitForm copy() {
        return new VisitForm(null);
    }

    /** Without the pins, under which the copy could hardly be done beside its original. */
    @Override
    public Entries forCopy(Entries entries) {
        return entries.with(ID, "").with(PINNED_WORKERS, Set.of()).with(PINNED_START, "");
    }

    @Override
    public Saved delete(Day day) {
        Visit visit = stored(day);
        return new Saved(day.withoutVisit(visit.id()), "Delete " + title(day, visit));
    }

    private static void check(Filling form, Day day, Visit visit) {
        form.at(SEATS)
                .holds(
                        visit.seats() > 0 && visit.seats() <= Visit.MOST_SEATS,
                        "It takes from 1 to " + Visit.MOST_SEATS + ".");
        if (visit.pin().workers().stream().allMatch(day.workers()::has)) {
            Conflicts.ofPinnedWorkers(day, visit).ifPresent(form.at(PINNED_WORKERS)::complain);
        }
        form.at(PINNED_START)
                .holds(
                        !AllowedStarts.of(visit, day.objective()).isEmpty(),
                        "It may not start then. Change this time, or empty it.");
        if (form.isSound()) {
            Field<?> cause = Stream.<Field<?>>of(WINDOWS, PINNED_START)
                    .filter(form::changed)
                    .findFirst()
                    .orElse(LENGTH);
            Conflicts.ofDependencies(day.with(visit)).ifPresent(form.at(cause)::complain);
        }
    }

    private static List<Window> windows(Filling form, Visit old, Entries entries) {
        boolean wasOpen = old.windows().equals(BLANK.windows());
        List<Window> windows = new ArrayList<>(form.rows(
                WINDOWS, old.windows(), (row, period) -> period.isBlank() ? Optional.empty() : row.period(period)));
        if (wasOpen && entries.get(WINDOWS).contains(Period.BLANK)) {
            // Beside a real window, the blank row that stood for "any time" means nothing.
            windows.removeIf(Window.ANY_TIME::equals);
        }
        return windows;
    }

    private static Map<String, Double> preferences(Filling form, Visit old) {
        List<Map.Entry<String, Double>> rows = form.rows(
                LIKINGS,
                List.copyOf(old.preferences().entrySet()),
                (row, liking) -> liking.worker().isEmpty()
                        ? Optional.empty()
                        : row.at("points")
                                .signedAmount(liking.points())
                                .map(points -> Map.entry(liking.worker(), points)));
        Map<String, Double> points = new HashMap<>();
        rows.forEach(row -> points.put(row.getKey(), row.getValue()));
        form.at(LIKINGS).holds(points.size() == rows.size(), "Someone is listed twice.");
        return points;
    }

    /** On the night of the visit's windows, if the time lies after midnight. */
    private static @Nullable Long pinnedStart(Filling form, Entries entries, List<Window> windows) {
        String text = entries.get(PINNED_START);
        long near = windows.stream().mapToLong(Window::earliest).min().orElse(0);
        return text.isBlank()
                ? null
                : form.at(PINNED_START).timeNear(text, near).orElse(null);
    }

    private static List<Liking> likings(Map<String, Double> preferences) {
        return preferences.entrySet().stream()
                .map(points -> new Liking(points.getKey(), AmountText.number(points.getValue())))
                .toList();
    }

    private Visit stored(Day day) {
        return id == null ? BLANK : day.visits().byId(id);
    }

    private static String title(Day day, Visit visit) {
        return "the " + day.kind().visits(1) + " " + visit.label();
    }
}
