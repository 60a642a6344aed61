package org.tandem.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.dispatch.Services;
import org.tandem.files.TemplateFile;

@Path("/api/service-templates")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Ground handling")
public class ServiceTemplatesResource {
    private final Caller caller;
    private final Services services;

    ServiceTemplatesResource(Caller caller, Services services) {
        this.caller = caller;
        this.services = services;
    }

    @GET
    @Operation(summary = "Get the templates that turn the organisation's flights into tasks")
    public String get() {
        return TemplateFile.write(services.templates(caller.actor()));
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Replace the templates with JSON of the same shape")
    public String replace(InputStream body) throws IOException {
        Actor actor = caller.actor();
        actor.require(Permission.PLAN);
        return TemplateFile.write(services.replace(actor, TemplateFile.read(Upload.read(body))));
    }

    @DELETE
    @Operation(summary = "Go back to the built-in templates")
    public String reset() {
        return TemplateFile.write(services.reset(caller.actor()));
    }
}
