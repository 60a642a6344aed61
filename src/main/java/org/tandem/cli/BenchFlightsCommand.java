package org.tandem.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tandem.advice.Explainer;
import org.tandem.cli.replay.Replay;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Plan;
import org.tandem.files.DayFile;
import org.tandem.files.PlanFile;
import org.tandem.files.Report;
import org.tandem.planner.Mender;
import org.tandem.planner.Method;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.sheets.columns.Source;
import org.tandem.timing.Checker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench-flights",
        description = "Plan an airport's real departures, and replay their delays and cancellations.",
        sortOptions = false)
final class BenchFlightsCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", description = "One day of the data set nycflights13, as CSV.")
    Path file;

    @Option(names = "--origin", paramLabel = "CODE", description = "The airport (default: EWR).")
    String origin = "EWR";

    @Option(
            names = "--staffing",
            paramLabel = "N",
            description = "A shift's teams for each hour of work in its busiest hour (default: 1.25).")
    double staffing = 1.25;

    @Option(names = "--plan-seconds", paramLabel = "N", description = "For the morning's plan (default: 55).")
    double planSeconds = 55;

    @Mixin
    RepairOptions options = new RepairOptions();

    @Option(names = "--from", paramLabel = "HH:MM", description = "Skip the news before this time.")
    String from = "00:00";

    @Option(names = "--events", paramLabel = "N", description = "Stop after this many.")
    int mostEvents = Integer.MAX_VALUE;

    @Option(
            names = "--plans",
            paramLabel = "FOLDER",
            description = "Keep each day and plan there, as N-day.json and N-plan.json.")
    @Nullable
    Path plans;

    private final List<Replay.Event> events = new ArrayList<>();

    @Override
    public Integer call() {
        if (!(staffing > 0 && staffing <= 10) || mostEvents < 0) {
            throw new BadInputException(
                    mostEvents < 0 ? "--events" : "--staffing",
                    mostEvents < 0 ? "Give 0 or more." : "Give more than 0 and at most 10.");
        }
        Settings repairing = options.settings();
        Settings morning = options.solving("--plan-seconds", planSeconds).withMethod(Method.SEARCH);
        Replay replay = new Replay(UserFiles.read(file, bytes -> Source.of(file.toString(), bytes)), origin, staffing);
        Day day = DayFile.check(replay.day(), warning -> {}).day();
        long start = Report.time("--from", from, day.clock());
        if (plans != null) {
            UserFiles.createFolder(plans);
        }
        PrintWriter out = command.commandLine().getOut();
        out.printf(
                "%d flights, %d tasks, %d stands, %d teams%n",
                day.flights().size(),
                day.visits().size(),
                day.places().size(),
                day.workers().size());

        long began = System.nanoTime();
        Plan plan = Planner.plan(
                day,
                options.iterations == null ? morning : morning.withThreads(1).withIterations(options.iterations),
                null,
                Observer.NONE);
        int status = Figures.conclude(day, plan, (System.nanoTime() - began) / 1e9, out);
        keep(new Draft(day, plan.schedule()));
        Mender.warmUp();
        Draft last = replay.run(plan.schedule(), start, mostEvents, repairing, this::heard);

        out.println("At the end: " + Figures.of(Checker.check(last.day(), last.schedule())));
        long faulty = events.stream().filter(event -> !event.faults().isEmpty()).count();
        out.printf("%d events, %d with a plan that breaks a rule%n", events.size(), faulty);
        if (!events.isEmpty()) {
            summarise(out);
        }
        return faulty == 0 ? status : Exit.BROKEN_RULE;
    }

    private void heard(Replay.Event event, Draft after) {
        events.add(event);
        PrintWriter err = command.commandLine().getErr();
        err.printf(
                Locale.ROOT,
                "%s  %-26s %5.2f s  %2d own, %2d other changes  %3d empty seats%n",
                after.day().clock().show(event.time()),
                event.title(),
                event.seconds(),
                event.own(),
                event.others(),
                event.emptySeats());
        event.faults().forEach(err::println);
        keep(after);
    }

    private void keep(Draft draft) {
        if (plans != null) {
            Day day = draft.day();
            Plan plan = new Plan(
                    draft.schedule(),
                    Plan.Status.FEASIBLE,
                    Checker.check(day, draft.schedule()).cost(),
                    null,
                    new Explainer(day).explain(draft.schedule()));
            UserFiles.write(plans.resolve(events.size() + "-day.json"), DayFile.write(day));
            UserFiles.write(plans.resolve(events.size() + "-plan.json"), PlanFile.write(day, plan));
        }
    }

    private void summarise(PrintWriter out) {
        out.printf("%-34s %7s %7s %7s %7s%n", "for each event", "mean", "median", "95%", "most");
        row(out, "seconds", Replay.Event::seconds);
        row(out, "changes to the flight's tasks", Replay.Event::own);
        row(out, "changes to other flights' tasks", Replay.Event::others);
        row(out, "  of them, of team or cover", Replay.Event::handovers);
    }

    /** Percentiles are by nearest rank. */
    private void row(PrintWriter out, String label, ToDoubleFunction<Replay.Event> figure) {
        double[] sorted = events.stream().mapToDouble(figure).sorted().toArray();
        IntToDoubleFunction percentile = percent -> sorted[(percent * sorted.length + 99) / 100 - 1];
        out.printf(
                Locale.ROOT,
                "%-34s %7.2f %7.2f %7.2f %7.2f%n",
                label,
                Arrays.stream(sorted).average().orElseThrow(),
                percentile.applyAsDouble(50),
                percentile.applyAsDouble(95),
                percentile.applyAsDouble(100));
    }
}
