package org.tandem.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.tandem.api.DaysResource.Uploaded;
import org.tandem.day.BadInputException;
import org.tandem.dispatch.Spreadsheets;
import org.tandem.sheets.DaySettings;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Source;
import org.tandem.sheets.tables.Limits;
import org.tandem.sheets.tables.TableFile;

@Path("/api/days/spreadsheets")
@Tag(name = "Spreadsheets")
public class SpreadsheetsResource {

    private final Caller caller;
    private final Spreadsheets spreadsheets;

    SpreadsheetsResource(Caller caller, Spreadsheets spreadsheets) {
        this.caller = caller;
        this.spreadsheets = spreadsheets;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Store a new day from spreadsheets, CSV or xlsx",
            description =
                    "Send visits and workers, or as file a workbook that holds both. Send flights, teams, stands and travel times each as file. A column such as"
                            + " visits:Tid=minutes maps a heading, and is remembered. An answer such as visits.sheet=Monday"
                            + " settles a question. The base is the id of the day that the files were exported from.")
    @APIResponse(
            responseCode = "201",
            description = "Stored",
            content = @Content(schema = @Schema(implementation = Uploaded.class)))
    public RestResponse<Uploaded> upload(
            @RestForm List<FileUpload> visits,
            @RestForm List<FileUpload> workers,
            @RestForm List<FileUpload> file,
            @RestForm @Nullable String date,
            @RestForm @Nullable String zone,
            @RestForm @Nullable String name,
            @RestForm @Nullable String kind,
            @RestForm @Nullable String base,
            @RestForm List<String> column,
            @RestForm List<String> answer)
            throws IOException {
        List<Source> sources = sources(visits, workers, file);
        DaySettings settings = DaySettings.parse(date, zone, name, kind)
                .basedOn(base == null ? null : spreadsheets.base(caller.actor(), Parameters.id(base, "day")));
        Spreadsheets.Imported imported =
                spreadsheets.upload(caller.actor(), sources, Choices.parse(column, answer), settings);
        return Uploaded.answer(imported.day(), imported.warnings());
    }

    static List<Source> sources(List<FileUpload> visits, List<FileUpload> workers, List<FileUpload> either)
            throws IOException {
        if (visits.size() + workers.size() + either.size() > Limits.FILES) {
            throw new BadInputException("file", "An upload may have at most " + Limits.FILES + " files.");
        }
        List<Source> sources = new ArrayList<>(sources(visits, DaySheets.VISITS));
        sources.addAll(sources(workers, DaySheets.WORKERS));
        sources.addAll(sources(either, null));
        return sources;
    }

    private static List<Source> sources(List<FileUpload> uploads, @Nullable Form form) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (FileUpload upload : uploads) {
            try (InputStream in = Files.newInputStream(upload.uploadedFile())) {
                String name =
                        upload.fileName() == null || upload.fileName().isBlank() ? upload.name() : upload.fileName();
                // One byte too many is enough for the reader to refuse the file in its own words.
                byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
                sources.add(new Source(new TableFile(name, bytes), form));
            }
        }
        return sources;
    }
}
