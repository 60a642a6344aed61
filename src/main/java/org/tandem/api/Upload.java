package org.tandem.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import org.tandem.files.DayFile;

/** Keeps a request's body within the size of a day file, whether or not it announces its length. */
final class Upload {
    private static final int STATUS = 413;
    private static final String TOO_LARGE = "A file may have at most " + (DayFile.MAX_BYTES >> 20) + " MB.";

    private Upload() {}

    static byte[] read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(DayFile.MAX_BYTES);
        if (body.read() >= 0) {
            throw new WebApplicationException(TOO_LARGE, STATUS);
        }
        return bytes;
    }

    static void refuseIfAnnouncedTooLarge(RoutingContext context) {
        // The HTTP decoder has already refused a length that is not a number.
        String length = context.request().getHeader("Content-Length");
        if (length == null || Long.parseLong(length) <= DayFile.MAX_BYTES) {
            context.next();
            return;
        }
        context.response().putHeader("Connection", "close");
        context.addEndHandler(sent -> context.request().connection().close());
        Problem.of(STATUS, TOO_LARGE).send(context);
    }
}
