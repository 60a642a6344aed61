package org.tandem.editing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.Shifts;

/** The pauses of one client or worker. */
public record AbsencesForm(Absence.Party party, String who) implements PlanForm {
    public static final Field<List<Away>> PAUSES = new Field<>("pauses");

    /** A typed pause. Its mistakes are at the parts {@code from} and {@code to}. */
    public record Away(Period dates, String reason) {
        public static final Away BLANK = new Away(Period.BLANK, "");
    }

    @Override
    public boolean isNew() {
        return false;
    }

    @Override
    public Optional<Entries> entries(LongTermPlan plan) {
        boolean known = party == Absence.Party.CLIENT
                ? plan.clients().contains(who)
                : Shifts.byWorker(plan.pattern().workers()).containsKey(who);
        List<Away> rows = plan.absencesOf(party, who).stream()
                .map(absence -> new Away(
                        new Period(absence.from().toString(), Objects.toString(absence.until(), "")), absence.reason()))
                .toList();
        return known ? Optional.of(Entries.NONE.with(PAUSES, rows)) : Optional.empty();
    }

    @Override
    public Revised save(LongTermPlan plan, Entries entries) {
        Typed form = Typed.form(plan.pattern().clock());
        List<Away> rows = entries.get(PAUSES);
        List<Absence> absences = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            if (!rows.get(row).equals(Away.BLANK)) {
                read(form.at(PAUSES).at(Integer.toString(row)), rows.get(row)).ifPresent(absences::add);
            }
        }
        form.refuseIfWrong();
        boolean added = absences.size() > plan.absencesOf(party, who).size();
        return new Revised(
                plan.withAbsencesOf(party, who, absences), (added ? "Pause " : "Change the pauses of ") + name(plan));
    }

    public String name(LongTermPlan plan) {
        return party == Absence.Party.CLIENT ? who : Names.worker(plan.pattern(), who);
    }

    private Optional<Absence> read(Typed row, Away away) {
        Period dates = away.dates();
        Optional<LocalDate> from = row.at("from").date(dates.from());
        Optional<LocalDate> until = row.at("to").lastDateIfAny(dates.to(), dates.from());
        return from.map(first ->
                new Absence(party, who, first, until.orElse(null), away.reason().strip()));
    }
}
