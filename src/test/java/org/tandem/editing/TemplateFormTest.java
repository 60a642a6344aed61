package org.tandem.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tandem.airport.Service;
import org.tandem.airport.ServiceTemplate;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.BadInputException;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;
import org.tandem.day.Mistake;
import org.tandem.editing.TemplateForm.Line;

class TemplateFormTest {
    private static final ServiceTemplates USUAL = ServiceTemplates.USUAL;
    private static final ServiceTemplate NARROW = USUAL.templates().get(1);
    private static final Entries SHOWN = TemplateForm.entries(NARROW);

    private static Line line(String name, String teams, String until, String after) {
        return new Line(name, "ramp", Flight.Side.DEPARTURE, "10", teams, "arrival+5", until, after, "1");
    }

    private static List<String> wrongFields(Line... lines) {
        return wrongFields(() -> TemplateForm.read(SHOWN.with(TemplateForm.SERVICES, List.of(lines))));
    }

    private static List<String> wrongFields(Runnable action) {
        return catchThrowableOfType(BadInputException.class, action::run).mistakes().stream()
                .map(Mistake::where)
                .toList();
    }

    @Test
    void readsBackWhatItShows() {
        assertThat(USUAL.templates())
                .allSatisfy(template -> assertThat(TemplateForm.read(TemplateForm.entries(template)))
                        .isEqualTo(template));
    }

    @Test
    void putsAServiceAboveThoseThatWaitForIt() {
        List<Line> lines = List.of(
                line("push", "1", "departure", "de-icing"),
                line("water", "1", "departure", ""),
                line("de-icing", "1", "departure", ""));

        assertThat(TemplateForm.read(SHOWN.with(TemplateForm.SERVICES, lines)).services())
                .extracting(Service::name)
                .containsExactly("water", "de-icing", "push");
    }

    @Test
    void putsEachMistakeInTheRowWhereItWasTyped() {
        assertThat(wrongFields(line("a", "1.5", "noon", ""), line("b", "1", "departure", "c")))
                .containsExactly("services.0.teams", "services.0.until", "services.1.after");
        assertThat(wrongFields(line("a", "1", "departure", "b"), line("b", "1", "departure", "a")))
                .containsExactly("services.0.after");
        assertThat(wrongFields(line("a", "1", "arrival+6", "b"), line("b", "0", "departure", "")))
                .containsExactly("services.1.teams", "services.0.until");
        assertThat(wrongFields(line("a", "1", "departure-70", ""))).containsExactly("groundMinutes");
    }

    @Test
    void addsATemplateOnlyForOtherFlights() {
        assertThat(TemplateForm.save(USUAL, null, SHOWN.with(TemplateForm.AIRLINE, "XA"))
                        .templates())
                .hasSize(4);
        assertThat(wrongFields(() -> TemplateForm.save(USUAL, null, SHOWN))).containsExactly("airline");
    }

    @Test
    void doesNotOverwriteAColleaguesChange() {
        ServiceTemplates theirs = TemplateForm.save(USUAL, NARROW, SHOWN.with(TemplateForm.GROUND_TIME, "90"));

        assertThat(theirs.templates().get(1).groundTime()).isEqualTo(90 * Minutes.ONE);
        assertThat(wrongFields(() -> TemplateForm.save(theirs, NARROW, SHOWN))).containsExactly("template");
        assertThat(TemplateForm.delete(theirs, USUAL.templates().get(0)).templates())
                .isEqualTo(theirs.templates().subList(1, 3));
    }
}
