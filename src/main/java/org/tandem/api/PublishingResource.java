package org.tandem.api;

import static org.tandem.api.Parameters.SEEN;
import static org.tandem.api.Parameters.day;
import static org.tandem.api.Parameters.seen;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.RefusedException;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.Marks;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Publication;
import org.tandem.dispatch.Publishing;
import org.tandem.rounds.Tap;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Workers")
public class PublishingResource {
    private final Caller caller;
    private final Days days;
    private final Publishing publishing;
    private final Marks marks;

    PublishingResource(Caller caller, Days days, Publishing publishing, Marks marks) {
        this.caller = caller;
        this.days = days;
        this.publishing = publishing;
        this.marks = marks;
    }

    @Schema(name = "Publication")
    record PublicationJson(
            int revision,
            String author,
            Instant publishedAt,

            @Schema(description = "The workers whose rounds differ in the current revision")
            List<String> changedWorkers) {

        static PublicationJson of(OpenDay day) {
            Publication seen = day.publication();
            if (seen == null) {
                throw new RefusedException(RefusedException.Reason.NOT_FOUND, "The day is not published.");
            }
            return new PublicationJson(seen.revision(), seen.author(), seen.at(), List.copyOf(seen.changedWorkers()));
        }
    }

    @Schema(name = "Mark")
    record MarkJson(
            String worker,
            String visit,
            @Nullable Instant startedAt,
            @Nullable Instant doneAt) {}

    @PUT
    @Path("{id}/publication")
    @Operation(summary = "Publish the current revision to the workers")
    public PublicationJson publish(
            @RestPath String id, @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        return PublicationJson.of(publishing.publish(caller.actor(), day(id), seen(revision)));
    }

    @GET
    @Path("{id}/publication")
    @Operation(summary = "Get the revision that the workers see")
    public PublicationJson publication(@RestPath String id) {
        return PublicationJson.of(days.open(caller.actor(), day(id)));
    }

    @DELETE
    @Path("{id}/publication")
    @Operation(summary = "Take the day off the workers' pages")
    public void withdraw(@RestPath String id) {
        publishing.withdraw(caller.actor(), day(id));
    }

    @GET
    @Path("{id}/marks")
    @Operation(summary = "List what the workers have started and done")
    public List<MarkJson> marks(@RestPath String id) {
        return days.open(caller.actor(), day(id)).progress().marks().stream()
                .map(mark -> new MarkJson(mark.worker(), mark.visit(), mark.startedAt(), mark.doneAt()))
                .toList();
    }

    @POST
    @Path("{id}/marks")
    @Operation(summary = "Mark a worker's visit as of now, or take a mark back")
    public void mark(
            @RestPath String id,
            @RestQuery @Parameter(required = true) @Nullable String worker,
            @RestQuery @Parameter(required = true) @Nullable String visit,
            @RestQuery @Parameter(required = true, description = "started, done, not-started or not-done") @Nullable
                    String as) {
        Parameters parameters = new Parameters();
        String who = parameters.required("worker", worker);
        String what = parameters.required("visit", visit);
        Tap tap = parameters.requiredChoice("as", as, Tap.class);
        parameters.check();
        marks.mark(caller.actor(), day(id), who, what, tap);
    }
}
