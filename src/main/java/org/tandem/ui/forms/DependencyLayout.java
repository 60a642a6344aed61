package org.tandem.ui.forms;

import static org.tandem.ui.inputs.Fields.row;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.tandem.day.Day;
import org.tandem.editing.DependencyForm;
import org.tandem.editing.DependencyForm.Relation;
import org.tandem.editing.Entries;
import org.tandem.editing.Names;
import org.tandem.ui.drawing.Link;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Inputs;

/** Lays out the form of a dependency, which reads as a sentence from top to bottom and repeats it below. */
final class DependencyLayout {
    private DependencyLayout() {}

    static Layout of(Day day) {
        Choices choices = new Choices(day);
        Fields fields = new Fields();
        Paragraph sentence = new Paragraph();
        sentence.addClassName("sentence");
        Div gap = row();
        Runnable refresh = () -> {
            Entries entries = fields.entries();
            gap.setVisible(entries.get(DependencyForm.RELATION).hasGap());
            sentence.setText(sentence(day, entries));
        };
        gap.add(
                fields.tie(
                        DependencyForm.LEAST,
                        Inputs.text("At least", "No limit")
                                .withHint("Such as 3 h")
                                .onChange(refresh)),
                fields.tie(
                        DependencyForm.MOST,
                        Inputs.text("At most", "No limit")
                                .withHint("Such as 4 h 30")
                                .onChange(refresh)));
        String visit = day.kind().visits(1);
        fields.add(
                row(fields.tie(
                        DependencyForm.SECOND, choices.visit("This " + visit).onChange(refresh))),
                row(fields.tie(
                        DependencyForm.RELATION,
                        Inputs.choice("Starts", List.of(Relation.values()), DependencyLayout::words)
                                .onChange(refresh))),
                row(fields.tie(
                        DependencyForm.FIRST,
                        choices.visit("The other " + visit).onChange(refresh))),
                gap,
                fields.tie(
                        DependencyForm.DIFFERENT_WORKERS,
                        Inputs.tick("No " + day.kind().workers(1) + " may take both")),
                sentence);
        return new Layout(
                "link", fields, DependencyForm.FIRST, "The two " + day.kind().visits(2) + " stay on the day.");
    }

    private static String sentence(Day day, Entries entries) {
        String first = entries.get(DependencyForm.FIRST);
        String second = entries.get(DependencyForm.SECOND);
        return DependencyForm.timing(entries)
                .filter(timing -> !first.isEmpty() && !second.isEmpty())
                .map(timing ->
                        Names.visit(day, second) + " " + Link.phrase(timing) + " " + Names.visit(day, first) + ".")
                .orElse("");
    }

    private static String words(Relation relation) {
        return switch (relation) {
            case AFTER_END -> "after the other has ended";
            case AFTER_START -> "after the other has started";
            case TOGETHER -> "together with the other";
            case OVERLAP -> "so that the two overlap";
        };
    }
}
