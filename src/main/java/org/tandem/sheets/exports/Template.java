package org.tandem.sheets.exports;

import java.time.LocalDate;
import java.util.List;
import org.tandem.day.Place;
import org.tandem.demo.DemoTown;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Csv;
import org.tandem.sheets.tables.Listing;
import org.tandem.sheets.tables.Xlsx;

/** Spreadsheets to start from. Their rows are fictional, and plan on the demo's maps. */
public enum Template {
    WORKBOOK("day.xlsx"),
    VISITS("visits.csv"),
    WORKERS("workers.csv"),
    AIRPORT("airport.xlsx"),
    FLIGHTS("flights.csv"),
    TEAMS("teams.csv"),
    STANDS("stands.csv"),
    LONG_TERM("long-term.xlsx");

    private static final String VISIT_ROWS = """
            id;client;address;lat;lon;minutes;earliest start;latest start;staff;skills;priority;preferred;barred;after;min gap;max gap
            lift-1;Example client 1;@1;;;20;07:30;08:30;;hoist+care;4;anna;;;;
            pills-1;Example client 1;@1;;;10;;;;medicine;4;;;lift-1;180;240
            shower-2;Example client 2;@2;;;45;08:00;11:00;;care;2;bo|anna;;;;
            walk-3;Example client 3;@3;;;30;12:00;14:00;2;care;1;;carl;;;
            """;

    private static final String WORKER_ROWS = """
            id;name;skills;mode;shift start;shift end;address;lat;lon;break earliest;break latest;break minutes
            anna;Anna Example;care|medicine;bike;07:00;15:00;@0;;;11:00;12:30;30
            bo;Bo Example;care|hoist;car;07:00;15:00;@0;;;11:00;12:30;30
            carl;Carl Example;care;foot;07:00;12:00;@0;;;;;
            """;

    private static final String NOTE_ROWS = """
            column;what to write
            all;The example rows are fictional. Replace them with your own. Separate the items of a list with |.
            address;Street and number, and the town if it helps. Or give lat and lon. A worker starts and ends there.
            minutes;45, 0:45 or 45 min.
            earliest start, latest start;When the visit may start. Leave both empty for any time. 25:00 is one o'clock the next night.
            staff, skills;hoist+care is two workers with a skill each. hoist|care is one with both. Staff repeats a single one.
            priority;Decides which visits are left out when there is too little time. Higher is more important.
            preferred, barred;The ids or names of workers.
            after, min gap, max gap;The id of an earlier visit, and the minutes from its start to this one's.
            mode;car, bike or foot.
            break earliest, break latest;When the break may start.
            """;

    private static final String FLIGHT_ROWS = """
            flight;airline;aircraft;stand;arrival;departure
            XA100;XA;A320;A1;;07:00
            XB202;XB;B738;B2;07:30;08:35
            XC304;XC;AT76;R1;09:05;09:55
            XA106;XA;A321;A2;12:30;
            """;
    private static final String TEAM_ROWS = """
            team;members;skills;shift start;shift end;place;break earliest;break latest;break minutes
            Ramp 1;Ada Example|Bent Example;baggage|pushback;05:00;14:00;Ramp office;09:00;11:30;30
            Ramp 2;Cleo Example|Dag Example;baggage;05:00;14:00;Ramp office;09:00;11:30;30
            Cabin 1;Eli Example|Finn Example;cleaning|catering;05:00;14:00;Ramp office;09:00;11:30;30
            Fuel 1;Gro Example;fuelling;05:00;14:00;Ramp office;09:00;11:30;30
            """;
    private static final String STAND_ROWS = """
            stand;lat;lon
            Ramp office;56.39946;5.59212
            A1;56.39975;5.59374
            A2;;
            B2;;
            R1;;
            """;
    private static final String AIRPORT_NOTE_ROWS = """
            column;what to write
            all;The example rows are fictional. Replace them with your own. Separate the items of a list with |.
            aircraft;An ICAO or IATA type code. Its size and the airline choose the service template.
            arrival, departure;One or both. A departure before its arrival is on the next day, and so is 24:30.
            skills;Those of the service templates. The built-in ones use baggage, cleaning, catering, fuelling and pushback.
            place;Where the team starts and ends: one of the stands.
            lat, lon;Leave both empty to find the stand on the map by its name.
            travel times;To do without a map, add a sheet with the stands down its side and along its top, and minutes between.
            """;

    private static final LocalDate ANY_DATE = LocalDate.of(2027, 3, 1);

    private final String path;

    Template(String path) {
        this.path = path;
    }

    /** Its name in an address. */
    public String path() {
        return path;
    }

    public Download write(Csv dialect) {
        return switch (this) {
            case WORKBOOK ->
                Download.of(
                        "tandem day",
                        "xlsx",
                        Xlsx.write(List.of(
                                listing("Visits", VISIT_ROWS),
                                listing("Workers", WORKER_ROWS),
                                listing(DaySheets.NOTES, NOTE_ROWS))));
            case AIRPORT ->
                Download.of(
                        "tandem airport",
                        "xlsx",
                        Xlsx.write(List.of(
                                listing("Flights", FLIGHT_ROWS),
                                listing("Teams", TEAM_ROWS),
                                listing("Stands", STAND_ROWS),
                                listing(DaySheets.NOTES, AIRPORT_NOTE_ROWS))));
            case FLIGHTS -> Download.of("tandem flights", "csv", dialect.write(listing("Flights", FLIGHT_ROWS)));
            case TEAMS -> Download.of("tandem teams", "csv", dialect.write(listing("Teams", TEAM_ROWS)));
            case STANDS -> Download.of("tandem stands", "csv", dialect.write(listing("Stands", STAND_ROWS)));
            case LONG_TERM -> LongTermWorkbook.template();
            case VISITS -> Download.of("tandem visits", "csv", dialect.write(listing("Visits", VISIT_ROWS)));
            case WORKERS -> Download.of("tandem workers", "csv", dialect.write(listing("Workers", WORKER_ROWS)));
        };
    }

    static Listing listing(String title, String text) {
        List<Place> places = DemoTown.day(ANY_DATE).places();
        List<List<String>> lines =
                text.lines().map(line -> List.of(line.split(";", -1))).toList();
        return new Listing(
                title,
                lines.get(0),
                lines.stream()
                        .skip(1)
                        .map(line ->
                                line.stream().map(cell -> cell(cell, places)).toList())
                        .toList());
    }

    /** "@2" stands for the address of the demo's third place. */
    private static Cell cell(String text, List<Place> places) {
        if (text.startsWith("@")) {
            return Cell.of(places.get(Integer.parseInt(text.substring(1))).address());
        }
        return text.matches("\\d+(\\.\\d+)?") ? Cell.of(Double.parseDouble(text)) : Cell.of(text);
    }
}
