package org.tandem.editing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Worker;

/**
 * The form of a team: the workers who name it. A worker is in one team at most, so joining this one leaves any other.
 *
 * @param name null for a new one
 * @param copiesMembers whether the new team gets copies of the chosen workers, who stay where they are
 */
public record TeamForm(@Nullable String name, boolean copiesMembers) implements Form.OfItem {
    public static final Field<String> NAME = new Field<>("name");
    public static final Field<Set<String>> MEMBERS = new Field<>("members");

    public TeamForm(@Nullable String name) {
        this(name, false);
    }

    /** The members of each team, by its name. */
    public static Map<String, List<Worker>> teams(Day day) {
        return day.workers().stream()
                .filter(worker -> worker.team() != null)
                .collect(Collectors.groupingBy(Worker::team, TreeMap::new, Collectors.toList()));
    }

    @Override
    public boolean isNew() {
        return name == null;
    }

    @Override
    public Optional<Entries> entries(Day day) {
        List<String> members = members(day);
        return name != null && members.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Entries.NONE.with(NAME, Objects.toString(name, "")).with(MEMBERS, Set.copyOf(members)));
    }

    @Override
    public Saved save(Day day, Entries entries) {
        Filling form = new Filling(this, day, entries);
        String team = form.value(NAME, Objects.toString(name, ""), Typed::name);
        List<String> members = form.workers(MEMBERS, members(day), day);
        form.at(NAME).holds(team.equals(name) || !teams(day).containsKey(team), "This name is in use already.");
        form.at(MEMBERS).holds(!members.isEmpty(), "Choose at least one.");
        form.refuseIfWrong();
        Catalog<Worker> workers = disbanded(day);
        for (String id : members) {
            Worker member = workers.byId(id).withTeam(team);
            workers = workers.with(copiesMembers ? copyOf(member, workers) : member);
        }
        return new Saved(day.withWorkers(workers), (isNew() ? "Add " : "Change ") + title(day, team));
    }

    @Override
    public TeamForm copy() {
        return new TeamForm(null, true);
    }

    @Override
    public Entries forCopy(Entries entries) {
        return entries.with(NAME, "");
    }

    /** The members stay on the day. */
    @Override
    public Saved delete(Day day) {
        return new Saved(day.withWorkers(disbanded(day)), "Delete " + title(day, Objects.requireNonNull(name)));
    }

    private List<String> members(Day day) {
        return day.workers().stream().filter(this::isMember).map(Worker::id).toList();
    }

    private Catalog<Worker> disbanded(Day day) {
        return day.workers().changed(worker -> isMember(worker) ? worker.withTeam(null) : worker);
    }

    private boolean isMember(Worker worker) {
        return name != null && name.equals(worker.team());
    }

    private static Worker copyOf(Worker worker, Catalog<Worker> taken) {
        return worker.withIdentity(Names.freshId(taken, worker.id()), worker.name() + " (copy)");
    }

    private static String title(Day day, String name) {
        return "the " + Names.team(day.kind()) + " " + name;
    }
}
