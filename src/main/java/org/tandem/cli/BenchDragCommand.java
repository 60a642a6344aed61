package org.tandem.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.tandem.advice.Remedies;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.placing.Drag;
import org.tandem.placing.Seat;
import org.tandem.placing.Target;
import org.tandem.planner.Method;
import org.tandem.planner.Observer;
import org.tandem.planner.Planner;
import org.tandem.planner.Settings;
import org.tandem.timing.Checker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "bench-drag", description = "Plan a day, and time drop targets, drops and remedies on its plan.")
final class BenchDragCommand implements Callable<Integer> {
    private static final int DRAGS = 200;
    private static final int REMEDIES = 20;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "DAY", description = "A day file or a benchmark instance.")
    Path file;

    @Mixin
    DaySource source = new DaySource();

    @Override
    public Integer call() {
        Day day = source.read(file, command.commandLine().getErr());
        Settings settings = Settings.of(Duration.ofSeconds(3)).withMethod(Method.SEARCH);
        Draft draft =
                new Draft(day, Planner.plan(day, settings, null, Observer.NONE).schedule());
        List<Double> targets = new ArrayList<>();
        List<Double> drops = new ArrayList<>();
        List<Double> remedies = new ArrayList<>();
        Random random = new Random(1);
        int broken = 0;
        for (int i = 0; i < DRAGS && !day.visits().isEmpty(); i++) {
            Visit visit = day.visits().get(random.nextInt(day.visits().size()));
            Seat seat = new Seat(visit.id(), random.nextInt(visit.seats()));
            List<Target> lit = timed(targets, () -> new Drag(draft, Situation.AHEAD, seat).targets()).stream()
                    .filter(target -> !target.spans().isEmpty())
                    .toList();
            if (!lit.isEmpty()) {
                Target target = lit.get(random.nextInt(lit.size()));
                Draft after = timed(
                        drops,
                        () -> new Drag(draft, Situation.AHEAD, seat)
                                .dropOn(target.worker(), target.spans().get(0).to()));
                broken += Checker.check(day, after.schedule()).isWorkable() ? 0 : 1;
            }
        }
        draft.schedule().reserved().keySet().stream()
                .limit(REMEDIES)
                .forEach(visit -> timed(remedies, () -> Remedies.of(draft, Situation.AHEAD, visit)));
        report("targets", targets);
        report("drops", drops);
        report("remedies", remedies);
        command.commandLine().getOut().println(broken + " drops broke a rule");
        return broken == 0 ? Exit.DONE : Exit.BROKEN_RULE;
    }

    private static <T> T timed(List<Double> millis, Supplier<T> work) {
        long began = System.nanoTime();
        T result = work.get();
        millis.add((System.nanoTime() - began) / 1e6);
        return result;
    }

    private void report(String what, List<Double> millis) {
        if (!millis.isEmpty()) {
            List<Double> sorted = millis.stream().sorted().toList();
            command.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "%d %s: first %.1f ms, median %.1f ms, 95th percentile %.1f ms, longest %.1f ms%n",
                            sorted.size(),
                            what,
                            millis.get(0),
                            sorted.get(sorted.size() / 2),
                            sorted.get(sorted.size() * 95 / 100),
                            sorted.get(sorted.size() - 1));
        }
    }
}
