package org.tandem.sheets;

import static org.tandem.sheets.columns.Durations.DURATION;
import static org.tandem.sheets.columns.Moments.TIME;
import static org.tandem.sheets.columns.Notation.TEXT;
import static org.tandem.sheets.columns.Notation.YES_OR_NO;
import static org.tandem.sheets.columns.Numbers.NUMBER;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tandem.day.Worker;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Notation;

/** The columns of the workers, with their usual English, Danish and German names. */
final class WorkerColumns {
    static final Column<String> ID = new Column<>(
            "id",
            TEXT,
            "worker id, employee id, staff id, employee no, medarbejder id, medarbejdernr, medarbejdernummer, lønnr, initialer, mitarbeiter id, personalnummer, personalnr, kürzel, initials, nr, no");
    static final Column<String> NAME = new Column<>(
            "name",
            TEXT,
            "full name, worker, employee, carer, navn, medarbejder, medarbejdernavn, hjælper, mitarbeiter, mitarbeiterin, pflegekraft");
    static final Column<String> TEAM = new Column<>("team", TEXT, "group, district, gruppe, hold, distrikt, bezirk");
    static final Column<String> MEMBERS = new Column<>("members", TEXT, "team members, crew, medlemmer, mitglieder");
    static final Column<String> SKILLS = VisitColumns.SKILLS;
    static final Column<String> MODE = new Column<>(
            "mode",
            TEXT,
            "transport, travel mode, transport mode, vehicle, transportmiddel, transportform, køretøj, verkehrsmittel, transportmittel, fahrzeug");
    static final SpanColumns SHIFT = new SpanColumns(
            new Column<>(
                    "shift start",
                    TIME,
                    "start, start time, from, vagt start, vagtstart, mødetid, starttid, fra, schichtbeginn, dienstbeginn, arbeitsbeginn, beginn, von"),
            new Column<>(
                    "shift end",
                    TIME,
                    "end, end time, finish, to, until, vagt slut, sluttid, gåtid, slut, til, schichtende, dienstende, arbeitsende, ende, bis"),
            new Column<>("shift", TEXT, "working hours, vagt, arbejdstid, schicht, dienst, arbeitszeit"));
    static final SpanColumns BREAKS = new SpanColumns(
            new Column<>(
                    "break earliest",
                    TIME,
                    "break earliest start, break from, break start, pause tidligst, tidligste pause, pause fra, pause start, pause frühestens, früheste pause, pause von, pause ab"),
            new Column<>(
                    "break latest",
                    TIME,
                    "break latest start, break to, pause senest, seneste pause, pause til, pause spätestens, späteste pause, pause bis"),
            new Column<>("break window", TEXT, "pausevindue, pausenfenster"));
    static final Column<Long> BREAK_MINUTES = new Column<>(
            "break minutes",
            DURATION,
            "break duration, break length, break, pause minutter, pause varighed, pauselængde, pausendauer, pause minuten, pausenminuten, pause");
    static final Column<Boolean> OPEN_END =
            new Column<>("ends at last visit", YES_OR_NO, "slutter ved sidste besøg, endet beim letzten besuch");
    static final Column<Double> CAPACITY = new Column<>("capacity", NUMBER, "kapacitet, kapazität");

    /** Not known as "sick": a file that says so beside a full shift would have that worker planned all the same. */
    static final Column<Boolean> SICK = new Column<>("shift cut by illness", YES_OR_NO, "");

    static final Notation<String> ROAD_MODE = Notation.oneOf(
            "car, bike, foot or apron",
            Map.of(
                    Worker.CAR,
                    "car, drive, driving, van, bil, auto, pkw, wagen",
                    Worker.BIKE,
                    "bike, bicycle, cycle, cycling, e-bike, cykel, elcykel, fahrrad, rad",
                    Worker.APRON,
                    "apron, airside, forplads, vorfeld",
                    Worker.FOOT,
                    "foot, on foot, walk, walking, gang, gå, gående, til fods, fods, fuß, zu fuß"));

    static final Form FORM = new Form(
            "workers",
            "worker, staff, carers, employees, teams, shifts, medarbejdere, personale, vagter, mitarbeiter, personal, dienstplan",
            Stream.of(
                            List.of(ID, NAME, TEAM, MEMBERS, SKILLS, MODE),
                            SHIFT.all(),
                            PlaceColumns.MAIN.all(),
                            BREAKS.all(),
                            List.of(BREAK_MINUTES, CAPACITY, OPEN_END, SICK, DayColumns.DATE),
                            PlaceColumns.END.all())
                    .<Column<?>>flatMap(List::stream)
                    .toList(),
            List.of(List.of(ID, NAME), List.of(SHIFT.from(), SHIFT.both())));

    /** The same beside a flight schedule, where the column "team" may be all that names a row. */
    static final Form TEAMS = FORM.requiring(List.of(List.of(ID, NAME, TEAM), List.of(SHIFT.from(), SHIFT.both())))
            .labelled("teams");

    private WorkerColumns() {}
}
