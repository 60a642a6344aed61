package org.tandem.ui.templates;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tandem.airport.AircraftSize;
import org.tandem.day.BadInputException;
import org.tandem.editing.Entries;
import org.tandem.editing.Field;
import org.tandem.editing.TemplateForm;
import org.tandem.ui.forms.FieldsDialog;
import org.tandem.ui.inputs.Fields;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.inputs.Rows;
import org.tandem.ui.inputs.Single;

/** Edits one template, and pictures its turnaround while it is typed. */
final class TemplateDialog extends FieldsDialog {
    private final Consumer<Entries> save;
    private final TurnaroundPicture picture = new TurnaroundPicture();
    private final Paragraph trouble = new Paragraph();

    TemplateDialog(String title, Consumer<Entries> save) {
        super(title, "Save", new Fields());
        this.save = save;
        addClassName("template-dialog");
        List<Optional<AircraftSize>> sizes = Stream.concat(
                        Stream.of(Optional.<AircraftSize>empty()),
                        Arrays.stream(AircraftSize.values()).map(Optional::of))
                .toList();
        Single<String> groundTime =
                Inputs.text("Usual stay, min", "").withHint("For flights that only arrive or only depart");
        groundTime.onUserChange(text -> draw());
        trouble.addClassName("aside");
        Div terms = new Div(
                Fields.row(
                        fields.tie(
                                TemplateForm.SIZE,
                                Inputs.choice("Aircraft", sizes, size -> TemplateWords.size(size.orElse(null)))),
                        fields.tie(TemplateForm.AIRLINE, Inputs.text("Airline", "Any"))),
                Fields.row(fields.tie(TemplateForm.GROUND_TIME, groundTime)));
        Div top = new Div(terms, new Div(picture, trouble));
        top.addClassName("template-top");
        Rows<TemplateForm.Line> services =
                new Rows<>("service", 0, TemplateForm.Line.BLANK, () -> new ServiceInput(this::draw));
        services.onRowsChange(this::draw);
        fields.add(top, fields.tie(TemplateForm.SERVICES, services));
    }

    void edit(Entries entries, Field<?> first) {
        openWith(entries, first);
        draw();
    }

    @Override
    protected void act() {
        save.accept(fields.entries());
        close();
    }

    /** While the entries have a mistake, the last picture stays, dimmed, so that the fields do not jump. */
    private void draw() {
        try {
            picture.show(TemplateForm.read(fields.entries()));
            trouble.setText("");
        } catch (BadInputException e) {
            trouble.setText("Not drawn: " + e.mistakes().get(0).what());
        }
        picture.setClassName("outdated", !trouble.getText().isEmpty());
    }
}
