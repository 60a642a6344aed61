package org.tandem.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.UUID;

/** Each organisation's settings. */
@ApplicationScoped
@Transactional
public class PolicyStore {

    public Policy find(UUID organisation) {
        return PolicyRow.<PolicyRow>findByIdOptional(organisation)
                .map(row -> new Policy(row.balance, row.continuity, row.continuityDays))
                .orElse(Policy.USUAL);
    }

    public void put(UUID organisation, Policy policy) {
        OrganisationRow.findById(organisation, LockModeType.PESSIMISTIC_WRITE);
        PolicyRow.getEntityManager().merge(new PolicyRow(organisation, policy));
    }
}
