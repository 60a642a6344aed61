package org.tandem.api;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tandem.dispatch.Proposal;
import org.tandem.files.Keyword;
import org.tandem.store.PlanSummary;

@Schema(name = "Proposal")
record ProposalJson(
        UUID id,
        String title,
        String author,
        Instant madeAt,
        int baseRevision,
        @Nullable PlanJson plan,
        List<ChangeJson> changes) {

    @Schema(name = "Change")
    record ChangeJson(
            @Schema(enumeration = {"uncovered", "cancelled", "added", "covered", "reassigned", "retimed"})
            String type,

            String visit,
            String message) {}

    static ProposalJson of(Proposal proposal) {
        List<ChangeJson> changes = proposal.changes().stream()
                .map(change -> new ChangeJson(Keyword.of(change.type()), change.visit(), change.sentence()))
                .toList();
        return new ProposalJson(
                proposal.id(),
                proposal.title(),
                proposal.author(),
                proposal.madeAt(),
                proposal.baseRevision(),
                PlanJson.of(PlanSummary.of(proposal.plan())),
                changes);
    }
}
