package org.tandem.ui.drawing;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tandem.continuity.Familiarity;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Place;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;

/** What the day file says about a visit, a worker or the whole day, in words. Defaults are left unsaid. */
final class Facts {
    private static final int MOST_FACES = 3;

    private final Day day;
    private final List<Fact> facts = new ArrayList<>();

    private Facts(Day day) {
        this.day = day;
    }

    static List<Fact> of(Day day) {
        return new Facts(day).overview();
    }

    static List<Fact> of(Day day, Worker worker) {
        return new Facts(day).about(worker);
    }

    static List<Fact> of(Day day, Visit visit, Familiarity known) {
        return new Facts(day).about(visit, known);
    }

    static String nameOf(Place place) {
        return Objects.requireNonNullElse(place.address(), place.id());
    }

    private List<Fact> overview() {
        Kind kind = day.kind();
        long work = day.visits().stream()
                .mapToLong(visit -> visit.duration() * visit.seats())
                .sum();
        long shared = day.visits().stream().filter(visit -> visit.seats() > 1).count();
        Map<String, Long> modes = day.workers().stream().collect(groupingBy(Worker::mode, TreeMap::new, counting()));

        addIf(!day.flights().isEmpty(), "Flights", flights());
        add(Wording.capitalised(kind.visits(2)), Integer.toString(day.visits().size()));
        add("Work to do", Wording.duration(work));
        addIf(shared > 0, "For several " + kind.workers(2), Long.toString(shared));
        addIf(
                !day.dependencies().isEmpty(),
                "Links",
                Integer.toString(day.dependencies().size()));
        addAll(
                Wording.capitalised(kind.workers(2)),
                modes.entrySet().stream().map(mode -> mode.getValue() + " " + Wording.mode(mode.getKey())));
        addIf(day.clock().date() != null, "Times are for", day.clock().zone().getId());
        return facts;
    }

    /** "52" or "52, 3 delayed, 1 cancelled". */
    private String flights() {
        long cancelled = day.flights().stream().filter(Flight::cancelled).count();
        long delayed = day.flights().stream()
                .filter(flight -> !flight.cancelled())
                .filter(flight -> Stream.of(flight.arrival(), flight.departure())
                        .anyMatch(side -> side != null && side.delay() > 0))
                .count();
        return day.flights().size()
                + (delayed > 0 ? ", " + delayed + " delayed" : "")
                + (cancelled > 0 ? ", " + cancelled + " cancelled" : "");
    }

    private List<Fact> about(Worker worker) {
        addAll("Members", worker.members().stream());
        if (worker.team() != null) {
            add(day.kind() == Kind.GROUND_HANDLING ? "Group" : "Team", worker.team());
        }
        addIf(!worker.isOff(), "Shift", Wording.span(day.clock(), worker.shiftStart(), worker.shiftEnd()));
        add("Travels", Wording.mode(worker.mode()));
        addAll("Skills", worker.skills().stream());
        addAll(
                "Breaks",
                worker.breaks().stream()
                        .map(rest -> Wording.duration(rest.duration()) + " starting " + span(rest.window())));
        if (Objects.equals(worker.startPlace(), worker.endPlace())) {
            addPlace("Starts and ends at", worker.startPlace());
        } else {
            addPlace("Starts at", worker.startPlace());
            addPlace("Ends at", worker.endPlace());
        }
        if (Double.isFinite(worker.capacity())) {
            add("Can carry", Wording.number(worker.capacity()));
        }
        return facts;
    }

    private List<Fact> about(Visit visit, Familiarity known) {
        if (visit.task() == null) {
            addPlace("Place", visit.place());
        } else {
            add("Stand", visit.place());
        }
        add("Takes", Wording.duration(visit.duration()));
        add("May start", visit.windows().stream().map(this::span).collect(joining(" or ")));
        add("Needs", needs(visit));
        add("Priority", Wording.number(visit.priority()) + (visit.required() ? ", required" : ""));
        addAll("Prefers", preferences(visit, 1));
        addAll("Would rather not have", preferences(visit, -1));
        addAll("Barred", visit.barred().stream().map(this::workerName));
        addAll("Known faces", acquaintances(visit, known));
        addAll("Pinned to", visit.pin().workers().stream().map(this::workerName));
        if (visit.pin().start() != null) {
            add("Pinned at", Wording.time(day.clock(), visit.pin().start()));
        }
        addIf(visit.load() > 0, "Load", Wording.number(visit.load()));
        return facts;
    }

    /** "1 carer: care", "2 carers: hoist + any" or "3 teams: cleaning; fewer may start". */
    private String needs(Visit visit) {
        List<String> seats = visit.needs().stream()
                .map(skills -> skills.isEmpty() ? "any" : String.join(", ", skills))
                .toList();
        boolean alike = Set.copyOf(seats).size() == 1;
        boolean skilled = visit.needs().stream().anyMatch(skills -> !skills.isEmpty());
        return Wording.workers(day.kind(), visit.seats())
                + (skilled ? ": " + (alike ? seats.get(0) : String.join(" + ", seats)) : "")
                + (visit.partial() && visit.seats() > 1 ? "; fewer may start" : "");
    }

    /** "Anna was here on 4 of the last 7 days", and then "Bo on 2". */
    private Stream<String> acquaintances(Visit visit, Familiarity known) {
        List<Familiarity.Acquaintance> all = known.of(day, visit);
        String first = "%s was here on %d of the last " + Wording.counted(known.daysBack(), "day");
        return all.stream()
                .map(each -> String.format(
                        Locale.ROOT,
                        each.equals(all.get(0)) ? first : "%s on %d",
                        each.worker().name(),
                        each.days()))
                .limit(MOST_FACES);
    }

    /** The workers whose points have the sign, the strongest first. */
    private Stream<String> preferences(Visit visit, int sign) {
        return visit.preferences().entrySet().stream()
                .filter(points -> points.getValue() * sign > 0)
                .sorted(Comparator.comparingDouble(points -> -points.getValue() * sign))
                .map(points -> workerName(points.getKey()));
    }

    private String span(Window window) {
        return window.equals(Window.ANY_TIME)
                ? "at any time"
                : Wording.span(day.clock(), window.earliest(), window.latest());
    }

    /** A visit's preferences outlast a day, so they may name someone who is off. */
    private String workerName(String id) {
        return day.workers().has(id) ? day.workers().byId(id).name() : id + " (not on duty)";
    }

    private void addPlace(String term, @Nullable String place) {
        if (place != null) {
            add(term, nameOf(day.places().byId(place)));
        }
    }

    private void addAll(String term, Stream<String> items) {
        String text = items.collect(joining(", "));
        addIf(!text.isEmpty(), term, text);
    }

    private void addIf(boolean worthSaying, String term, String text) {
        if (worthSaying) {
            add(term, text);
        }
    }

    private void add(String term, String text) {
        facts.add(new Fact(term, text));
    }
}
