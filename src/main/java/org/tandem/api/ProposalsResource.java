package org.tandem.api;

import static org.tandem.api.Parameters.day;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.Proposals;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Changes")
public class ProposalsResource {
    private final Caller caller;
    private final Days days;
    private final Proposals proposals;

    ProposalsResource(Caller caller, Days days, Proposals proposals) {
        this.caller = caller;
        this.days = days;
        this.proposals = proposals;
    }

    @GET
    @Path("{id}/proposals")
    @Operation(summary = "List what waits to be accepted: one proposal at most")
    public List<ProposalJson> list(@RestPath String id) {
        return Stream.ofNullable(days.open(caller.actor(), day(id)).proposal())
                .map(ProposalJson::of)
                .toList();
    }

    @POST
    @Path("{id}/proposals/{proposal}/accept")
    @Operation(summary = "Make the proposal the next revision")
    public EditedJson accept(@RestPath String id, @RestPath String proposal) {
        return EditedJson.of(proposals.accept(caller.actor(), day(id), Parameters.id(proposal, "proposal")));
    }

    @DELETE
    @Path("{id}/proposals/{proposal}")
    @Operation(summary = "Dismiss the proposal")
    public void dismiss(@RestPath String id, @RestPath String proposal) {
        proposals.dismiss(caller.actor(), day(id), Parameters.id(proposal, "proposal"));
    }
}
