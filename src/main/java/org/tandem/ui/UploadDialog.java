package org.tandem.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadEvent;
import java.io.IOException;
import java.util.List;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.dispatch.OpenDay;
import org.tandem.files.DayFile;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.MistakeList;
import org.tandem.ui.parts.Notices;

/** Takes a day file and opens its day, or lists all that is wrong with it. */
final class UploadDialog extends Dialog {
    private final Desk desk;
    private final Upload upload = new Upload();
    private final Div outcome = new Div();

    UploadDialog(Desk desk) {
        this.desk = desk;
        setHeaderTitle("Upload a day");
        setWidth("680px");

        upload.setUploadHandler(this::receive);
        upload.setMaxFiles(1);
        upload.setMaxFileSize(DayFile.MAX_BYTES);
        upload.setUploadButton(new Button("Choose a file…"));
        upload.setDropLabel(new Span("or drop it here"));
        upload.setI18n(new UploadI18N()
                .setError(new UploadI18N.Error()
                        .setFileIsTooBig("A day file may have at most " + (DayFile.MAX_BYTES >> 20) + " MB.")
                        .setTooManyFiles("Upload one file at a time.")));
        upload.addFileRejectedListener(event -> showFailure(event.getErrorMessage()));
        outcome.getElement().setAttribute("role", "alert");

        Div content = new Div(
                new Paragraph(
                        "A Tandem day file, or an HHCRSP or Solomon instance, gzipped or not. It becomes a new day."),
                upload,
                outcome);
        content.addClassName("upload-dialog");
        add(content);
        getFooter().add(new Button("Close", event -> close()));
        addOpenedChangeListener(event -> outcome.removeAll());
    }

    /** Runs without the session's lock, so the board stays alive while a road map is imported. */
    @SuppressWarnings("FutureReturnValueIgnored") // Vaadin hands a failure in access to the error handler.
    private void receive(UploadEvent event) throws IOException {
        UI ui = event.getUI();
        // One byte too many is enough for the reader to refuse the file in its own words.
        byte[] file = event.getInputStream().readNBytes(DayFile.MAX_BYTES + 1);
        try {
            OpenDay day = desk.upload(file);
            ui.access(() -> showDay(ui, day));
        } catch (BadInputException e) {
            ui.access(() -> showMistakes(event.getFileName(), e.mistakes()));
        } catch (RuntimeException e) {
            ui.access(() -> showFailure(Notices.messageFor(e)));
        }
    }

    private void showDay(UI ui, OpenDay day) {
        upload.clearFileList();
        close();
        ui.navigate(DayView.class, DayView.parameters(day.id()));
        if (!day.warnings().isEmpty()) {
            WarningsButton.openList(day.warnings());
        }
    }

    private void showMistakes(String fileName, List<Mistake> mistakes) {
        MistakeList list = new MistakeList(mistakes);
        list.addComponentAsFirst(new H3(fileName + " has " + Wording.counted(mistakes.size(), "mistake")
                + ". Nothing was stored; mend the file and upload it again."));
        show(list);
    }

    private void showFailure(String message) {
        Div failure = new Div(new H3(message));
        failure.addClassName("mistakes");
        show(failure);
    }

    private void show(Component result) {
        upload.clearFileList();
        outcome.removeAll();
        outcome.add(result);
    }
}
