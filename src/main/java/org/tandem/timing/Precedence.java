package org.tandem.timing;

import java.util.ArrayList;
import java.util.List;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Visit;

/**
 * {@code start[before] + gap <= start[after]}, with visits numbered in the day's order. Every kind of dependency is
 * one or two of these (Rasmussen, Justesen, Dohn and Larsen, "The Home Care Crew Scheduling Problem").
 */
public record Precedence(int before, int after, long gap) {

    public static List<Precedence> allOf(Day day) {
        List<Precedence> all = new ArrayList<>();
        day.dependencies().forEach(dependency -> all.addAll(of(dependency, day.visits())));
        return all;
    }

    public static List<Precedence> of(Dependency dependency, Catalog<Visit> visits) {
        int first = visits.positionOf(dependency.first());
        int second = visits.positionOf(dependency.second());
        long firstDuration = visits.get(first).duration();
        long secondDuration = visits.get(second).duration();

        if (dependency.timing() instanceof Dependency.Gap gap) {
            long origin = gap.fromEnd() ? firstDuration : 0;
            List<Precedence> sides = new ArrayList<>();
            if (gap.min() != null) {
                sides.add(new Precedence(first, second, origin + gap.min()));
            }
            if (gap.max() != null) {
                sides.add(new Precedence(second, first, -(origin + gap.max())));
            }
            return sides;
        }
        if (dependency.timing() instanceof Dependency.Overlap) {
            return List.of(
                    new Precedence(first, second, -secondDuration), new Precedence(second, first, -firstDuration));
        }
        return List.of(new Precedence(first, second, 0), new Precedence(second, first, 0));
    }
}
