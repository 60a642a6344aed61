package org.tandem.api;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tandem.dispatch.Addresses;
import org.tandem.files.AddressFile;
import org.tandem.store.RememberedAddress;

@Path("/api/addresses")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Addresses")
public class AddressesResource {
    @Schema(name = "RememberedAddress")
    record AddressJson(UUID id, String address, double lat, double lon) {
        static AddressJson of(RememberedAddress known) {
            return new AddressJson(
                    known.id(),
                    known.address(),
                    known.position().lat(),
                    known.position().lon());
        }
    }

    private final Caller caller;
    private final Addresses addresses;

    AddressesResource(Caller caller, Addresses addresses) {
        this.caller = caller;
        this.addresses = addresses;
    }

    @GET
    @Operation(summary = "List the addresses that the organisation has confirmed or placed")
    public List<AddressJson> list() {
        return addresses.remembered(caller.actor()).stream()
                .map(AddressJson::of)
                .toList();
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Remember where an address is, given as JSON with address, lat and lon")
    public AddressJson remember(InputStream body) throws IOException {
        AddressFile given = AddressFile.read(Upload.read(body));
        return AddressJson.of(addresses.remember(caller.actor(), given.address(), given.position()));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Forget an address, by its id. Stored days keep their positions")
    public void forget(@RestPath String id) {
        addresses.forget(caller.actor(), Parameters.id(id, "address"));
    }
}
