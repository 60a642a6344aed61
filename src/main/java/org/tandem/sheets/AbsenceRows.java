package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.Shifts;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Dates;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Notation;
import org.tandem.sheets.columns.Row;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Listing;

/** The optional sheet "Pauses". */
final class AbsenceRows {
    private static final Column<String> CLIENT =
            new Column<>("client", Notation.TEXT, "patient, citizen, borger, klient, kunde");
    private static final Column<String> WORKER =
            new Column<>("worker", Notation.TEXT, "carer, employee, medarbejder, hjælper, mitarbeiter, pflegekraft");
    private static final Column<LocalDate> FROM =
            new Column<>("from", Dates.DATE, "start, from date, date, fra, fra dato, dato, von, ab, datum");
    private static final Column<LocalDate> UNTIL =
            new Column<>("until", Dates.DATE, "to, end, to date, til, til dato, til og med, bis");
    private static final Column<String> REASON =
            new Column<>("reason", Notation.TEXT, "note, årsag, grund, bemærkning, bemerkung");

    static final Form FORM = new Form(
            "pauses",
            "absences, leave, pauser, fravær, pausen, abwesenheiten",
            List.of(CLIENT, WORKER, FROM, UNTIL, REASON),
            List.of(List.of(CLIENT, WORKER), List.of(FROM)));

    private final Set<String> clients;
    private final Register workers;

    AbsenceRows(Set<String> clients, Register workers) {
        this.clients = clients;
        this.workers = workers;
    }

    static Listing listing(List<Absence> absences) {
        return new Layout<>(absences)
                .add(CLIENT, absence -> Cell.of(absence.party() == Absence.Party.CLIENT ? absence.who() : ""))
                .add(WORKER, absence -> Cell.of(absence.party() == Absence.Party.WORKER ? absence.who() : ""))
                .add(FROM, absence -> RecurrenceColumns.date(absence.from()))
                .add(UNTIL, absence -> RecurrenceColumns.date(absence.until()))
                .add(REASON, absence -> Cell.of(absence.reason()))
                .titled("Pauses");
    }

    Optional<Absence> read(Row row) {
        Optional<LocalDate> from = row.require(FROM);
        // With one column of dates, each row is a single day. Beside "until", an empty cell is an open end.
        LocalDate until = (row.offers(UNTIL) ? row.get(UNTIL) : from).orElse(null);
        row.holds(until == null || !until.isBefore(from.orElse(until)), UNTIL, "This is before the first date.");
        row.holds(row.has(CLIENT) != row.has(WORKER), CLIENT, "Name either a client or a worker.");
        Optional<String> who = row.has(CLIENT)
                ? row.get(CLIENT).flatMap(name -> client(row, name))
                : row.get(WORKER)
                        .flatMap(name -> workers.refer(row, WORKER, name))
                        .map(Shifts::workerOf);
        Absence.Party party = row.has(CLIENT) ? Absence.Party.CLIENT : Absence.Party.WORKER;
        return who.filter(name -> row.isSound())
                .map(name -> new Absence(
                        party, name, from.orElseThrow(), until, row.get(REASON).orElse("")));
    }

    private Optional<String> client(Row row, String written) {
        List<String> named = clients.contains(written)
                ? List.of(written)
                : clients.stream().filter(written::equalsIgnoreCase).toList();
        if (named.size() != 1) {
            row.complain(CLIENT, "No visit is for " + quote(written) + "." + row.hint(written, clients));
        }
        return named.stream().findFirst();
    }
}
