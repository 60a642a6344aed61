package org.tandem.dispatch;

import jakarta.enterprise.context.ApplicationScoped;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Permission;
import org.tandem.airport.ServiceTemplates;
import org.tandem.store.ServiceTemplateStore;

/** An organisation's service templates. A change holds for later uploads, and leaves stored days as they are. */
@ApplicationScoped
public class Services {
    private final ServiceTemplateStore store;

    Services(ServiceTemplateStore store) {
        this.store = store;
    }

    public ServiceTemplates templates(Actor actor) {
        actor.require(Permission.VIEW);
        return store.find(actor.organisation()).orElse(ServiceTemplates.USUAL);
    }

    /** Stores them, or throws a {@link BadInputException} with their {@link ServiceTemplates#mistakes}. */
    public ServiceTemplates replace(Actor actor, ServiceTemplates templates) {
        actor.require(Permission.PLAN);
        store.put(actor.organisation(), templates.checked());
        return templates;
    }

    /** Goes back to the built-in templates. */
    public ServiceTemplates reset(Actor actor) {
        actor.require(Permission.PLAN);
        store.delete(actor.organisation());
        return ServiceTemplates.USUAL;
    }
}
