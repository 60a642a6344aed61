package org.tandem.editing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.airport.AircraftSize;
import org.tandem.airport.ServiceTemplate;
import org.tandem.airport.ServiceTemplates;
import org.tandem.airport.Turnaround;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Place;

/** Adds a flight, with the tasks that its template gives it. */
public record FlightForm(ServiceTemplates templates) implements Form {
    public static final Field<String> NUMBER = new Field<>("number");
    public static final Field<String> AIRLINE = new Field<>("airline");
    public static final Field<String> AIRCRAFT = new Field<>("aircraft");
    public static final Field<String> STAND = new Field<>("stand");
    public static final Field<String> ARRIVAL = new Field<>("arrival");
    public static final Field<String> DEPARTURE = new Field<>("departure");

    @Override
    public boolean isNew() {
        return true;
    }

    @Override
    public Optional<Entries> entries(Day day) {
        return Optional.of(Entries.NONE
                .with(NUMBER, "")
                .with(AIRLINE, "")
                .with(AIRCRAFT, "")
                .with(STAND, "")
                .with(ARRIVAL, "")
                .with(DEPARTURE, ""));
    }

    @Override
    public Saved save(Day day, Entries entries) {
        Typed form = Typed.form(day.clock());
        String number = entries.get(NUMBER).strip();
        form.at(NUMBER).holds(!number.isEmpty(), "Type the flight's number.");
        form.at(NUMBER)
                .holds(
                        day.flights().stream().noneMatch(other -> other.id().equalsIgnoreCase(number)),
                        "The day has this flight already.");
        String airline = entries.get(AIRLINE).isBlank()
                ? Flight.airlineIn(number)
                : entries.get(AIRLINE).strip();
        String aircraft = entries.get(AIRCRAFT).strip();
        Optional<ServiceTemplate> template = template(form.at(AIRCRAFT), aircraft, airline);
        Optional<String> stand = Stands.named(form.at(STAND), day, entries.get(STAND));
        Optional<String> unknown = stand.filter(id -> !day.places().has(id));
        unknown.ifPresent(
                id -> form.at(STAND).holds(!Sites.areFixed(day), "This day's travel times have no stand " + id + "."));
        form.at(ARRIVAL)
                .holds(
                        !(entries.get(ARRIVAL) + entries.get(DEPARTURE)).isBlank(),
                        "Type the arrival, the departure or both.");
        Flight.Movement arrival = movement(form.at(ARRIVAL), entries.get(ARRIVAL), 0);
        Flight.Movement departure =
                movement(form.at(DEPARTURE), entries.get(DEPARTURE), arrival == null ? 0 : arrival.scheduled());
        form.at(DEPARTURE)
                .holds(
                        arrival == null || departure == null || departure.scheduled() > arrival.scheduled(),
                        "This is not after the arrival. For the next day, add +1.");
        form.refuseIfWrong();

        Turnaround turnaround = template.orElseThrow()
                .turnaround(new Flight(number, airline, aircraft, stand.orElseThrow(), arrival, departure, false));
        form.at(NUMBER)
                .holds(
                        turnaround.tasks().stream()
                                .noneMatch(task -> day.visits().has(task.id())),
                        "The day has tasks with this number already.");
        form.refuseIfWrong();
        return new Saved(
                turnaround.addTo(unknown.map(Place::stand).map(day::with).orElse(day)), "Add the flight " + number);
    }

    private Optional<ServiceTemplate> template(Typed field, String aircraft, @Nullable String airline) {
        Optional<AircraftSize> size = aircraft.isEmpty() ? Optional.empty() : templates.sizeOf(aircraft);
        Optional<ServiceTemplate> template = size.flatMap(known -> templates.templateFor(known, airline));
        if (field.holds(size.isPresent(), "Type a known type such as A320, or a size: regional, narrow or wide.")) {
            field.holds(template.isPresent(), "No service template fits this aircraft and airline.");
        }
        return template;
    }

    private static Flight.@Nullable Movement movement(Typed field, String text, long after) {
        return text.isBlank()
                ? null
                : field.timeNear(text, after).map(Flight.Movement::onTime).orElse(null);
    }
}
