package org.tandem.api;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.tandem.accounts.RefusedException;
import org.tandem.day.BadInputException;

/** Turns everything that can go wrong under /api into a {@link Problem}. */
@Singleton
public final class Problems {
    private static final Logger LOG = Logger.getLogger(Problems.class);
    private static final String NO_ROUTE = "There is no such route. /q/openapi describes them all.";

    @ServerExceptionMapper
    public Response badInput(BadInputException e) {
        return Problem.of(e.mistakes()).toResponse();
    }

    @ServerExceptionMapper
    public Response refused(RefusedException e) {
        int status = switch (e.reason()) {
            case NOT_ALLOWED -> 403;
            case NOT_FOUND -> 404;
            case STALE, CONFLICT -> 409;
            case BUSY -> 503;
        };
        return Problem.of(status, String.valueOf(e.getMessage())).toResponse();
    }

    @ServerExceptionMapper
    public Response badRequest(WebApplicationException e) {
        int status = e.getResponse().getStatus();
        String detail = switch (status) {
            case 404 -> NO_ROUTE;
            case 405 -> "This route does not take that method.";
            case 406 -> "This route answers in JSON only.";
            case 415 -> "This route takes a multipart form, such as curl -F sends.";
            default -> String.valueOf(e.getMessage());
        };
        return Problem.of(status, detail).toResponse();
    }

    @ServerExceptionMapper
    public Response failure(Throwable e) {
        UUID reference = UUID.randomUUID();
        LOG.errorf(e, "Request %s failed", reference);
        return Problem.of(500, "The server failed. Its log has the cause under request " + reference + ".")
                .toResponse();
    }

    /** Quarkus would answer these two before or after the resources: with an empty body, and with the board. */
    void answerOutsideResources(@Observes Router router) {
        router.route("/api/*")
                .order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1)
                .handler(Upload::refuseIfAnnouncedTooLarge);
        router.route("/api/*")
                .order(RouteConstants.ROUTE_ORDER_DEFAULT - 1)
                .handler(context -> Problem.of(404, NO_ROUTE).send(context));
    }
}
