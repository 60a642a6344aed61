package org.tandem.api;

import static org.tandem.api.Parameters.SEEN;
import static org.tandem.api.Parameters.day;
import static org.tandem.api.Parameters.seen;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.dispatch.Drops;
import org.tandem.placing.Seat;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.WILDCARD)
@Tag(name = "Moving visits")
public class DropsResource {
    private static final String SEAT = "Counted from 0, which it is if left out";
    private static final String PINNED = "The worker to whom it is pinned. Left out, the pin is that of its start";

    private final Caller caller;
    private final Drops drops;

    DropsResource(Caller caller, Drops drops) {
        this.caller = caller;
        this.drops = drops;
    }

    @GET
    @Path("{id}/visits/{visit}/targets")
    @Operation(summary = "For each worker, the starts at which they could take the seat, or why there are none")
    public List<TargetJson> targets(
            @RestPath String id,
            @RestPath String visit,
            @RestQuery @Parameter(description = SEAT) @Nullable String seat) {
        return drops.targets(caller.actor(), day(id), seat(visit, seat)).stream()
                .map(TargetJson::of)
                .toList();
    }

    @POST
    @Path("{id}/visits/{visit}/move")
    @Operation(summary = "Give the seat to a worker, at one of the starts that its targets list")
    public EditedJson move(
            @RestPath String id,
            @RestPath String visit,
            @RestQuery @Parameter(description = SEAT) @Nullable String seat,
            @RestQuery @Parameter(required = true) @Nullable String worker,
            @RestQuery @Parameter(required = true, description = "Minutes since the day's midnight") @Nullable
                    String startMinute,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        Parameters parameters = new Parameters();
        String taker = parameters.required("worker", worker);
        long start = parameters.minutes("startMinute", startMinute);
        parameters.check();
        return EditedJson.of(drops.drop(caller.actor(), day(id), seen(revision), seat(visit, seat), taker, start));
    }

    @POST
    @Path("{id}/visits/{visit}/uncover")
    @Operation(summary = "Empty the seat, and the visit's others too unless it is partial")
    public EditedJson uncover(
            @RestPath String id,
            @RestPath String visit,
            @RestQuery @Parameter(description = SEAT) @Nullable String seat,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        return EditedJson.of(drops.uncover(caller.actor(), day(id), seen(revision), seat(visit, seat)));
    }

    @PUT
    @Path("{id}/visits/{visit}/pin")
    @Operation(summary = "Pin the visit to its start, or to a worker who is on it")
    public EditedJson pin(
            @RestPath String id,
            @RestPath String visit,
            @RestQuery @Parameter(description = PINNED) @Nullable String worker,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        return setPin(day(id), seen(revision), visit, worker, true);
    }

    @DELETE
    @Path("{id}/visits/{visit}/pin")
    @Operation(summary = "Free the visit's start, or free it from a worker")
    public EditedJson unpin(
            @RestPath String id,
            @RestPath String visit,
            @RestQuery @Parameter(description = PINNED) @Nullable String worker,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        return setPin(day(id), seen(revision), visit, worker, false);
    }

    private EditedJson setPin(UUID day, @Nullable Integer seen, String visit, @Nullable String worker, boolean pinned) {
        return EditedJson.of(
                worker == null
                        ? drops.pinStart(caller.actor(), day, seen, visit, pinned)
                        : drops.pinWorker(caller.actor(), day, seen, visit, worker, pinned));
    }

    private static Seat seat(String visit, @Nullable String seat) {
        Parameters parameters = new Parameters();
        Integer number = parameters.wholeNumber("seat", seat, Integer::valueOf);
        parameters.check();
        return new Seat(visit, number == null ? 0 : number);
    }
}
