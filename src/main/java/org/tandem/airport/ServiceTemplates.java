package org.tandem.airport;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Flight;
import org.tandem.day.Mistake;

/**
 * An organisation's templates.
 *
 * @param aircraft the sizes of types that {@link AircraftSize} does not know, or that the organisation sizes otherwise
 */
public record ServiceTemplates(List<ServiceTemplate> templates, Map<String, AircraftSize> aircraft) {
    /** What an organisation has until it changes them. */
    public static final ServiceTemplates USUAL = new ServiceTemplates(UsualServices.templates(), Map.of());

    public ServiceTemplates {
        templates = List.copyOf(templates);
        Map<String, AircraftSize> byCode = new TreeMap<>();
        aircraft.forEach((type, size) -> byCode.put(AircraftSize.code(type), size));
        aircraft = Collections.unmodifiableMap(byCode);
    }

    public Optional<AircraftSize> sizeOf(String type) {
        return Optional.ofNullable(aircraft.get(AircraftSize.code(type))).or(() -> AircraftSize.ofType(type));
    }

    /** The most specific that fits: for the airline and the size, else the airline, else the size, else for all. */
    public Optional<ServiceTemplate> templateFor(AircraftSize size, @Nullable String airline) {
        return templates.stream()
                .filter(template -> template.fits(size, airline))
                .max(Comparator.comparingInt(ServiceTemplate::specificity));
    }

    /** The day with the flight and its tasks. The flight's type must be known, and a template must fit it. */
    public Day add(Day day, Flight flight) {
        return sizeOf(flight.aircraft())
                .flatMap(size -> templateFor(size, flight.airline()))
                .orElseThrow()
                .turnaround(flight)
                .addTo(day);
    }

    /** These templates, or a {@link BadInputException} with their mistakes. */
    public ServiceTemplates checked() {
        List<Mistake> mistakes = mistakes();
        if (!mistakes.isEmpty()) {
            throw new BadInputException(mistakes);
        }
        return this;
    }

    /** What is wrong with them, at places such as {@code templates[0].services[2].after}. */
    public List<Mistake> mistakes() {
        return TemplateCheck.of(templates);
    }
}
