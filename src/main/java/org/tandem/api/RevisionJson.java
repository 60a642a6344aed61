package org.tandem.api;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tandem.files.Keyword;
import org.tandem.store.Revision;

@Schema(name = "Revision")
record RevisionJson(
        int revision,
        String change,
        String description,
        String author,
        Instant madeAt,
        @Nullable PlanJson plan) {

    static RevisionJson of(Revision revision) {
        return new RevisionJson(
                revision.number(),
                Keyword.of(revision.change()),
                revision.description(),
                revision.author(),
                revision.madeAt(),
                PlanJson.of(revision.plan()));
    }
}
