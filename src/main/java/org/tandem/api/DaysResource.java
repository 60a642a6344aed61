package org.tandem.api;

import static org.tandem.api.Parameters.SEEN;
import static org.tandem.api.Parameters.day;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Mistake;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.SolveRequest;
import org.tandem.dispatch.Solves;
import org.tandem.planner.Approach;
import org.tandem.store.Job;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Days")
public class DaysResource {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(30);

    private final Caller caller;
    private final Days days;
    private final Solves solves;

    DaysResource(Caller caller, Days days, Solves solves) {
        this.caller = caller;
        this.days = days;
        this.solves = solves;
    }

    record Uploaded(UUID id, int revision, List<Mistake> warnings) {
        static RestResponse<Uploaded> answer(OpenDay day, List<Mistake> warnings) {
            return RestResponse.ResponseBuilder.create(
                            RestResponse.Status.CREATED, new Uploaded(day.id(), day.revision(), warnings))
                    .header("Location", "/api/days/" + day.id())
                    .build();
        }
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Store a day file, an HHCRSP instance or a Solomon instance, gzipped or not")
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content = @Content(schema = @Schema(implementation = Uploaded.class)))
    public RestResponse<Uploaded> upload(InputStream body) throws IOException {
        OpenDay day = days.upload(caller.actor(), Upload.read(body));
        return Uploaded.answer(day, day.warnings());
    }

    @GET
    @Operation(summary = "List the days, the latest date first")
    public List<DayJson> list() {
        return days.list(caller.actor()).stream().map(DayJson::of).toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Get the day file")
    @APIResponse(
            responseCode = "200",
            description = "A tandem-day/1 file",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    public byte[] dayFile(@RestPath String id) {
        return days.dayFile(caller.actor(), day(id));
    }

    @GET
    @Path("{id}/plan")
    @Operation(summary = "Get the current plan file")
    @APIResponse(
            responseCode = "200",
            description = "A tandem-plan/1 file",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    public byte[] planFile(@RestPath String id) {
        return days.planFile(caller.actor(), day(id));
    }

    @GET
    @Path("{id}/revisions")
    @Operation(summary = "List the day's revisions, the newest first")
    public List<RevisionJson> revisions(@RestPath String id) {
        return days.history(caller.actor(), day(id)).stream()
                .map(RevisionJson::of)
                .toList();
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete the day with its history")
    public void delete(@RestPath String id, @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        days.delete(caller.actor(), day(id), Parameters.seen(revision));
    }

    @POST
    @Path("{id}/solve")
    @Operation(summary = "Queue a solve that starts from the current plan")
    @APIResponse(
            responseCode = "202",
            description = "The new job, or the one that is already solving this day",
            content = @Content(schema = @Schema(implementation = JobJson.class)))
    public RestResponse<JobJson> solve(
            @RestPath String id,
            @RestQuery @Parameter(description = "The time limit: 30 if left out, 3600 at most") @Nullable
                    String seconds,
            @RestQuery @Parameter(description = "A whole number; random if left out") @Nullable String seed,
            @RestQuery @Parameter(description = "auto (if left out), search or exact") @Nullable String method,
            @RestQuery @Parameter(description = "none (if left out), preferred, fixed or disjoint") @Nullable
                    String clustering,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        Parameters parameters = new Parameters();
        Duration limit = Objects.requireNonNullElse(parameters.seconds(seconds), DEFAULT_LIMIT);
        Approach approach = new Approach(
                parameters.choice("method", method, Approach.USUAL.method()),
                parameters.choice("clustering", clustering, Approach.USUAL.clustering()));
        Long chosenSeed = parameters.wholeNumber("seed", seed, Long::valueOf);
        Integer seen = parameters.wholeNumber("revision", revision, Integer::valueOf);
        parameters.check();

        Job job = solves.start(caller.actor(), day(id), new SolveRequest(limit, approach, chosenSeed, seen));
        JobJson json = JobJson.of(solves.status(caller.actor(), job.id()));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.ACCEPTED, json)
                .header("Location", "/api/jobs/" + job.id())
                .build();
    }
}
