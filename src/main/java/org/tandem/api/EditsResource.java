package org.tandem.api;

import static org.tandem.api.Parameters.SEEN;
import static org.tandem.api.Parameters.day;
import static org.tandem.api.Parameters.seen;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.accounts.RefusedException;
import org.tandem.day.Balance;
import org.tandem.day.Day;
import org.tandem.dispatch.Edit;
import org.tandem.dispatch.Edits;
import org.tandem.dispatch.History;
import org.tandem.dispatch.Policies;

@Path("/api/days")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.WILDCARD)
@Tag(name = "Changes")
public class EditsResource {
    private static final String ANY_AUTHOR = "true to go ahead even if the change is someone else's";

    private final Caller caller;
    private final Edits edits;
    private final History history;
    private final Policies policies;

    EditsResource(Caller caller, Edits edits, History history, Policies policies) {
        this.caller = caller;
        this.edits = edits;
        this.history = history;
        this.policies = policies;
    }

    @PUT
    @Path("{id}")
    @Operation(summary = "Replace the day file, and keep as much of the plan as still fits")
    public EditedJson replace(
            @RestPath String id, @RestQuery @Parameter(description = SEEN) @Nullable String revision, InputStream body)
            throws IOException {
        return EditedJson.of(edits.replaceFile(caller.actor(), day(id), seen(revision), Upload.read(body)));
    }

    @PUT
    @Path("{id}/visits/{visit}")
    @Operation(summary = "Add or replace one visit, written as in a day file")
    public EditedJson putVisit(
            @RestPath String id,
            @RestPath String visit,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision,
            InputStream body)
            throws IOException {
        byte[] item = Upload.read(body);
        return edit(
                id,
                revision,
                day -> Edit.of(
                        (day.visits().has(visit) ? "Change " : "Add ")
                                + day.kind().visits(1) + " " + visit,
                        DayItem.put(day, "visits", visit, item)));
    }

    @DELETE
    @Path("{id}/visits/{visit}")
    @Operation(summary = "Remove one visit, and its dependencies")
    public EditedJson deleteVisit(
            @RestPath String id,
            @RestPath String visit,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        return edit(id, revision, day -> {
            if (!day.visits().has(visit)) {
                throw RefusedException.notFound("visit");
            }
            return Edit.of("Remove " + day.kind().visits(1) + " " + visit, day.withoutVisit(visit));
        });
    }

    @PUT
    @Path("{id}/workers/{worker}")
    @Operation(summary = "Add or replace one worker, written as in a day file")
    public EditedJson putWorker(
            @RestPath String id,
            @RestPath String worker,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision,
            InputStream body)
            throws IOException {
        byte[] item = Upload.read(body);
        return edit(
                id,
                revision,
                day -> Edit.of(
                        (day.workers().has(worker) ? "Change " : "Add ")
                                + day.kind().workers(1) + " " + worker,
                        DayItem.put(day, "workers", worker, item)));
    }

    @DELETE
    @Path("{id}/workers/{worker}")
    @Operation(summary = "Remove one worker, and the preferences, bars and pins that name them")
    public EditedJson deleteWorker(
            @RestPath String id,
            @RestPath String worker,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        return edit(id, revision, day -> {
            if (!day.workers().has(worker)) {
                throw RefusedException.notFound("worker");
            }
            return Edit.of("Remove " + day.kind().workers(1) + " " + worker, day.withoutWorker(worker));
        });
    }

    @PUT
    @Path("{id}/balance")
    @Operation(summary = "Give the day the weights of a named balance between preference and travel")
    public EditedJson balance(
            @RestPath String id,
            @RestQuery @Parameter(required = true, description = "preference, balanced or travel") @Nullable
                    String balance,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        Parameters parameters = new Parameters();
        Balance chosen = parameters.requiredChoice("balance", balance, Balance.class);
        parameters.check();
        return EditedJson.of(policies.balance(caller.actor(), day(id), seen(revision), chosen));
    }

    @POST
    @Path("{id}/undo")
    @Operation(summary = "Take back the latest change that still stands")
    public EditedJson undo(
            @RestPath String id,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision,
            @RestQuery @Parameter(description = ANY_AUTHOR) @Nullable String anyAuthor) {
        return EditedJson.of(history.undo(caller.actor(), day(id), seen(revision), confirmed(anyAuthor)));
    }

    @POST
    @Path("{id}/redo")
    @Operation(summary = "Make the change that was undone last again")
    public EditedJson redo(
            @RestPath String id,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision,
            @RestQuery @Parameter(description = ANY_AUTHOR) @Nullable String anyAuthor) {
        return EditedJson.of(history.redo(caller.actor(), day(id), seen(revision), confirmed(anyAuthor)));
    }

    @POST
    @Path("{id}/revisions/{number}/restore")
    @Operation(summary = "Go back to a revision, apart from the work that has begun")
    public EditedJson restore(
            @RestPath String id,
            @RestPath String number,
            @RestQuery @Parameter(description = SEEN) @Nullable String revision) {
        if (!number.matches("\\d{1,9}")) {
            throw RefusedException.notFound("revision");
        }
        return EditedJson.of(history.restore(caller.actor(), day(id), seen(revision), Integer.parseInt(number)));
    }

    private EditedJson edit(String id, @Nullable String revision, Function<Day, Edit> change) {
        return EditedJson.of(edits.apply(caller.actor(), day(id), seen(revision), open -> change.apply(open.day())));
    }

    private static boolean confirmed(@Nullable String anyAuthor) {
        Parameters parameters = new Parameters();
        boolean confirmed = parameters.flag("anyAuthor", anyAuthor);
        parameters.check();
        return confirmed;
    }
}
