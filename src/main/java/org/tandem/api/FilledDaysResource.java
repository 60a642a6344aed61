package org.tandem.api;

import static org.tandem.api.LongTermResource.plan;
import static org.tandem.api.Parameters.SEEN;
import static org.tandem.api.Parameters.seen;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.files.Keyword;
import org.tandem.longterm.Fills;
import org.tandem.longterm.Outcome;
import org.tandem.longterm.Updates;
import org.tandem.merging.Difference;

@Path("/api/long-term-plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Long-term plans")
public class FilledDaysResource {
    private final Caller caller;
    private final Fills fills;
    private final Updates updates;

    FilledDaysResource(Caller caller, Fills fills, Updates updates) {
        this.caller = caller;
        this.fills = fills;
        this.updates = updates;
    }

    @Schema(name = "DateOutcome")
    record OutcomeJson(
            LocalDate date,

            @Schema(description = "filled, updated, skipped or refused")
            String result,

            @Nullable UUID day,
            String message) {
        static List<OutcomeJson> of(List<Outcome> outcomes) {
            return outcomes.stream()
                    .map(each -> new OutcomeJson(each.date(), Keyword.of(each.result()), each.day(), each.message()))
                    .toList();
        }
    }

    @Schema(name = "LaggingDay")
    record LagJson(LocalDate date, UUID day, List<String> differences) {}

    @POST
    @Path("{id}/fill")
    @Operation(summary = "Make a day for each date that has none")
    public List<OutcomeJson> fill(
            @RestPath String id,
            @RestQuery @Parameter(required = true) @Nullable String from,
            @RestQuery @Parameter(required = true) @Nullable String until,
            @RestQuery @Parameter(description = "Queues a solve this long for each new day") @Nullable String seconds,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        Parameters parameters = new Parameters();
        LocalDate first = parameters.date("from", from);
        LocalDate last = parameters.date("until", until);
        Duration limit = parameters.seconds(seconds);
        parameters.check();
        return OutcomeJson.of(fills.fill(caller.actor(), plan(id), seen(revision), first, last, limit));
    }

    @GET
    @Path("{id}/differences")
    @Operation(summary = "List the filled days, from today on, that an update would change")
    public List<LagJson> differences(@RestPath String id) {
        return updates.lagging(caller.actor(), plan(id)).stream()
                .map(lag -> new LagJson(
                        lag.date(),
                        lag.day(),
                        lag.differences().stream().map(Difference::sentence).toList()))
                .toList();
    }

    @POST
    @Path("{id}/update")
    @Operation(summary = "Put the plan's changes into those days")
    public List<OutcomeJson> update(
            @RestPath String id, @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        return OutcomeJson.of(updates.update(caller.actor(), plan(id), seen(revision), date -> true));
    }
}
