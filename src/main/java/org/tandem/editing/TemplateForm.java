package org.tandem.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tandem.airport.AircraftSize;
import org.tandem.airport.Service;
import org.tandem.airport.ServiceTemplate;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.BadInputException;
import org.tandem.day.DayClock;
import org.tandem.day.Flight;
import org.tandem.day.FlightTime;
import org.tandem.day.Minutes;
import org.tandem.day.Mistake;

/** Shows one service template as entries, and saves entries as that template. */
public final class TemplateForm {
    /** Empty for any size. */
    public static final Field<Optional<AircraftSize>> SIZE = new Field<>("size");

    public static final Field<String> AIRLINE = new Field<>("airline");
    public static final Field<String> GROUND_TIME = new Field<>("groundMinutes");
    public static final Field<List<Line>> SERVICES = new Field<>("services");

    /** Within a place in {@link ServiceTemplates#mistakes}. */
    private static final Pattern SERVICE = Pattern.compile("services\\[(\\d+)]");

    /** A typed service. Its mistakes are at the parts that have its components' names. */
    public record Line(
            String name,
            String skill,
            Flight.Side side,
            String minutes,
            String teams,
            String from,
            String until,
            String after,
            String priority) {
        public static final Line BLANK =
                new Line("", "", Flight.Side.DEPARTURE, "10", "1", "arrival+5", "departure-10", "", "1");
    }

    private TemplateForm() {}

    public static Entries entries(ServiceTemplate template) {
        return Entries.NONE
                .with(SIZE, Optional.ofNullable(template.size()))
                .with(AIRLINE, Objects.toString(template.airline(), ""))
                .with(GROUND_TIME, Minutes.text(template.groundTime()))
                .with(
                        SERVICES,
                        template.services().stream().map(TemplateForm::line).toList());
    }

    /**
     * The template in the entries. A service may be typed above one that it comes after.
     *
     * @throws BadInputException with its mistakes, each at its field
     */
    public static ServiceTemplate read(Entries entries) {
        Typed form = Typed.form(DayClock.UNDATED);
        List<Line> lines = entries.get(SERVICES);
        IntFunction<Typed> rowAt = row -> form.at(SERVICES).at(Integer.toString(row));
        List<Service> typed = IntStream.range(0, lines.size())
                .mapToObj(row -> service(rowAt.apply(row), lines.get(row)))
                .toList();
        List<Integer> order = workingOrder(typed, rowAt);
        String airline = entries.get(AIRLINE).strip();
        ServiceTemplate template = new ServiceTemplate(
                entries.get(SIZE).orElse(null),
                airline.isEmpty() ? null : airline,
                form.at(GROUND_TIME).length(entries.get(GROUND_TIME)).orElse(0L),
                order.stream().map(typed::get).toList());
        form.refuseIfWrong();
        for (Mistake mistake : new ServiceTemplates(List.of(template), Map.of()).mistakes()) {
            String where = mistake.where();
            Matcher service = SERVICE.matcher(where);
            Typed owner = service.find() ? rowAt.apply(order.get(Integer.parseInt(service.group(1)))) : form;
            owner.at(where.substring(where.lastIndexOf('.') + 1)).complain(mistake.what());
        }
        form.refuseIfWrong();
        return template;
    }

    /**
     * The templates with the one in the entries.
     *
     * @param replaced the one that the form was opened on; null for a new one
     */
    public static ServiceTemplates save(ServiceTemplates all, @Nullable ServiceTemplate replaced, Entries entries) {
        ServiceTemplate template = read(entries);
        List<ServiceTemplate> templates = new ArrayList<>(all.templates());
        int position = replaced == null ? templates.size() : positionOf(templates, replaced);
        if (replaced != null) {
            templates.remove(position);
        }
        if (templates.stream().anyMatch(other -> isForTheSameFlights(other, template))) {
            throw new BadInputException(AIRLINE.name(), "Another template is for this size and airline.");
        }
        templates.add(position, template);
        return new ServiceTemplates(templates, all.aircraft());
    }

    public static ServiceTemplates delete(ServiceTemplates all, ServiceTemplate template) {
        List<ServiceTemplate> templates = new ArrayList<>(all.templates());
        templates.remove(positionOf(templates, template));
        return new ServiceTemplates(templates, all.aircraft());
    }

    /** The rows, each after those that it waits for, and otherwise as typed. */
    private static List<Integer> workingOrder(List<Service> typed, IntFunction<Typed> rowAt) {
        Set<String> names = typed.stream().map(Service::name).collect(Collectors.toSet());
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, typed.size()).boxed().toList());
        List<Integer> order = new ArrayList<>();
        while (!left.isEmpty()) {
            Set<String> waiting =
                    left.stream().map(row -> typed.get(row).name()).collect(Collectors.toSet());
            Optional<Integer> ready = left.stream()
                    .filter(row -> Collections.disjoint(typed.get(row).after(), waiting))
                    .findFirst();
            Integer row = ready.orElse(left.get(0));
            Typed after = rowAt.apply(row).at("after");
            after.holds(ready.isPresent(), "These services would wait for each other.");
            typed.get(row)
                    .after()
                    .forEach(name -> after.holds(names.contains(name), "No service is called “" + name + "”."));
            left.remove(row);
            order.add(row);
        }
        return order;
    }

    private static int positionOf(List<ServiceTemplate> templates, ServiceTemplate seen) {
        int position = templates.indexOf(seen);
        if (position < 0) {
            throw new BadInputException(
                    "template",
                    "Someone has changed or deleted this template meanwhile. Close it to see how it is now.");
        }
        return position;
    }

    private static boolean isForTheSameFlights(ServiceTemplate one, ServiceTemplate other) {
        return one.size() == other.size()
                && Objects.toString(one.airline(), "").equalsIgnoreCase(Objects.toString(other.airline(), ""));
    }

    private static Line line(Service service) {
        return new Line(
                service.name(),
                service.skill(),
                service.side(),
                Minutes.text(service.work()),
                Integer.toString(service.teams()),
                service.from().spell(),
                service.until().spell(),
                String.join(", ", service.after()),
                AmountText.number(service.priority()));
    }

    /** A stand-in takes the place of each mistaken part, so that the rest can still be read. */
    private static Service service(Typed row, Line line) {
        Typed teams = row.at("teams");
        return new Service(
                line.name().strip(),
                line.skill().strip(),
                line.side(),
                row.at("minutes").length(line.minutes()).orElse(0L),
                teams.amount(line.teams())
                        .filter(count -> teams.holds(count == Math.rint(count), "Type a whole number."))
                        .orElse(1.0)
                        .intValue(),
                time(row.at("from"), line.from()),
                time(row.at("until"), line.until()),
                Arrays.stream(line.after().split(","))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                row.at("priority").amount(line.priority()).orElse(0.0));
    }

    private static FlightTime time(Typed field, String text) {
        Optional<FlightTime> time = FlightTime.parse(text);
        field.holds(time.isPresent(), "Type such as arrival+5 or departure-10.");
        return time.orElse(FlightTime.arrival(0));
    }
}
