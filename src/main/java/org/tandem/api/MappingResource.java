package org.tandem.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tandem.dispatch.Mappings;
import org.tandem.files.MappingFile;
import org.tandem.sheets.columns.Mapping;

@Path("/api/column-mapping")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Spreadsheets")
public class MappingResource {
    private final Caller caller;
    private final Mappings mappings;

    MappingResource(Caller caller, Mappings mappings) {
        this.caller = caller;
        this.mappings = mappings;
    }

    @GET
    @Operation(summary = "Get the organisation's remembered mapping: by sheet and then by heading, the column")
    public Map<String, Map<String, String>> get() {
        return mappings.remembered(caller.actor()).forms();
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Replace the remembered mapping with JSON of the same shape")
    public Map<String, Map<String, String>> replace(InputStream body) throws IOException {
        return mappings.replace(caller.actor(), new Mapping(MappingFile.read(Upload.read(body))))
                .forms();
    }
}
