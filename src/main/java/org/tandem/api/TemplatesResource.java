package org.tandem.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.sheets.exports.Template;

@Path("/api/templates")
@Tag(name = "Spreadsheets")
public class TemplatesResource {
    @GET
    @Path("{file}")
    @Produces(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Get day.xlsx, visits.csv, workers.csv, long-term.xlsx, airport.xlsx, flights.csv, teams.csv or stands.csv, with fictional example rows")
    public Response template(
            @RestPath String file,
            @RestQuery @Parameter(description = Downloads.SEPARATOR) @Nullable String separator) {
        return Downloads.answer(Downloads.named(file, List.of(Template.values()), Template::path)
                .write(Downloads.dialect(separator)));
    }
}
