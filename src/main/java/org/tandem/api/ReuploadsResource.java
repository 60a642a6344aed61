package org.tandem.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.Actor;
import org.tandem.day.BadInputException;
import org.tandem.day.Visit;
import org.tandem.dispatch.Comparison;
import org.tandem.dispatch.DayFiles;
import org.tandem.dispatch.Resubmission;
import org.tandem.dispatch.Reuploads;
import org.tandem.dispatch.Spreadsheets;
import org.tandem.files.Keyword;
import org.tandem.merging.Difference;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Source;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Changes")
public class ReuploadsResource {
    @Schema(name = "Difference")
    record DifferenceJson(String type, String subject, String field, String before, String after, String sentence) {
        static DifferenceJson of(Difference difference) {
            return new DifferenceJson(
                    Keyword.of(difference.type()),
                    difference.subject(),
                    difference.field(),
                    difference.before(),
                    difference.after(),
                    difference.sentence());
        }
    }

    @Schema(name = "Comparison")
    record ComparisonJson(
            int revision,
            List<DifferenceJson> changes,

            @Schema(description = "What overrule=true would change besides")
            List<DifferenceJson> kept,

            @Schema(description = "The visits that lose their cover")
            List<String> uncovered) {
        static ComparisonJson of(Comparison comparison) {
            return new ComparisonJson(
                    comparison.revision(),
                    comparison.changes().stream().map(DifferenceJson::of).toList(),
                    comparison.kept().stream().map(DifferenceJson::of).toList(),
                    comparison.uncovered().stream().map(Visit::id).toList());
        }
    }

    private final Caller caller;
    private final Spreadsheets spreadsheets;
    private final Reuploads reuploads;
    private final DayFiles dayFiles;

    ReuploadsResource(Caller caller, Spreadsheets spreadsheets, Reuploads reuploads, DayFiles dayFiles) {
        this.caller = caller;
        this.spreadsheets = spreadsheets;
        this.reuploads = reuploads;
        this.dayFiles = dayFiles;
    }

    @POST
    @Path("{id}/uploads")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(
            summary = "Upload a day again, and change only what was edited in the files",
            description = "Send spreadsheets as for a new day, or a day file as day. The workers may be left out.")
    public ComparisonJson upload(
            @RestPath String id,
            @RestQuery @Parameter(description = Parameters.SEEN) @Nullable String revision,
            @RestQuery @Parameter(description = "true to get the answer and store nothing") @Nullable String dryRun,
            @RestQuery @Parameter(description = "true to let the files undo changes made on the board") @Nullable
                    String overrule,
            @RestForm @Nullable FileUpload day,
            @RestForm List<FileUpload> visits,
            @RestForm List<FileUpload> workers,
            @RestForm List<FileUpload> file,
            @RestForm List<String> column,
            @RestForm List<String> answer)
            throws IOException {
        Parameters parameters = new Parameters();
        Integer seen = parameters.wholeNumber("revision", revision, Integer::valueOf);
        boolean dry = parameters.flag("dryRun", dryRun);
        boolean overruling = parameters.flag("overrule", overrule);
        parameters.check();
        Actor actor = caller.actor();
        UUID target = Parameters.day(id);
        List<Source> sources = SpreadsheetsResource.sources(visits, workers, file);
        if (day != null && !sources.isEmpty()) {
            throw new BadInputException("day", "Send either a day file or spreadsheets, not both.");
        }
        Resubmission upload = day == null
                ? spreadsheets
                        .inspectFor(actor, target, sources, Choices.parse(column, answer))
                        .resubmission()
                : Resubmission.ofDayFile(dayFiles.inspect(actor, Files.readAllBytes(day.uploadedFile()), "")
                        .readable());
        return ComparisonJson.of(
                dry
                        ? reuploads.compare(actor, target, seen, upload, overruling)
                        : reuploads.apply(actor, target, seen, upload, overruling));
    }
}
