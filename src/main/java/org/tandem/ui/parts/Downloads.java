package org.tandem.ui.parts;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import java.io.ByteArrayInputStream;
import java.util.function.Supplier;
import org.tandem.sheets.exports.Download;

/** Links to files that are written when they are asked for. */
public final class Downloads {
    private Downloads() {}

    public static Anchor link(String label, Supplier<Download> download) {
        DownloadHandler handler = DownloadHandler.fromInputStream(event -> {
            Download file = download.get();
            return new DownloadResponse(
                    new ByteArrayInputStream(file.content()), file.fileName(), file.mediaType(), file.content().length);
        });
        return new Anchor(handler, label);
    }
}
