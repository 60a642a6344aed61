package org.tandem.airport;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;
import org.tandem.day.Mistake;
import org.tandem.day.Visit;

/** Finds what is wrong with templates, whether they came from a file or a form. */
final class TemplateCheck {
    private static final int MOST_TEMPLATES = 500;
    private static final int MOST_SERVICES = 40;
    private static final long LONGEST = 24 * 60 * Minutes.ONE;
    private static final double HIGHEST_PRIORITY = 1_000_000;

    private final List<Mistake> mistakes = new ArrayList<>();

    private TemplateCheck() {}

    static List<Mistake> of(List<ServiceTemplate> templates) {
        TemplateCheck check = new TemplateCheck();
        if (check.holds(
                !templates.isEmpty() && templates.size() <= MOST_TEMPLATES,
                "templates",
                "Give from 1 to " + MOST_TEMPLATES + " templates.")) {
            Set<String> scopes = new HashSet<>();
            for (int index = 0; index < templates.size(); index++) {
                ServiceTemplate template = templates.get(index);
                String where = "templates[" + index + "]";
                String scope = template.size() + " "
                        + Objects.toString(template.airline(), "").toUpperCase(Locale.ROOT);
                check.holds(scopes.add(scope), where, "An earlier template is for the same size and airline.");
                check.template(where, template);
            }
        }
        return check.mistakes;
    }

    private void template(String where, ServiceTemplate template) {
        int before = mistakes.size();
        holds(
                template.groundTime() > 0 && template.groundTime() <= LONGEST,
                where + ".groundMinutes",
                "Give more than 0 and at most 1440 minutes.");
        if (!holds(
                template.services().size() <= MOST_SERVICES,
                where + ".services",
                "A template has at most " + MOST_SERVICES + " services.")) {
            return;
        }
        Set<String> earlier = new HashSet<>();
        for (int index = 0; index < template.services().size(); index++) {
            service(where + ".services[" + index + "]", template.services().get(index), earlier);
        }
        if (mistakes.size() == before) {
            long arrival = 10 * LONGEST;
            Flight usual = new Flight(
                    "",
                    null,
                    "",
                    "",
                    Flight.Movement.onTime(arrival),
                    Flight.Movement.onTime(arrival + template.groundTime()),
                    false);
            long lacking = template.turnaround(usual).shortfall();
            holds(
                    lacking == 0,
                    where + ".groundMinutes",
                    "In this time on the ground, and in their order, the services miss their windows by "
                            + Minutes.text(lacking) + " min. Give more time, or wider windows.");
        }
    }

    private void service(String where, Service service, Set<String> earlier) {
        for (String first : service.after()) {
            holds(earlier.contains(first), where + ".after", "No service above this one is called \"" + first + "\".");
        }
        holds(!service.name().isBlank(), where + ".name", "A service needs a name.");
        holds(earlier.add(service.name()), where + ".name", "An earlier service has the same name.");
        holds(!service.skill().isBlank(), where + ".skill", "A service needs a skill.");
        holds(
                service.priority() >= 0 && service.priority() <= HIGHEST_PRIORITY,
                where + ".priority",
                "Give a number from 0 to 1000000.");
        holds(
                service.work() > 0 && service.work() <= LONGEST,
                where + ".minutes",
                "Give more than 0 and at most 1440 minutes.");
        holds(Math.abs(service.from().offset()) <= LONGEST, where + ".from", "Give at most 1440 minutes.");
        holds(Math.abs(service.until().offset()) <= LONGEST, where + ".until", "Give at most 1440 minutes.");
        boolean staffed = holds(
                service.teams() >= 1 && service.teams() <= Visit.MOST_SEATS,
                where + ".teams",
                "Give from 1 to " + Visit.MOST_SEATS + " teams.");
        if (service.from().side() != service.until().side()) {
            holds(
                    service.from().side() == Flight.Side.ARRIVAL,
                    where + ".until",
                    "A window that opens by the departure must also close by it.");
        } else if (staffed) {
            holds(
                    service.until().offset() - service.from().offset() >= service.duration(),
                    where + ".until",
                    "The window is shorter than the " + Minutes.text(service.duration())
                            + " min that the service takes.");
        }
    }

    private boolean holds(boolean condition, String where, String what) {
        if (!condition) {
            mistakes.add(new Mistake(where, what));
        }
        return condition;
    }
}
