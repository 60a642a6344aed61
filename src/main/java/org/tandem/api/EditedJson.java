package org.tandem.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Mistake;
import org.tandem.dispatch.Edited;
import org.tandem.dispatch.OpenDay;

@Schema(name = "Edited")
record EditedJson(
        int revision,
        @Nullable PlanJson plan,

        @Schema(description = "The visits that were covered until this change")
        List<String> uncovered,

        List<Mistake> warnings) {

    static EditedJson of(Edited edited) {
        OpenDay day = edited.day();
        return new EditedJson(day.revision(), PlanJson.of(day.summary().plan()), edited.uncovered(), day.warnings());
    }
}
