package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;
import static org.tandem.sheets.FlightColumns.AIRCRAFT;
import static org.tandem.sheets.FlightColumns.ARRIVAL;
import static org.tandem.sheets.FlightColumns.DEPARTURE;

import java.util.List;
import java.util.Optional;
import org.tandem.airport.AircraftSize;
import org.tandem.airport.Service;
import org.tandem.airport.ServiceTemplate;
import org.tandem.airport.ServiceTemplates;
import org.tandem.airport.Turnaround;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;
import org.tandem.day.Worker;
import org.tandem.files.Keyword;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Question;
import org.tandem.sheets.columns.Reading;
import org.tandem.sheets.columns.Row;

/** Gives the flights of an upload their tasks, by the organisation's templates. */
final class FlightTasks {
    /** A longer stay over midnight is a night stop rather than a turnaround. */
    private static final long LONGEST_TURNAROUND = 3 * 60 * Minutes.ONE;

    private final Reading reading;
    private final ServiceTemplates templates;
    private final Skills skills;

    /** When the next day's teams take over. */
    private final long closing;

    FlightTasks(Reading reading, ServiceTemplates templates, Skills skills, Day day) {
        this.reading = reading;
        this.templates = templates;
        this.skills = skills;
        closing = Math.max(
                day.clock().elapsedAtWallMinute(24 * 60),
                day.workers().stream().mapToLong(Worker::shiftEnd).max().orElse(Minutes.NEVER));
    }

    /** Without tasks if the row has a mistake or an open question. */
    Turnaround of(Row row, Flight flight) {
        Turnaround bare = new Turnaround(flight, List.of(), List.of());
        if (flight.cancelled()) {
            return bare;
        }
        ServiceTemplate template = template(row, flight).orElse(null);
        if (template == null) {
            return bare;
        }
        boolean nightStop = staysTheNight(flight);
        if (nightStop) {
            row.warn(
                    DEPARTURE.scheduled(),
                    "The aircraft stays the night, so its departure's tasks are left to the next day.");
        }
        Turnaround made = inTeamsSpelling(row, template)
                .turnaround(nightStop ? flight.with(Flight.Side.DEPARTURE, null) : flight);
        if (made.shortfall() > 0) {
            row.warn(
                    flight.has(Flight.Side.DEPARTURE) ? DEPARTURE.scheduled() : ARRIVAL.scheduled(),
                    "The turnaround is " + Minutes.text(made.shortfall())
                            + " min too short for its tasks. They are planned to end late, and the flight is at risk.");
        }
        return new Turnaround(flight, made.tasks(), made.order());
    }

    private boolean staysTheNight(Flight flight) {
        long departure = flight.expected(Flight.Side.DEPARTURE);
        return departure > closing && departure - flight.expected(Flight.Side.ARRIVAL) > LONGEST_TURNAROUND;
    }

    private Optional<ServiceTemplate> template(Row row, Flight flight) {
        Optional<AircraftSize> size = templates.sizeOf(flight.aircraft()).or(() -> ask(row, flight.aircraft()));
        Optional<ServiceTemplate> template = size.flatMap(known -> templates.templateFor(known, flight.airline()));
        if (size.isPresent() && template.isEmpty()) {
            row.complain(
                    AIRCRAFT,
                    "No service template is for a " + Keyword.of(size.get())
                            + " aircraft of this airline. Add one to the templates.");
        }
        return template;
    }

    private Optional<AircraftSize> ask(Row row, String type) {
        List<Question.Option> sizes = List.of(
                new Question.Option(Keyword.of(AircraftSize.REGIONAL), "a turboprop or a regional jet"),
                new Question.Option(Keyword.of(AircraftSize.NARROW), "one aisle"),
                new Question.Option(Keyword.of(AircraftSize.WIDE), "two aisles"));
        String text = "The aircraft type " + quote(type) + " is not known. Which size is it?";
        return reading.ask(new Question(
                        "size." + AircraftSize.code(type),
                        row.remark(AIRCRAFT, text, true).spot(),
                        text,
                        sizes))
                .flatMap(AircraftSize::ofType);
    }

    private ServiceTemplate inTeamsSpelling(Row row, ServiceTemplate template) {
        List<Service> services = template.services().stream()
                .map(service -> service.withSkill(
                        skills.needed(row, Lists.escape(service.skill())).get(0)))
                .toList();
        return new ServiceTemplate(template.size(), template.airline(), template.groundTime(), services);
    }
}
