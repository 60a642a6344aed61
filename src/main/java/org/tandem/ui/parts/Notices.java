package org.tandem.ui.parts;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.ErrorEvent;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.tandem.accounts.RefusedException;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;

/** Short messages at the foot of the screen. */
public final class Notices {
    private static final Logger LOG = Logger.getLogger(Notices.class);

    private Notices() {}

    public static void tell(String message) {
        Notification.show(message, 4_000, Notification.Position.BOTTOM_CENTER);
    }

    public static void warn(String message) {
        Notification.show(message, 12_000, Notification.Position.BOTTOM_CENTER)
                .addThemeVariants(NotificationVariant.LUMO_ERROR);
    }

    /** The last stop for whatever a listener throws: a refusal has its own words, and anything else is a fault. */
    public static void explain(ErrorEvent event) {
        if (event.getThrowable() instanceof IOException) {
            LOG.debug("A browser left in the middle of a request", event.getThrowable());
            return;
        }
        String message = messageFor(event.getThrowable());
        if (UI.getCurrent() != null) {
            warn(message);
        }
    }

    public static String messageFor(Throwable failure) {
        if (failure instanceof RefusedException refusal) {
            return Objects.requireNonNull(refusal.getMessage());
        }
        if (failure instanceof BadInputException bad) {
            return bad.mistakes().stream().map(Mistake::what).collect(Collectors.joining(" "));
        }
        LOG.error("The board met an unexpected fault", failure);
        return "Something went wrong. Reload the page and try again; the server's log has the details.";
    }
}
