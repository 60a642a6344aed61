package org.tandem.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        List<Uncovered> explained) {

    /** What the file says about its cost, its bound and its status that cannot be so, given its true cost. */
    public List<String> untruths(double trueCost) {
        double slack = 0.01 + 1e-9 * Math.abs(trueCost);
        List<String> untruths = new ArrayList<>();
        if (cost != null && Math.abs(cost - trueCost) > slack) {
            untruths.add(
                    String.format(Locale.ROOT, "The plan says that it costs %.3f, but it costs %.3f", cost, trueCost));
        }
        if (lowerBound != null && lowerBound > trueCost + slack) {
            untruths.add("The plan's lower bound is above its cost");
        }
        if (status == Plan.Status.OPTIMAL && (lowerBound == null || lowerBound < trueCost - slack)) {
            untruths.add("The plan is called optimal without a lower bound that meets its cost");
        }
        return untruths;
    }
}
