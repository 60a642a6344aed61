package org.tandem.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Plan;
import org.tandem.day.Route;
import org.tandem.day.Situation;
import org.tandem.placing.Change;
import org.tandem.placing.Changes;
import org.tandem.planner.Mender;
import org.tandem.planner.Method;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.repair.incident.OffSick;
import org.tandem.timing.Checker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench-repair",
        description = "Plan each day, take one worker off, and compare the repair with a fresh solve.",
        sortOptions = false)
final class BenchRepairCommand implements Callable<Integer> {

    private static final String ROW = "%-20s %-8s %5s %9s %7s %10s %7s %7s %10s %7s%n";

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "DAY", arity = "1..*", description = "Day files or instances.")
    List<Path> dayFiles;

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "Absences for each day, drawn by the seed (default: 10).")
    int cases = 10;

    @Option(names = "--plan-seconds", paramLabel = "N", description = "For the morning's plan (default: 30).")
    double planSeconds = 30;

    @Option(names = "--fresh-seconds", paramLabel = "N", description = "For each fresh solve (default: 3).")
    double freshSeconds = 3;

    @Option(
            names = "--fresh-method",
            paramLabel = "auto|search|exact",
            description = "For each fresh solve (default: auto).")
    Method freshMethod = Method.AUTO;

    @Mixin
    RepairOptions options = new RepairOptions();

    @Mixin
    DaySource days = new DaySource();

    private int tried;
    private int asGood;
    private double slowest;

    @Override
    public Integer call() {
        Settings repairing = options.settings();
        Settings morning = options.solving("--plan-seconds", planSeconds).withMethod(Method.SEARCH);
        Settings fresh = options.solving("--fresh-seconds", freshSeconds).withMethod(freshMethod);
        PrintWriter out = command.commandLine().getOut();
        Mender.warmUp();
        out.printf(
                ROW,
                "day",
                "absent",
                "seats",
                "uncovered",
                "(fresh)",
                "reassigned",
                "retimed",
                "seconds",
                "(reassigned",
                "retimed)");
        for (Path file : dayFiles) {
            Day day = days.read(file, command.commandLine().getErr());
            Draft planned = new Draft(
                    day, Planner.plan(day, morning, null, Observer.NONE).schedule());
            List<Route> routes = new ArrayList<>(planned.schedule().routes());
            Collections.shuffle(routes, new Random(options.seed));
            routes.stream()
                    .limit(Math.max(0, cases))
                    .forEach(absent -> compare(file, planned, absent, repairing, fresh));
        }
        out.printf(
                Locale.ROOT,
                "%d of %d repairs cover as much as the fresh solve; the slowest took %.2f s%n",
                asGood,
                tried,
                slowest);
        return Exit.DONE;
    }

    private void compare(Path file, Draft planned, Route absent, Settings repairing, Settings solving) {
        Draft changed = new OffSick(absent.worker(), null).applyTo(planned, Situation.AHEAD);
        Day day = changed.day();
        long began = System.nanoTime();
        Plan mended = Mender.repair(changed, Situation.AHEAD, Mender.Aim.RECOVER, repairing, () -> false);
        double seconds = (System.nanoTime() - began) / 1e9;
        Plan fresh = Planner.plan(day, solving, null, Observer.NONE);
        double left = Checker.check(day, mended.schedule()).tally().emptyWeight();
        double leftByFresh = Checker.check(day, fresh.schedule()).tally().emptyWeight();
        tried++;
        asGood += left <= leftByFresh ? 1 : 0;
        slowest = Math.max(slowest, seconds);
        command.commandLine()
                .getOut()
                .printf(
                        ROW,
                        file.getFileName(),
                        absent.worker(),
                        absent.calls().size(),
                        left,
                        leftByFresh,
                        count(Change.Type.REASSIGNED, planned, mended),
                        count(Change.Type.RETIMED, planned, mended),
                        String.format(Locale.ROOT, "%.2f", seconds),
                        count(Change.Type.REASSIGNED, planned, fresh),
                        count(Change.Type.RETIMED, planned, fresh));
    }

    private static long count(Change.Type type, Draft planned, Plan plan) {
        return Changes.between(planned, new Draft(planned.day(), plan.schedule())).stream()
                .filter(change -> change.type() == type)
                .count();
    }
}
