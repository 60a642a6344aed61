package org.tandem.rounds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tandem.day.DayClock;
import org.tandem.day.Minutes;

/**
 * What a worker must notice in a round that has been published again.
 *
 * @param notes by visit, such as "New" or "Was 08:10"
 * @param removed the visits that are no longer theirs
 * @param others what else differs, in sentences
 */
public record News(Map<String, String> notes, List<Round.Call> removed, List<String> others) {
    public static final News NONE = new News(Map.of(), List.of(), List.of());

    public static News between(Round before, Round after, DayClock clock) {
        Map<String, String> notes = new LinkedHashMap<>();
        for (Round.Call call : after.calls()) {
            String note = before.call(call.visit())
                    .map(was -> differences(was, call, clock))
                    .orElse("New");
            if (!note.isEmpty()) {
                notes.put(call.visit(), note);
            }
        }
        List<Round.Call> removed = before.calls().stream()
                .filter(call -> after.call(call.visit()).isEmpty())
                .toList();
        List<String> others = new ArrayList<>();
        if (before.shiftStart() != after.shiftStart() || before.shiftEnd() != after.shiftEnd()) {
            others.add("Your shift has changed.");
        }
        if (!before.mode().equals(after.mode())
                || !Objects.equals(before.from(), after.from())
                || !Objects.equals(before.to(), after.to())) {
            others.add("How you travel, or where you start or end, has changed.");
        }
        if (!before.steps().isEmpty()
                && !after.steps().isEmpty()
                && !breaks(before).equals(breaks(after))) {
            others.add("Your breaks have changed.");
        }
        return new News(notes, removed, others);
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    private static String differences(Round.Call was, Round.Call is, DayClock clock) {
        List<String> differences = new ArrayList<>();
        if (clock.wallMinuteAt(was.start()) != clock.wallMinuteAt(is.start())) {
            differences.add("Was " + clock.show(was.start()));
        }
        if (was.end() - was.start() != is.end() - is.start()) {
            differences.add("Was " + Minutes.text(was.end() - was.start()) + " min");
        }
        if (!Objects.equals(was.client(), is.client())) {
            differences.add("Was " + was.title());
        }
        if (!was.place().equals(is.place())) {
            differences.add("New address");
        }
        if (!was.partners().equals(is.partners())) {
            differences.add(was.partners().isEmpty() ? "Was alone" : "Was with " + String.join(", ", was.partners()));
        }
        if (!was.skills().equals(is.skills())) {
            differences.add("Other skills");
        }
        return String.join(" · ", differences);
    }

    private static List<Round.Step> breaks(Round round) {
        return round.steps().stream().filter(Round.Rest.class::isInstance).toList();
    }
}
