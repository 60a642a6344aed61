package org.tandem.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.day.Position;
import org.tandem.travel.Address;

@QuarkusTest
class AddressesTest {
    @Inject
    Addresses addresses;

    @Inject
    TestAccounts users;

    @Test
    void anAddressIsRememberedInAnySpellingForItsOrganisationUntilItIsForgotten() {
        Actor uploader = users.inNewOrganisation(Role.UPLOADER);
        addresses.remember(uploader, "Søndre Åvej 1-2", new Position(55, 12));
        UUID moved = addresses
                .remember(uploader, "SDR. AAVEJ 1-2", new Position(56, 12))
                .id();

        assertThat(addresses.remembered(uploader)).hasSize(1);
        assertThat(certain(users.colleagueOf(uploader, Role.DISPATCHER), "søndre åvej 1–2"))
                .containsExactly(new Position(56, 12));
        assertThat(certain(uploader, "Søndre Åvej 12")).isEmpty();
        assertThat(certain(users.inNewOrganisation(Role.UPLOADER), "Søndre Åvej 1-2"))
                .isEmpty();
        addresses.forget(uploader, moved);
        assertThat(certain(uploader, "Søndre Åvej 1-2")).isEmpty();
    }

    private List<Position> certain(Actor actor, String typed) {
        return addresses.find(actor, typed, List.of()).stream()
                .filter(Address::certain)
                .map(Address::position)
                .toList();
    }
}
