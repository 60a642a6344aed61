package org.tandem.repair.model;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariablesInconsistent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Visit;
import org.tandem.timing.AllowedStarts;

/**
 * The start of a visit, which all its seats share, or of a break. The solver chooses a wanted start. The real one is
 * the first allowed start from then on at which the crew has arrived and the visits that lead it have had their gap.
 * An uncovered visit has a start too, which the plan reserves.
 */
@PlanningEntity
@SuppressWarnings("NullAway.Init") // Timefold fills its clones by reflection.
public class Slot {

    @PlanningId
    private Integer index;

    private Terms terms;
    private List<Duty> duties = new ArrayList<>();

    /** The slots that must start strictly earlier. Other ties come in pairs, and would each make a loop. */
    private List<Slot> leaders = new ArrayList<>();

    private List<Long> leads = new ArrayList<>();

    @PlanningVariable(valueRangeProviderRefs = "times")
    private Long wanted;

    @ShadowVariable(supplierName = "settle")
    private @Nullable Long start;

    @ShadowVariable(supplierName = "muster")
    private @Nullable List<Integer> crew;

    @ShadowVariablesInconsistent
    private boolean looped;

    public Slot() {}

    Slot(int index, Terms terms, long wanted) {
        this.index = index;
        this.terms = terms;
        this.wanted = wanted;
    }

    @ShadowSources({"wanted", "duties[].arrival", "leaders[].start"})
    Long settle() {
        long ready = wanted;
        for (Duty duty : duties) {
            ready = Math.max(ready, duty.ready());
        }
        for (int i = 0; i < leaders.size(); i++) {
            Long before = leaders.get(i).start;
            ready = before == null ? ready : Math.max(ready, before + leads.get(i));
        }
        long allowed = terms.allowed().firstFrom(ready);
        return allowed == AllowedStarts.TOO_LATE ? ready : allowed;
    }

    @ShadowSources("duties[].tour")
    List<Integer> muster() {
        List<Integer> tours = new ArrayList<>(duties.size());
        for (Duty duty : duties) {
            if (duty.isTaken()) {
                tours.add(duty.tour().index());
            }
        }
        return tours;
    }

    void follow(Slot leader, long lead) {
        leaders.add(leader);
        leads.add(lead);
    }

    public int index() {
        return index;
    }

    public Terms terms() {
        return terms;
    }

    public boolean isBreak() {
        return terms.visit() == null;
    }

    public Visit visit() {
        return Objects.requireNonNull(terms.visit());
    }

    public int place() {
        return terms.place();
    }

    public long duration() {
        return terms.duration();
    }

    public AllowedStarts allowed() {
        return terms.allowed();
    }

    public List<Duty> duties() {
        return duties;
    }

    public long wanted() {
        return wanted;
    }

    public void want(long time) {
        wanted = time;
    }

    /** The real start or, where there is none because of a loop, the wanted one. */
    public long start() {
        return start == null ? wanted : start;
    }

    boolean isTimed() {
        return start != null;
    }

    boolean isLooped() {
        return looped;
    }

    /** The numbers of the tours that have a duty of this slot. */
    List<Integer> crew() {
        return crew == null ? List.of() : crew;
    }

    public int crewSize() {
        return crew().size();
    }

    /** Whether it is done by other workers, or at another time, than people were told. */
    public boolean breaksPromise() {
        List<Integer> promised = terms.promise().tours();
        return !crew().isEmpty() && (shift() > 0 || !promised.containsAll(crew()));
    }

    int emptySeats() {
        return isBreak() ? 0 : duties.size() - crew().size();
    }

    int missingOf(List<Integer> tours) {
        int missing = 0;
        for (Integer tour : tours) {
            missing += crew().contains(tour) ? 0 : 1;
        }
        return missing;
    }

    /** How far from its earlier start it is done. */
    long shift() {
        return crew().isEmpty() ? 0 : terms.shiftAt(start());
    }

    long lateness() {
        return crew().isEmpty() ? 0 : terms.latenessAt(start());
    }

    @Override
    public String toString() {
        return "slot " + index;
    }
}
