package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.tandem.day.Position;
import org.tandem.travel.KnownAddresses;

/** The addresses that each organisation has confirmed or placed. */
@ApplicationScoped
@Transactional
public class AddressStore {
    public List<RememberedAddress> list(UUID organisation) {
        return AddressRow.<AddressRow>list("organisation = ?1 order by address", organisation).stream()
                .map(AddressRow::toAddress)
                .toList();
    }

    /** Takes the place of any other spelling of the address. */
    public RememberedAddress put(UUID organisation, String address, Position position) {
        OrganisationRow.findById(organisation, LockModeType.PESSIMISTIC_WRITE);
        list(organisation).stream()
                .filter(known -> KnownAddresses.areAlike(known.address(), address))
                .forEach(known -> delete(organisation, known.id()));
        AddressRow row = new AddressRow(organisation, address, position);
        row.persist();
        return row.toAddress();
    }

    /** Whether there was such an address. */
    public boolean delete(UUID organisation, UUID id) {
        return AddressRow.delete("organisation = ?1 and id = ?2", organisation, id) > 0;
    }
}
