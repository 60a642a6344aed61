package org.tandem.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tandem.dispatch.Policies;
import org.tandem.files.Keyword;
import org.tandem.store.Policy;

@Path("/api/settings")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Settings")
public class SettingsResource {
    private final Caller caller;
    private final Policies policies;

    SettingsResource(Caller caller, Policies policies) {
        this.caller = caller;
        this.policies = policies;
    }

    @Schema(name = "Settings")
    record SettingsJson(String balance, String continuity, int continuityDays) {}

    @GET
    @Operation(summary = "Get the organisation's balance for new days, and its continuity of care")
    public SettingsJson get() {
        Policy policy = policies.of(caller.actor());
        return new SettingsJson(Keyword.of(policy.balance()), Keyword.of(policy.continuity()), policy.continuityDays());
    }

    @PUT
    @Operation(summary = "Change the settings that are given")
    public SettingsJson change(
            @RestQuery @Parameter(description = "preference, balanced or travel") @Nullable String balance,
            @RestQuery @Parameter(description = "off, light, medium or strong") @Nullable String continuity,
            @RestQuery @Nullable String continuityDays) {
        Policy old = policies.of(caller.actor());
        Parameters parameters = new Parameters();
        Policy changed = new Policy(
                parameters.choice("balance", balance, old.balance()),
                parameters.choice("continuity", continuity, old.continuity()),
                Objects.requireNonNullElse(
                        parameters.wholeNumber("continuityDays", continuityDays, Integer::valueOf),
                        old.continuityDays()));
        parameters.check();
        policies.set(caller.actor(), changed);
        return get();
    }
}
