package org.tandem.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.tandem.advice.Performance;
import org.tandem.continuity.Attendance;
import org.tandem.continuity.Familiarity;
import org.tandem.continuity.Strength;
import org.tandem.day.BadInputException;
import org.tandem.day.Balance;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Schedule;
import org.tandem.demo.DemoTown;
import org.tandem.files.Keyword;
import org.tandem.planner.Method;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.travel.RoadAtlas;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "bench-care",
        description = "Plan the demo town under each balance, and a week of it under each strength of continuity.")
final class BenchCareCommand implements Callable<Integer> {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final int WEEK = 7;

    @Spec
    CommandSpec command;

    @Option(names = "--seconds", paramLabel = "N", description = "For each day (default: 1).")
    int seconds = 1;

    @Override
    public Integer call() {
        if (seconds < 1) {
            throw new BadInputException("--seconds", "Give 1 or more.");
        }
        Path map = Folders.cache().resolve(DemoTown.MAP_FILE);
        DemoTown.writeMap(map);
        try (RoadAtlas atlas = RoadAtlas.ofFile(map, Folders.cache())) {
            LongTermPlan plan = DemoTown.longTermPlan(MONDAY);
            List<Day> week = MONDAY.datesUntil(MONDAY.plusDays(WEEK))
                    .map(date -> atlas.locate(plan.dayOn(date)).day())
                    .toList();
            // A first round warms the JVM up, so that the rows are alike.
            week.forEach(this::planned);
            command.commandLine()
                    .getOut()
                    .println("balance     continuity  uncovered  travel min  preferred  carers a client");
            for (Balance balance : Balance.values()) {
                report(week, balance, Strength.OFF);
            }
            for (Strength strength : EnumSet.range(Strength.LIGHT, Strength.STRONG)) {
                report(week, Balance.USUAL, strength);
            }
        }
        return Exit.DONE;
    }

    private void report(List<Day> week, Balance balance, Strength strength) {
        List<Attendance> earlier = new ArrayList<>();
        Performance sum = Performance.NOTHING;
        for (Day filled : week) {
            LocalDate date = MONDAY.plusDays(earlier.size());
            Day day = filled.withObjective(balance.in(filled.objective()));
            Draft draft = new Draft(
                    day, planned(Familiarity.before(date, 2 * WEEK, earlier).preferredOn(day, strength)));
            earlier.add(Attendance.of(date, draft, List.of()));
            sum = sum.plus(Performance.of(draft, null));
        }
        command.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "%-11s %-10s %10d %11.0f %9.0f%% %16.2f%n",
                        Keyword.of(balance),
                        Keyword.of(strength),
                        sum.uncovered(),
                        Minutes.of(sum.travel()),
                        100.0 * sum.preferredSeats() / sum.wishedSeats(),
                        carersAClient(earlier));
    }

    private Schedule planned(Day day) {
        Settings settings = Settings.of(Duration.ofSeconds(seconds)).withSeed(1).withMethod(Method.SEARCH);
        return Planner.plan(day, settings, null, Observer.NONE).schedule();
    }

    private static double carersAClient(List<Attendance> week) {
        Map<String, Set<String>> met = new HashMap<>();
        week.forEach(day -> day.workersByClient()
                .forEach((client, workers) ->
                        met.computeIfAbsent(client, unused -> new HashSet<>()).addAll(workers)));
        return met.values().stream().mapToInt(Set::size).average().orElse(0);
    }
}
