package org.tandem.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.day.Plan;
import org.tandem.files.PlanFile;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "solve", description = "Plan a day. Ctrl-C stops early and keeps the best plan.", sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "DAY", description = "A day file, an HHCRSP instance or a Solomon instance.")
    Path dayFile;

    @Mixin
    SolveOptions options = new SolveOptions();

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
        Day day = days.read(dayFile, err);

        try (Progress progress = new Progress(err)) {
            Plan plan = Planner.plan(day, settings, null, progress);
            UserFiles.deliver(out, command.commandLine().getOut(), PlanFile.write(day, plan));
            return Figures.conclude(day, plan, progress.seconds(), err);
        }
    }
}
