package org.tandem.files;

import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Plan;

/** Reads and writes plan files. */
public final class PlanFile {
    private PlanFile() {}

    public static String write(Day day, Plan plan) {
        return PlanWriter.write(day.clock(), plan);
    }

    /** Reads a plan that Tandem wrote, and so one that states its status and its cost. */
    public static Plan read(byte[] file) {
        PlanClaim claim = readClaim(file);
        if (claim.status() == null || claim.cost() == null) {
            throw new BadInputException(FileText.WHOLE_FILE, "The plan lacks its \"status\" or its \"cost\".");
        }
        return new Plan(claim.schedule(), claim.status(), claim.cost(), claim.lowerBound(), claim.explained());
    }

    /** Reads a plan from anywhere, to be checked. */
    public static PlanClaim readClaim(byte[] file) {
        Mistakes mistakes = new Mistakes();
        return PlanReader.read(JsonReader.read(FileText.of(file), mistakes), mistakes);
    }
}
