package org.tandem.ui.templates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tandem.airport.Service;
import org.tandem.airport.ServiceTemplate;
import org.tandem.day.Flight;
import org.tandem.day.Visit;
import org.tandem.day.Window;

/**
 * The turnaround that a template gives an aircraft with its usual time on the ground. Times count from the arrival.
 *
 * @param end the departure, or the end of the last window if that is later
 */
record Sample(long departure, long end, List<Bar> bars) {
    /** One service: its window, and the earliest start that the services before it allow. */
    record Bar(Service service, long opens, long closes, long start) {}

    /** The template must be free of mistakes. */
    static Sample of(ServiceTemplate template) {
        Flight flight = new Flight(
                "", null, "", "", Flight.Movement.onTime(0), Flight.Movement.onTime(template.groundTime()), false);
        List<Visit> tasks = template.turnaround(flight).tasks();
        Map<String, Long> ends = new HashMap<>();
        List<Bar> bars = new ArrayList<>();
        for (int index = 0; index < tasks.size(); index++) {
            Service service = template.services().get(index);
            Window window = tasks.get(index).windows().get(0);
            long start = service.after().stream().map(ends::get).reduce(window.earliest(), Math::max);
            ends.put(service.name(), start + service.duration());
            bars.add(new Bar(service, window.earliest(), window.latest() + service.duration(), start));
        }
        return new Sample(
                template.groundTime(),
                bars.stream().mapToLong(Bar::closes).reduce(template.groundTime(), Math::max),
                bars);
    }
}
