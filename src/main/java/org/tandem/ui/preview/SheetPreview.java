package org.tandem.ui.preview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Review;
import org.tandem.sheets.columns.Source;
import org.tandem.ui.drawing.Wording;

/** Shows how spreadsheets are understood, and lets the user mend them. They are read again after every change. */
public final class SheetPreview extends Div {
    private final BiFunction<List<Source>, Choices, Review> reader;
    private final Mending mending = new Mending(this::refresh);
    private final SheetTabs tabs = new SheetTabs(mending);
    private final Div lead = new Div();
    private final RemarkList remarks;
    private final Span mended = new Span();
    private final Div undo = new Div(mended, new NativeButton("Undo", event -> mending.undo()));
    private List<Source> sources = List.of();

    /**
     * Makes an empty preview.
     *
     * @param help a further way to settle a remark, such as a button, if there is one
     */
    public SheetPreview(BiFunction<List<Source>, Choices, Review> reader, Function<Remark, Optional<Component>> help) {
        this.reader = reader;
        this.remarks = new RemarkList(mending, tabs::reveal, help);
        undo.addClassName("mended");
        Div side = new Div(new Div(lead, remarks), undo);
        side.addClassName("preview-side");
        addClassName("sheet-preview");
        add(tabs, side);
    }

    public void show(List<Source> current) {
        for (Source source : sources) {
            if (!current.contains(source)) {
                String file = source.file().name();
                mending.forgetCellsOf(table -> table.equals(file) || table.startsWith(file + ", sheet "));
            }
        }
        sources = current;
        refresh();
    }

    /** Puts something above the questions and mistakes. */
    public void lead(Component component) {
        lead.add(component);
    }

    /** Turns to the form's table. */
    public void open(Form form) {
        tabs.open(form);
    }

    public Choices choices() {
        return mending.choices();
    }

    /** Reads the files again, as is needed when something else that the reader looks at has changed. */
    public void refresh() {
        setVisible(!sources.isEmpty());
        if (sources.isEmpty()) {
            return;
        }
        Review review = reader.apply(sources, choices());
        tabs.show(review);
        remarks.show(review);
        undo.setVisible(mending.canUndo());
        mended.setText(Wording.counted(choices().corrections().size(), "cell") + " mended, "
                + Wording.counted(choices().leftOut().size(), "row") + " left out");
    }
}
