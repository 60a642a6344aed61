package org.tandem.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Pin;
import org.tandem.day.Visit;

/**
 * The form of a {@link Client}, which changes all their visits at once. A client comes about with a first visit, or as
 * a copy of another.
 *
 * @param isNew whether saving adds another client with copies of this one's visits
 */
public record ClientForm(String name, boolean isNew) implements Form.OfItem {
    public static final Field<String> NAME = new Field<>("name");
    public static final Field<Spot> PLACE = new Field<>("place");
    public static final Field<Set<String>> LIKED = new Field<>("liked");
    public static final Field<Set<String>> BARRED = new Field<>("barred");

    private static final double POINTS_FOR_A_LIKE = 1;

    public ClientForm(String name) {
        this(name, false);
    }

    @Override
    public Optional<Entries> entries(Day day) {
        return Client.find(day, name)
                .map(client -> Entries.NONE
                        .with(NAME, name)
                        .with(PLACE, Spot.of(day, client.place()))
                        .with(LIKED, client.liked())
                        .with(BARRED, client.barred()));
    }

    /** A visit away from the client's usual place stays where it is. */
    @Override
    public Saved save(Day day, Entries entries) {
        Client client = Client.find(day, name).orElseThrow();
        Filling form = new Filling(this, day, entries);
        Sites sites = new Sites(day);
        String newName = form.value(
                NAME,
                name,
                (field, text) -> field.name(text)
                        .filter(typed -> field.holds(
                                Client.find(day, typed).isEmpty() || (!isNew && typed.equals(name)),
                                "Another client has this name.")));
        String home = client.place();
        String place = form.value(PLACE, home, (field, spot) -> sites.require(field, spot, "place " + newName));
        List<String> barred = form.workers(BARRED, List.copyOf(client.barred()), day);
        List<Visit> visits = client.visits().stream()
                .map(visit -> visit.withClient(newName)
                        .withPlace(visit.place().equals(home) ? place : visit.place())
                        .withPreferences(liking(visit, client.liked(), entries.get(LIKED)))
                        .withBarred(barring(visit, client.barred(), barred)))
                .toList();
        Day changed = isNew ? withCopies(day, visits, newName) : withChanged(day, visits);
        Conflicts.ofPinnedWorkers(changed).ifPresent(form.at(BARRED)::complain);
        form.refuseIfWrong();
        return new Saved(sites.settle(changed), (isNew ? "Add " : "Change ") + title(newName));
    }

    @Override
    public ClientForm copy() {
        return new ClientForm(name, true);
    }

    @Override
    public Entries forCopy(Entries entries) {
        return entries.with(NAME, "");
    }

    @Override
    public Saved delete(Day day) {
        Day changed = day;
        for (Visit visit : Client.find(day, name).orElseThrow().visits()) {
            changed = changed.withoutVisit(visit.id());
        }
        return new Saved(new Sites(day).forgetUnused(changed), "Delete " + title(name));
    }

    private static List<String> barring(Visit visit, Set<String> before, List<String> after) {
        return Stream.concat(
                        visit.barred().stream().filter(worker -> after.contains(worker) || !before.contains(worker)),
                        after.stream().filter(worker -> !visit.barred().contains(worker)))
                .toList();
    }

    private static Map<String, Double> liking(Visit visit, Set<String> before, Set<String> after) {
        Map<String, Double> points = new HashMap<>(visit.preferences());
        before.stream().filter(worker -> !after.contains(worker)).forEach(points::remove);
        after.stream()
                .filter(worker -> !before.contains(worker))
                .forEach(worker -> points.put(worker, POINTS_FOR_A_LIKE));
        return points;
    }

    private static Day withChanged(Day day, List<Visit> visits) {
        Catalog<Visit> changed = Catalog.of(visits);
        return day.withVisits(
                day.visits().changed(visit -> changed.has(visit.id()) ? changed.byId(visit.id()) : visit));
    }

    /** With unpinned copies of the visits, and of the dependencies among them. */
    private static Day withCopies(Day day, List<Visit> visits, String client) {
        Day changed = day;
        Map<String, String> copyOf = new HashMap<>();
        for (Visit visit : visits) {
            String id = Names.freshId(changed.visits(), day.kind().visits(1) + " " + client);
            copyOf.put(visit.id(), id);
            changed = changed.with(visit.withId(id).withPin(Pin.NONE));
        }
        List<Dependency> dependencies = new ArrayList<>(day.dependencies());
        for (Dependency tie : day.dependencies()) {
            String first = copyOf.get(tie.first());
            String second = copyOf.get(tie.second());
            if (first != null && second != null) {
                dependencies.add(new Dependency(first, second, tie.timing(), tie.differentWorkers()));
            }
        }
        return changed.withDependencies(dependencies);
    }

    private static String title(String name) {
        return "the client " + name;
    }
}
