package org.tandem.api;

import static org.tandem.api.Parameters.SEEN;
import static org.tandem.api.Parameters.seen;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.longterm.LongTermPlans;
import org.tandem.longterm.PlanImports;
import org.tandem.recurrence.Absence;
import org.tandem.sheets.DaySettings;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.exports.LongTermWorkbook;
import org.tandem.store.LongTermSummary;

@Path("/api/long-term-plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Long-term plans")
public class LongTermResource {
    private final Caller caller;
    private final LongTermPlans plans;
    private final PlanImports imports;

    LongTermResource(Caller caller, LongTermPlans plans, PlanImports imports) {
        this.caller = caller;
        this.plans = plans;
        this.imports = imports;
    }

    @Schema(name = "LongTermPlan")
    record LongTermJson(UUID id, String name, int revision) {
        static LongTermJson of(LongTermSummary plan) {
            return new LongTermJson(plan.id(), plan.name(), plan.revision());
        }
    }

    @Schema(name = "UploadedLongTermPlan")
    record UploadedJson(UUID id, int revision, List<Mistake> warnings) {
        static UploadedJson of(PlanImports.Imported imported) {
            return new UploadedJson(imported.plan().id(), imported.plan().revision(), imported.warnings());
        }
    }

    @GET
    @Operation(summary = "List the long-term plans")
    public List<LongTermJson> list() {
        return plans.list(caller.actor()).stream().map(LongTermJson::of).toList();
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Store a new long-term plan from a workbook, or from files of visits and workers")
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content = @Content(schema = @Schema(implementation = UploadedJson.class)))
    public RestResponse<UploadedJson> add(
            @RestForm List<FileUpload> file,
            @RestForm @Nullable String name,
            @RestForm @Nullable String zone,
            @RestForm List<String> column,
            @RestForm List<String> answer)
            throws IOException {
        PlanImports.Imported imported = imports.add(
                caller.actor(),
                sources(file),
                Choices.parse(column, answer),
                DaySettings.parse(null, zone, name, null));
        return RestResponse.status(RestResponse.Status.CREATED, UploadedJson.of(imported));
    }

    @GET
    @Path("{id}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "Get the plan as a workbook")
    public Response workbook(@RestPath String id) {
        return Downloads.answer(
                LongTermWorkbook.of(plans.open(caller.actor(), plan(id)).plan()));
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Replace the plan with spreadsheets. No day changes")
    public UploadedJson replace(
            @RestPath String id,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision,
            @RestForm List<FileUpload> file,
            @RestForm List<String> column,
            @RestForm List<String> answer)
            throws IOException {
        return UploadedJson.of(imports.replace(
                caller.actor(), plan(id), seen(revision), sources(file), Choices.parse(column, answer)));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Delete the plan and its history. Its days stay")
    public void delete(@RestPath String id, @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        plans.delete(caller.actor(), plan(id), seen(revision));
    }

    @POST
    @Path("{id}/pauses")
    @Operation(summary = "Pause a client, by name, or a worker, by id")
    public LongTermJson pause(
            @RestPath String id,
            @RestQuery @Nullable String client,
            @RestQuery @Nullable String worker,
            @RestQuery @Parameter(required = true) @Nullable String from,
            @RestQuery @Parameter(description = "The last date away. Left out, the pause has no end") @Nullable
                    String until,
            @RestQuery @Nullable String reason,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        Parameters parameters = new Parameters();
        LocalDate first = parameters.date("from", from);
        LocalDate last = until == null ? null : parameters.date("until", until);
        parameters.check();
        if ((client == null) == (worker == null)) {
            throw new BadInputException("client", "Give either a client or a worker.");
        }
        Absence absence = new Absence(
                client == null ? Absence.Party.WORKER : Absence.Party.CLIENT,
                Objects.requireNonNullElse(client, worker),
                first,
                last,
                Objects.toString(reason, "").strip());
        return LongTermJson.of(
                plans.pause(caller.actor(), plan(id), seen(revision), absence).summary());
    }

    static UUID plan(String id) {
        return Parameters.id(id, "long-term plan");
    }

    private static List<Source> sources(List<FileUpload> files) throws IOException {
        return SpreadsheetsResource.sources(List.of(), List.of(), files);
    }
}
