package org.tandem.ui.templates;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tandem.day.Flight;
import org.tandem.editing.TemplateForm;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Input;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Single;

/** One service of a template, as a row of fields. Only the first row shows its labels. */
final class ServiceInput implements Input<TemplateForm.Line> {
    /** By the names that their mistakes go by. */
    private final Map<String, Single<?>> parts = new LinkedHashMap<>();

    private final Single<String> name = part("name", Inputs.text("Service", ""));
    private final Single<String> skill = part("skill", Inputs.text("Skill", ""));
    private final Single<Flight.Side> side = part(
            "side",
            Inputs.choice(
                    "If it", List.of(Flight.Side.values()), end -> end == Flight.Side.ARRIVAL ? "arrives" : "departs"));
    private final Single<String> minutes = part("minutes", Inputs.text("Work, min", ""));
    private final Single<String> teams = part("teams", Inputs.text("Teams", ""));
    private final Single<String> from = part("from", Inputs.text("Starts from", "arrival+5"));
    private final Single<String> until = part("until", Inputs.text("Ends by", "departure-10"));
    private final Single<String> after = part("after", Inputs.text("After", ""));
    private final Single<String> priority = part("priority", Inputs.text("Priority", ""));
    private final Div row = Fields.row();

    ServiceInput(Runnable onChange) {
        row.addClassName("service");
        parts.values().forEach(part -> {
            part.onUserChange(entry -> onChange.run());
            row.add(part.component());
        });
    }

    private <E> Single<E> part(String where, Single<E> input) {
        input.component().addClassName("service-" + where);
        parts.put(where, input);
        return input;
    }

    @Override
    public Component component() {
        return row;
    }

    @Override
    public TemplateForm.Line get() {
        return new TemplateForm.Line(
                name.get(),
                skill.get(),
                side.get(),
                minutes.get(),
                teams.get(),
                from.get(),
                until.get(),
                after.get(),
                priority.get());
    }

    @Override
    public void set(TemplateForm.Line line) {
        name.set(line.name());
        skill.set(line.skill());
        side.set(line.side());
        minutes.set(line.minutes());
        teams.set(line.teams());
        from.set(line.from());
        until.set(line.until());
        after.set(line.after());
        priority.set(line.priority());
    }

    @Override
    public String inWords(TemplateForm.Line line) {
        return name.inWords(line.name());
    }

    @Override
    public void showMistake(String part, String what) {
        parts.getOrDefault(part, name).showMistake("", what);
    }

    @Override
    public void clearMistakes() {
        parts.values().forEach(Single::clearMistakes);
    }

    @Override
    public void focus() {
        name.focus();
    }
}
