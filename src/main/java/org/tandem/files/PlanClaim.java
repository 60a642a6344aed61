package org.tandem.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Plan;
import org.tandem.day.Schedule;
import org.tandem.day.Uncovered;

/** A plan file from anywhere, not yet checked. One made by hand may say nothing about its cost or its reasons. */
public record PlanClaim(
        Schedule schedule,
        Plan.@Nullable Status status,
        @Nullable Double cost,
        @Nullable Double lowerBound,
        List<Uncovered> explained) {}
