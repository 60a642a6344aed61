package org.tandem.api;

import static org.tandem.api.Parameters.day;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Day;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.RepairRequest;
import org.tandem.dispatch.Repairs;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Changes")
public class RepairsResource {
    private final Caller caller;
    private final Days days;
    private final Repairs repairs;

    RepairsResource(Caller caller, Days days, Repairs repairs) {
        this.caller = caller;
        this.days = days;
        this.repairs = repairs;
    }

    @POST
    @Path("{id}/repair")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Report incidents, and wait for the proposal that mends the plan")
    public ProposalJson repair(
            @RestPath String id,
            @RestQuery @Parameter(description = "The most that it may take: 3 if left out, 60 at most") @Nullable
                    String seconds,
            @RestQuery @Parameter(description = Parameters.SEEN) @Nullable String revision,
            InputStream body)
            throws IOException {
        Actor actor = caller.actor();
        actor.require(Permission.PLAN);
        OpenDay open = days.open(actor, day(id));
        Parameters parameters = new Parameters();
        Duration limit = Objects.requireNonNullElse(parameters.seconds(seconds), RepairRequest.USUAL_LIMIT);
        parameters.check();
        Day latest = open.proposal() == null ? open.day() : open.proposal().day();
        RepairRequest request = IncidentReader.read(Upload.read(body), latest, limit);
        try {
            return ProposalJson.of(repairs.start(actor, open.id(), Parameters.seen(revision), request)
                    .join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RefusedException refusal ? refusal : e;
        }
    }

    @DELETE
    @Path("{id}/repair")
    @Operation(summary = "Stop the repair that is running, if one is, and propose nothing")
    public void cancel(@RestPath String id) {
        repairs.cancel(caller.actor(), day(id));
    }
}
