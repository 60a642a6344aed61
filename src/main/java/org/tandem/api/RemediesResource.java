package org.tandem.api;

import static org.tandem.api.Parameters.SEEN;
import static org.tandem.api.Parameters.day;
import static org.tandem.api.Parameters.seen;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.advice.Remedy;
import org.tandem.dispatch.Remedying;
import org.tandem.files.Keyword;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.WILDCARD)
@Tag(name = "Remedies")
public class RemediesResource {
    private final Caller caller;
    private final Remedying remedying;

    RemediesResource(Caller caller, Remedying remedying) {
        this.caller = caller;
        this.remedying = remedying;
    }

    @Schema(name = "Remedies")
    record RankingJson(int revision, List<RemedyJson> remedies) {}

    @Schema(name = "Remedy")
    record RemedyJson(
            String id,

            @Schema(
                    enumeration = {
                        "fits",
                        "move-another",
                        "widen-window",
                        "shorten-visit",
                        "extend-shift",
                        "swap-out",
                        "stand-in"
                    })
            String type,

            String action,
            String effect) {

        static RemedyJson of(Remedy remedy) {
            return new RemedyJson(remedy.id(), Keyword.of(remedy.type()), remedy.action(), remedy.effect());
        }
    }

    @GET
    @Path("{id}/visits/{visit}/remedies")
    @Operation(summary = "List the ways to cover an uncovered visit, the lightest first")
    public RankingJson list(@RestPath String id, @RestPath String visit) {
        Remedying.Ranking ranking = remedying.list(caller.actor(), day(id), visit);
        return new RankingJson(
                ranking.revision(),
                ranking.remedies().stream().map(RemedyJson::of).toList());
    }

    @POST
    @Path("{id}/visits/{visit}/remedies")
    @Operation(summary = "Apply one of them")
    public EditedJson apply(
            @RestPath String id,
            @RestPath String visit,
            @RestQuery @Parameter(required = true, description = "Its id in the list") @Nullable String remedy,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        Parameters parameters = new Parameters();
        String chosen = parameters.required("remedy", remedy);
        parameters.check();
        return EditedJson.of(remedying.apply(caller.actor(), day(id), seen(revision), visit, chosen));
    }
}
