package org.tandem.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.tandem.dispatch.Solves;

@Path("/api/jobs")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Jobs")
public class JobsResource {
    private final Caller caller;
    private final Solves solves;

    JobsResource(Caller caller, Solves solves) {
        this.caller = caller;
        this.solves = solves;
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Get the job's state and progress")
    public JobJson status(@RestPath String id) {
        return JobJson.of(solves.status(caller.actor(), Parameters.id(id, "job")));
    }

    @POST
    @Path("{id}/stop")
    @ResponseStatus(202)
    @Operation(summary = "Stop the job and keep its best plan")
    @APIResponse(
            responseCode = "202",
            description = "The job, which may take a moment more to end",
            content = @Content(schema = @Schema(implementation = JobJson.class)))
    public JobJson stop(@RestPath String id) {
        solves.stop(caller.actor(), Parameters.id(id, "job"));
        return status(id);
    }
}
