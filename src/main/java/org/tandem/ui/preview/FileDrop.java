package org.tandem.ui.preview;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.component.upload.UploadI18N;
import com.vaadin.flow.server.streams.UploadEvent;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Limits;
import org.tandem.ui.parts.Notices;

/** Takes files, chosen or dropped, and lists them. A file takes the place of an earlier one of its name. */
public final class FileDrop extends Div {
    private final Map<String, Source> sources = new LinkedHashMap<>();
    private final Div chips = new Div();
    private final Button choose = new Button();
    private final int mostBytes;
    private final Runnable onChanged;
    private Consumer<Source> prepare = source -> {};
    private BiPredicate<String, byte[]> other = (name, content) -> false;

    /** A file beyond the size is refused before it is sent. */
    public FileDrop(int mostBytes, Runnable onChanged) {
        this.mostBytes = mostBytes;
        this.onChanged = onChanged;
        Upload upload = new Upload();
        upload.setUploadHandler(this::receive);
        upload.setMaxFileSize(mostBytes);
        upload.setUploadButton(choose);
        upload.setDropLabel(new Span("or drop them here"));
        upload.setI18n(new UploadI18N()
                .setError(new UploadI18N.Error()
                        .setFileIsTooBig("A file may have at most " + (mostBytes >> 20) + " MB.")));
        upload.addFileRejectedListener(event -> Notices.warn(event.getErrorMessage()));
        chips.addClassName("file-chips");
        addClassName("file-drop");
        add(upload, chips);
        list();
    }

    /** Offers each file to the taker first. One that it takes is no spreadsheet, and those before it are dropped. */
    public void divertTo(BiPredicate<String, byte[]> taker) {
        other = taker;
    }

    /** For slow first work on each file. It runs before the file is listed, while the user's session is not locked. */
    public void prepareWith(Consumer<Source> work) {
        prepare = work;
    }

    public List<Source> sources() {
        return List.copyOf(sources.values());
    }

    /** Adds a table that was made here rather than uploaded. */
    public void add(Source source) {
        String name = source.file().name();
        if (sources.size() >= Limits.FILES && !sources.containsKey(name)) {
            Notices.warn("An upload may have at most " + Limits.FILES + " files.");
            return;
        }
        sources.put(name, source);
        changed();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Vaadin hands a failure in access to the error handler.
    private void receive(UploadEvent event) throws IOException {
        // One byte too many is enough for a reader to refuse the file in its own words.
        byte[] content = event.getInputStream().readNBytes(mostBytes + 1);
        String name = event.getFileName();
        Source source = Source.of(name, content);
        prepare.accept(source);
        event.getUI().access(() -> {
            if (other.test(name, content)) {
                sources.clear();
                list();
            } else {
                add(source);
            }
        });
    }

    private void changed() {
        list();
        onChanged.run();
    }

    private void list() {
        choose.setText(sources.isEmpty() ? "Choose files…" : "Add a file…");
        setClassName("filled", !sources.isEmpty());
        chips.removeAll();
        for (String name : sources.keySet()) {
            NativeButton remove = new NativeButton("×", event -> {
                sources.remove(name);
                changed();
            });
            remove.setAriaLabel("Remove " + name);
            chips.add(new Span(new Span(name), remove));
        }
    }
}
