package org.tandem.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Plan;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.files.PlanFile;
import org.tandem.files.Report;
import org.tandem.placing.Change;
import org.tandem.placing.Changes;
import org.tandem.planner.Mender;
import org.tandem.planner.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "repair",
        description = "Mend an earlier plan for a changed day, with few changes. They are listed on standard error.",
        sortOptions = false)
final class RepairCommand implements Callable<Integer> {

    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "DAY", description = "The day as it has become.")
    Path dayFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "The plan that was made before it changed.")
    Path planFile;

    @Option(
            names = "--now",
            paramLabel = "HH:MM",
            description = "Stops that started before then stay, and nothing else is planned before then.")
    @Nullable
    String now;

    @Mixin
    RepairOptions options = new RepairOptions();

    @Mixin
    DaySource days = new DaySource();

    @Option(names = "--out", paramLabel = "PLAN", description = "Where to write the plan (default: standard output).")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        PrintWriter err = command.commandLine().getErr();
        Settings settings = options.settings();
        if (out != null) {
            UserFiles.requireWritable(out);
            UserFiles.requireApart(out, dayFile, "--out", "The plan would overwrite the day. Name another file.");
        }
        CompletableFuture<Void> loaded = CompletableFuture.runAsync(Mender::warmUp);
        Day day = days.read(dayFile, err);
        Schedule earlier = UserFiles.read(planFile, PlanFile::readClaim).schedule();
        Situation situation =
                now == null ? Situation.AHEAD : Situation.at(Report.time("--now", now, day.clock()), earlier);
        loaded.join();
        try (Progress progress = new Progress(err)) {
            Plan plan = Mender.repair(
                    new Draft(day, earlier), situation, Mender.Aim.RECOVER, settings, progress::stopRequested);
            UserFiles.deliver(out, command.commandLine().getOut(), PlanFile.write(day, plan));
            List<Change> changes = Changes.between(EarlierDay.of(day, earlier), new Draft(day, plan.schedule()));
            for (Change change : changes) {
                boolean begun = situation.hasBegun(change.visit()) && change.type() != Change.Type.CANCELLED;
                err.println(
                        change.sentence() + (begun ? " It had begun, but the day no longer allows it as it was." : ""));
            }
            err.println(Changes.summary(changes, day.kind()) + ".");
            return Figures.conclude(day, plan, progress.seconds(), err);
        }
    }
}
