package org.tandem.placing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;

/** Parts of sentences, in the words of a day's trade and by its clock. */
public final class Phrases {
    private static final int MOST_NAMED = 3;

    private final Day day;

    public Phrases(Day day) {
        this.day = day;
    }

    /** "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "Client 4 (lift)", "XA101 fuelling (stand A4)", or the id of a visit that names no client. */
    public String visit(Visit visit) {
        return visit.task() == null ? visit.label() : visit.label() + " (stand " + visit.place() + ")";
    }

    /** The names of the workers with these ids, as {@link #names} gives them. */
    public String crew(List<String> workers) {
        return names(workers.stream().map(day.workers()::byId).toList());
    }

    /** "Needs a carer with hoist", or "Needs 2 carers, one with hoist". A skill that everybody has goes unsaid. */
    public String needs(Visit visit) {
        Map<List<String>, Long> seatsBySkills = visit.needs().stream()
                .map(skills -> skills.stream().filter(this::isScarce).toList())
                .collect(Collectors.groupingBy(skills -> skills, LinkedHashMap::new, Collectors.counting()));
        boolean alike = seatsBySkills.size() == 1;
        List<String> demands = new ArrayList<>();
        seatsBySkills.forEach((skills, seats) -> {
            if (!skills.isEmpty()) {
                demands.add((alike ? "" : seats == 1 ? "one " : seats + " ") + "with " + list(skills));
            }
        });
        String who = visit.seats() == 1 ? "a " + day.kind().workers(1) : count(visit.seats());
        return "Needs " + who + (demands.isEmpty() ? "" : (alike ? " " : ", ") + list(demands));
    }

    private boolean isScarce(String skill) {
        return day.workers().stream().anyMatch(worker -> !worker.skills().contains(skill));
    }

    /** "Anna and Bo", or "5 carers". */
    public String names(List<Worker> workers) {
        return workers.size() > MOST_NAMED
                ? count(workers.size())
                : list(workers.stream().map(Worker::name).toList());
    }

    /** "Anna, who alone could take it, is", or "all 5 carers who could take it are". */
    public String subject(List<Worker> workers, String predicate) {
        if (workers.size() > MOST_NAMED) {
            return "all " + count(workers.size()) + " who " + predicate + " are";
        }
        return names(workers) + ", who " + predicate + (workers.size() == 1 ? ", is" : ", are");
    }

    /** "at 07:30", "07:30–08:30 or 12:00–13:00", or "from 07:30". */
    public String when(AllowedStarts starts) {
        return String.join(" or ", starts.windows().stream().map(this::span).toList());
    }

    private String span(Window window) {
        String from = day.clock().show(window.earliest());
        if (Minutes.isNever(window.latest())) {
            return window.earliest() == 0 ? "at any time" : "from " + from;
        }
        return window.earliest() == window.latest()
                ? "at " + from
                : from + "–" + day.clock().show(window.latest());
    }

    private String count(int workers) {
        return workers + " " + day.kind().workers(workers);
    }
}
