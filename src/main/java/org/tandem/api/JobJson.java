package org.tandem.api;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Plan;
import org.tandem.dispatch.JobStatus;
import org.tandem.files.Keyword;
import org.tandem.store.Job;
import org.tandem.store.PlanSummary;

@Schema(name = "Job")
record JobJson(
        UUID id,
        UUID day,

        @Schema(enumeration = {"queued", "running", "done", "failed", "cancelled"})
        String state,

        @Schema(description = "From 0 to 1") double progress,

        @Schema(description = "The best plan so far, while the job runs") @Nullable
        PlanJson best,

        @Schema(description = "Why the job failed or ended early") @Nullable
        String message,

        String author,
        double seconds,
        String method,
        String clustering,
        long seed,
        int baseRevision,

        @Schema(description = "The revision that holds the job's plan") @Nullable
        Integer resultRevision,

        Instant queuedAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt) {

    static JobJson of(JobStatus status) {
        Job job = status.job();
        Plan best = status.best();
        return new JobJson(
                job.id(),
                job.day(),
                Keyword.of(job.state()),
                status.progress(),
                best == null ? null : PlanJson.of(PlanSummary.of(best)),
                job.message(),
                job.author(),
                job.limit().toMillis() / 1000.0,
                Keyword.of(job.approach().method()),
                Keyword.of(job.approach().clustering()),
                job.seed(),
                job.baseRevision(),
                job.resultRevision(),
                job.queuedAt(),
                job.startedAt(),
                job.endedAt());
    }
}
