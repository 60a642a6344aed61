package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.files.PlanFile;
import org.tandem.placing.Salvage;
import org.tandem.rounds.Staffing;
import org.tandem.store.NewVersion;
import org.tandem.store.PlanSummary;
import org.tandem.store.Version;
import org.tandem.timing.Checker;
import org.tandem.travel.LocatedDay;

/**
 * A day and its plan, checked and written, that can be stored as a revision or as a proposal.
 *
 * @param plan null for a day that has none
 */
record Candidate(
        FiledDay filed, LocatedDay located, @Nullable Plan plan, NewVersion version) {

    static Candidate of(Shelf shelf, Version stored) {
        return new Candidate(
                shelf.filed(stored), shelf.located(stored), shelf.plan(stored).orElse(null), NewVersion.sameAs(stored));
    }

    Day day() {
        return located.day();
    }

    Schedule schedule() {
        return Appraisal.scheduleOf(plan);
    }

    /** With the schedule as it is if it can be worked, and otherwise with what can be salvaged of it. */
    Candidate fitting(Schedule wanted, Situation situation) {
        return Checker.check(day(), wanted).isWorkable()
                ? with(Appraisal.of(day(), wanted, situation))
                : salvaging(wanted, situation);
    }

    /** With what the open day has begun, and around that as much of the wanted schedule as can still be done. */
    Candidate around(OpenDay open, Schedule wanted) {
        Schedule grafted = new Staffing(Appraisal.scheduleOf(open.plan())).graftOnto(wanted, open.situation());
        return salvaging(grafted, open.situation());
    }

    Candidate with(Plan checked) {
        Plan bounded = Appraisal.bounded(checked, version.lowerBound());
        byte[] planFile = PlanFile.write(day(), bounded).getBytes(UTF_8);
        Double bound = Appraisal.higher(version.lowerBound(), checked.lowerBound());
        return new Candidate(filed, located, bounded, version.withPlan(planFile, PlanSummary.of(bounded), bound));
    }

    Candidate salvaging(Schedule wanted, Situation situation) {
        return with(Appraisal.of(day(), Salvage.fit(day(), wanted, situation), situation));
    }

    /** With a bound that was proven for the same day. */
    Candidate knowing(@Nullable Double bound) {
        Double best = Appraisal.higher(version.lowerBound(), bound);
        if (Objects.equals(best, version.lowerBound())) {
            return this;
        }
        Candidate knowing = new Candidate(filed, located, plan, version.withBound(best));
        return plan == null ? knowing : knowing.with(plan);
    }

    /** Whether it is the stored version's day, and so shares its bounds. */
    boolean hasDayOf(Version stored) {
        return version.dayFile() == null
                && version.from().dayDocument() == stored.dayDocument()
                && version.from().travelDocument() == stored.travelDocument();
    }
}
