package org.tandem.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tandem.day.Draft;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;

/** Takes the needless changes of time out of a schedule, whose routes keep their visits and their order. */
public final class OldStarts {
    private record Moved(int node, long start, long distance) {}

    private OldStarts() {}

    /**
     * Gives each visit its earlier start if that costs no other visit its own. Breaks, newly covered visits and those
     * that must move anyway give way. The smallest moves go first, since they are the likeliest to be undone together.
     *
     * @param draft a workable one, of which nothing has begun
     * @param earlier by visit, what people had been told
     */
    public static Schedule restore(Draft draft, Map<String, Booking> earlier) {
        Layout layout = Salvage.layOut(new Wishes(draft.day(), draft.schedule()), Situation.AHEAD);
        List<Moved> moved = new ArrayList<>();
        for (int node = 0; layout.nodes.isVisit(node); node++) {
            Booking told = earlier.get(layout.nodes.visit(node).id());
            if (told != null && !told.workers().isEmpty() && !layout.crew(node).isEmpty()) {
                moved.add(new Moved(node, told.start(), Math.abs(told.start() - layout.wanted(node))));
            }
        }
        moved.sort(Comparator.comparingLong(Moved::distance));
        boolean restored = false;
        for (Moved visit : moved) {
            restored |= hold(layout, visit) && visit.distance() > 0;
        }
        return restored ? layout.timetable().schedule() : draft.schedule();
    }

    private static boolean hold(Layout layout, Moved visit) {
        return layout.attempt(() -> layout.confine(visit.node(), visit.start(), visit.start()))
                || layout.attempt(() -> holdWithBreaksElsewhere(layout, visit));
    }

    private static boolean holdWithBreaksElsewhere(Layout layout, Moved visit) {
        Map<Integer, List<Step>> calls = new LinkedHashMap<>();
        layout.crew(visit.node()).forEach(worker -> calls.put(worker, layout.calls(worker)));
        return calls.keySet().stream().allMatch(worker -> layout.set(worker, List.of()))
                && layout.confine(visit.node(), visit.start(), visit.start())
                && calls.entrySet().stream().allMatch(route -> layout.fit(route.getKey(), route.getValue()));
    }
}
