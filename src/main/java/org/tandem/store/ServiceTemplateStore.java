package org.tandem.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.tandem.airport.ServiceTemplates;
import org.tandem.files.TemplateFile;

/** The service templates of the organisations that have their own. */
@ApplicationScoped
@Transactional
public class ServiceTemplateStore {
    public Optional<ServiceTemplates> find(UUID organisation) {
        return ServiceTemplatesRow.<ServiceTemplatesRow>findByIdOptional(organisation)
                .map(row -> TemplateFile.read(row.document.getBytes(UTF_8)));
    }

    public void put(UUID organisation, ServiceTemplates templates) {
        delete(organisation);
        new ServiceTemplatesRow(organisation, TemplateFile.write(templates)).persist();
    }

    /** The lock keeps two who save at once from both adding a row. */
    public void delete(UUID organisation) {
        OrganisationRow.findById(organisation, LockModeType.PESSIMISTIC_WRITE);
        ServiceTemplatesRow.delete("organisation", organisation);
    }
}
