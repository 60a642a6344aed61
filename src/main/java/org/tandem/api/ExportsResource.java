package org.tandem.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.dispatch.Exports;
import org.tandem.sheets.exports.Export;

@Path("/api/days/{id}/exports")
@Produces(MediaType.WILDCARD)
@Tag(name = "Spreadsheets")
public class ExportsResource {
    private final Caller caller;
    private final Exports exports;

    ExportsResource(Caller caller, Exports exports) {
        this.caller = caller;
        this.exports = exports;
    }

    @GET
    @Path("{file}")
    @Operation(summary = "Export plan.xlsx, plan.csv, visits.csv, workers.csv, calendars.zip or plan.geojson")
    public Response export(
            @RestPath String id,
            @RestPath String file,
            @RestQuery @Parameter(description = Downloads.SEPARATOR) @Nullable String separator) {
        Export export = Downloads.named(file, List.of(Export.values()), Export::path);
        return Downloads.answer(
                exports.export(caller.actor(), Parameters.id(id, "day"), export, Downloads.dialect(separator)));
    }

    @GET
    @Path("calendar.ics")
    @Operation(summary = "Export one worker's route as iCalendar")
    public Response calendar(
            @RestPath String id,
            @RestQuery @Parameter(description = "The worker's id", required = true) @Nullable String worker) {
        return Downloads.answer(
                exports.calendar(caller.actor(), Parameters.id(id, "day"), Objects.requireNonNullElse(worker, "")));
    }
}
