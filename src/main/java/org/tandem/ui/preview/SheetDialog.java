package org.tandem.ui.preview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Review;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Limits;

/** A whole upload of spreadsheets of any form: the files, their preview, and the button that stores them. */
public final class SheetDialog extends WorkDialog {
    private final FileDrop files = new FileDrop(Limits.FILE_BYTES, this::showFiles);
    private final Paragraph explanation;
    private final Div fields = new Div();
    private final SheetPreview preview;
    private final String actionLabel;
    private final BiFunction<List<Source>, Choices, Review> reader;
    private final BiConsumer<List<Source>, Choices> store;

    /**
     * Makes the dialog, which closes once the files are stored.
     *
     * @param reader is called after every change, and must store nothing
     * @param store is called on the user's own thread once the review is sound. What it refuses is shown
     */
    public SheetDialog(
            String title,
            String explanation,
            String actionLabel,
            BiFunction<List<Source>, Choices, Review> reader,
            BiConsumer<List<Source>, Choices> store) {
        super(title);
        this.explanation = new Paragraph(explanation);
        this.actionLabel = actionLabel;
        this.reader = reader;
        this.store = store;
        preview = new SheetPreview(this::read, remark -> Optional.empty());
        fields.addClassName("upload-fields");
        content().add(this.explanation, files, fields, preview);
        showFiles();
    }

    /** Adds fields or links above the preview. */
    public void addAbove(Component... components) {
        fields.add(components);
    }

    /** Reads the files again, after a change in those fields. */
    public void refresh() {
        preview.refresh();
    }

    private void showFiles() {
        boolean empty = files.sources().isEmpty();
        setWide(!empty);
        explanation.setVisible(empty);
        offer(actionLabel, false, "", () -> {});
        preview.show(files.sources());
    }

    private Review read(List<Source> sources, Choices choices) {
        Review review = reader.apply(sources, choices);
        offer(
                actionLabel,
                review.isSound(),
                "",
                () -> runHere(() -> {
                    store.accept(sources, choices);
                    close();
                }));
        return review;
    }
}
