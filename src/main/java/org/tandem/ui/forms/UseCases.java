package org.tandem.ui.forms;

import jakarta.enterprise.context.Dependent;
import org.tandem.dispatch.Amendments;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.History;
import org.tandem.dispatch.NewVisits;
import org.tandem.dispatch.Repairs;
import org.tandem.dispatch.Services;
import org.tandem.ui.places.Maps;

/** What the dialogs call on. */
@Dependent
record UseCases(
        Days days,
        Amendments amendments,
        History history,
        Repairs repairs,
        NewVisits newVisits,
        Maps maps,
        Services services) {}
