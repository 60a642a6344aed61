package org.tandem.ui.drawing;

import java.util.List;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.dispatch.Proposal;
import org.tandem.placing.Changes;
import org.tandem.timing.Checker;
import org.tandem.timing.Tally;

/** A proposal in words, and as the changes that it would make to the scene. */
record ProposalDrawing(
        String id,
        String title,
        String author,
        boolean own,
        List<String> summary,
        List<Line> changes,
        Scene.Changes scene) {

    record Line(String visit, String text, boolean slight) {}

    static ProposalDrawing of(Proposal proposal, Sight sight, Scene current) {
        Day day = proposal.day();
        Draft stored = sight.stored().draft();
        Tally before = Checker.check(stored.day(), stored.schedule()).tally();
        Tally after = Checker.check(day, proposal.plan().schedule()).tally();
        String coverage = "Covers %d of %d (now %d of %d),"
                .formatted(
                        day.visits().size() - after.uncoveredVisits(),
                        day.visits().size(),
                        stored.day().visits().size() - before.uncoveredVisits(),
                        stored.day().visits().size());
        return new ProposalDrawing(
                proposal.id().toString(),
                proposal.title(),
                proposal.author(),
                proposal.author().equals(sight.user()),
                List.of(
                        Changes.summary(proposal.changes(), day.kind()) + ".",
                        coverage + " with " + travel(after.travel() - before.travel()) + " travel."),
                proposal.changes().stream()
                        .map(change -> new Line(change.visit(), change.sentence(), change.isSlight()))
                        .toList(),
                Scene.of(day, proposal.plan(), sight.stored().progress(), sight.familiarity())
                        .since(current));
    }

    private static String travel(long change) {
        if (Math.abs(change) < Minutes.ONE / 2) {
            return "the same";
        }
        return Wording.duration(Math.abs(change)) + (change > 0 ? " more" : " less");
    }
}
