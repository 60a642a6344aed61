package org.tandem.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import org.tandem.day.Mistake;

/** An error as RFC 9457 describes it. It has no {@code type}, so its title is the name of its status. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
record Problem(String title, int status, String detail, List<Mistake> mistakes) {
    static final String MEDIA_TYPE = "application/problem+json";

    static Problem of(int status, String detail) {
        return new Problem(HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, List.of());
    }

    static Problem of(List<Mistake> mistakes) {
        String detail = mistakes.stream().map(Mistake::toString).collect(Collectors.joining("\n"));
        return new Problem("Bad Request", 400, detail, mistakes);
    }

    Response toResponse() {
        return Response.status(status).type(MEDIA_TYPE).entity(this).build();
    }

    /** Answers a request that never reaches a resource. */
    void send(RoutingContext context) {
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Json.encode(this));
    }
}
