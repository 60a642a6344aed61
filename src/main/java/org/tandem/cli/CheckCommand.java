package org.tandem.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tandem.day.Day;
import org.tandem.files.PlanClaim;
import org.tandem.files.PlanFile;
import org.tandem.timing.Checker;
import org.tandem.timing.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "List the rules that a plan breaks, and its cost.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(index = "0", paramLabel = "DAY", description = "A day file, an HHCRSP instance or a Solomon instance.")
    Path dayFile;

    @Parameters(index = "1", paramLabel = "PLAN", description = "A plan file, from Tandem or from anywhere else.")
    Path planFile;

    @Mixin
    DaySource days = new DaySource();

    @Override
    public Integer call() {
        Day day = days.read(dayFile, command.commandLine().getErr());
        PlanClaim claim = UserFiles.read(planFile, PlanFile::readClaim);
        Verdict verdict = Checker.check(day, claim.schedule());
        List<String> broken = new ArrayList<>();
        verdict.faults().forEach(fault -> broken.add(fault.message()));
        broken.addAll(claim.untruths(verdict.cost()));

        PrintWriter out = command.commandLine().getOut();
        broken.forEach(out::println);
        String outcome = broken.size() == 1 ? "1 broken rule" : broken.size() + " broken rules";
        out.println((broken.isEmpty() ? "valid" : outcome) + ": " + Figures.of(verdict));
        return broken.isEmpty() ? Exit.DONE : Exit.BROKEN_RULE;
    }
}
