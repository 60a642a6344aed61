package org.tandem.api;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.tandem.files.Keyword;
import org.tandem.store.DaySummary;

@Schema(name = "DaySummary")
record DayJson(
        UUID id,
        String name,
        @Nullable LocalDate date,

        @Schema(enumeration = {"home-care", "ground-handling"})
        String kind,

        int workers,
        int visits,
        int revision,
        Instant changedAt,
        @Nullable PlanJson plan) {

    static DayJson of(DaySummary day) {
        return new DayJson(
                day.id(),
                day.name(),
                day.date(),
                Keyword.of(day.kind()),
                day.workers(),
                day.visits(),
                day.revision(),
                day.changedAt(),
                PlanJson.of(day.plan()));
    }
}
