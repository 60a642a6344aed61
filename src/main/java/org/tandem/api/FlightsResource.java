package org.tandem.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Proposal;
import org.tandem.dispatch.RepairRequest;
import org.tandem.dispatch.Repairs;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Ground handling")
public class FlightsResource {
    private final Caller caller;
    private final Days days;
    private final Repairs repairs;

    @Schema(name = "FlightsUpdated")
    record Updated(
            @Schema(description = "A revision that holds the updates")
            int revision,

            @Nullable PlanJson plan,

            @Schema(description = "With wait=true, the repair, if one helps") @Nullable
            ProposalJson proposal) {}

    FlightsResource(Caller caller, Days days, Repairs repairs) {
        this.caller = caller;
        this.days = days;
        this.repairs = repairs;
    }

    @POST
    @Path("{id}/flight-updates")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Store delays, stand changes and cancellations, and start the repair that is proposed for them")
    public Updated update(
            @RestPath String id,
            @RestQuery
                    @Parameter(description = "The most that the repair may take: 3 if left out, 60 at most")
                    @Nullable
                    String seconds,
            @RestQuery @Parameter(description = "true to answer only when the repair has ended") @Nullable String wait,
            InputStream body)
            throws IOException {
        Actor actor = caller.actor();
        actor.require(Permission.PLAN);
        OpenDay open = days.open(actor, Parameters.day(id));
        Parameters parameters = new Parameters();
        Duration limit = Objects.requireNonNullElse(parameters.seconds(seconds), RepairRequest.USUAL_LIMIT);
        boolean waits = parameters.flag("wait", wait);
        parameters.check();
        CompletableFuture<Proposal> repair =
                repairs.start(actor, open.id(), null, FlightUpdateReader.read(Upload.read(body), open.day(), limit));
        OpenDay stored = days.open(actor, open.id());
        // The updates are stored whatever becomes of their repair, so that is no reason to refuse them.
        ProposalJson proposal = waits
                ? repair.thenApply(ProposalJson::of).exceptionally(none -> null).join()
                : null;
        return new Updated(stored.revision(), PlanJson.of(stored.summary().plan()), proposal);
    }
}
