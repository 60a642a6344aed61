package org.tandem.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tandem.airport.AircraftSize;
import org.tandem.airport.Service;
import org.tandem.airport.ServiceTemplate;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.Flight;
import org.tandem.files.JsonWriter.InMinutes;
import org.tandem.files.JsonWriter.Members;

/** Reads and writes an organisation's service templates. */
public final class TemplateFile {
    private static final Words<AircraftSize> SIZE = new Words<>(AircraftSize.class, Keyword::of);
    private static final Words<Flight.Side> SIDE = new Words<>(Flight.Side.class, Keyword::of);
    private static final List<String> TEMPLATE_FIELDS = List.of("size", "airline", "groundMinutes", "services");
    private static final List<String> SERVICE_FIELDS =
            List.of("name", "skill", "for", "minutes", "teams", "from", "until", "after", "priority");

    private TemplateFile() {}

    /** The templates, or a {@link BadInputException} if the file has another shape. They have yet to be checked. */
    public static ServiceTemplates read(byte[] json) {
        Mistakes mistakes = new Mistakes();
        Field file = JsonReader.read(FileText.of(json), mistakes);
        file.isObjectOf(List.of("templates", "aircraft"));
        List<ServiceTemplate> templates = file.get("templates").required().list(TemplateFile::readTemplate);
        Map<String, AircraftSize> aircraft = new HashMap<>();
        file.get("aircraft")
                .members()
                .forEach(type -> SIZE.read(type.required()).ifPresent(size -> aircraft.put(type.name(), size)));
        mistakes.refuseIfAny();
        return new ServiceTemplates(templates, aircraft);
    }

    private static Optional<ServiceTemplate> readTemplate(Field field) {
        if (!field.isObjectOf(TEMPLATE_FIELDS)) {
            return Optional.empty();
        }
        return Optional.of(new ServiceTemplate(
                SIZE.read(field.get("size")).orElse(null),
                field.get("airline").word().orElse(null),
                Times.duration(field.get("groundMinutes").required()).orElse(0L),
                field.get("services").required().list(TemplateFile::readService)));
    }

    private static Optional<Service> readService(Field field) {
        if (!field.isObjectOf(SERVICE_FIELDS)) {
            return Optional.empty();
        }
        return Optional.of(new Service(
                field.get("name").required().word().orElse(""),
                field.get("skill").required().word().orElse(""),
                SIDE.read(field.get("for").required()).orElse(Flight.Side.ARRIVAL),
                Times.duration(field.get("minutes").required()).orElse(0L),
                field.get("teams").count().orElse(1),
                FlightReader.flightTime(field.get("from")),
                FlightReader.flightTime(field.get("until")),
                field.get("after").list(Field::word),
                field.get("priority").number(0, DayReader.LARGEST_NUMBER).orElse(1.0)));
    }

    public static String write(ServiceTemplates templates) {
        Members aircraft = new Members();
        templates.aircraft().forEach((type, size) -> aircraft.put(type, SIZE.of(size)));
        return JsonWriter.write(new Members()
                .put(
                        "templates",
                        templates.templates().stream()
                                .map(TemplateFile::template)
                                .toList())
                .put("aircraft", aircraft));
    }

    private static Members template(ServiceTemplate template) {
        return new Members()
                .putIfAny("size", template.size() == null ? null : SIZE.of(template.size()))
                .putIfAny("airline", template.airline())
                .put("groundMinutes", new InMinutes(template.groundTime()))
                .put(
                        "services",
                        template.services().stream().map(TemplateFile::service).toList());
    }

    private static Members service(Service service) {
        return new Members()
                .put("name", service.name())
                .put("skill", service.skill())
                .put("for", SIDE.of(service.side()))
                .put("minutes", new InMinutes(service.work()))
                .putUnless(1, "teams", service.teams())
                .put("from", service.from().spell())
                .put("until", service.until().spell())
                .putUnless(List.of(), "after", service.after())
                .putUnless(1.0, "priority", service.priority());
    }
}
