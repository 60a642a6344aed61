package org.tandem.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Named;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.files.Keyword;
import org.tandem.placing.Booking;
import org.tandem.placing.Change;
import org.tandem.placing.Changes;
import org.tandem.placing.Cover;
import org.tandem.placing.Phrases;
import org.tandem.timing.Checker;
import org.tandem.timing.Verdict;

/**
 * Finds the small concessions that would cover an uncovered visit. Widening its window, shortening it and extending a
 * shift are what the planners in Rasmussen, Justesen, Dohn and Larsen, "The Home Care Crew Scheduling Problem", do.
 */
public final class Remedies {
    private final Draft before;
    private final Visit visit;
    private final long travelBefore;

    private Remedies(Draft before, Visit visit) {
        this.before = before;
        this.visit = visit;
        this.travelBefore =
                Checker.check(before.day(), before.schedule()).tally().travel();
    }

    /** The lightest first. None for a visit that is covered, and only the one if it fits as things stand. */
    public static List<Remedy> of(Draft draft, Situation situation, String visitId) {
        Visit visit = Named.visit(draft.day(), visitId);
        if (!draft.schedule().reserved().containsKey(visitId)) {
            return List.of();
        }
        Cover cover = new Cover(draft, situation);
        List<Concession> found = new ArrayList<>();
        cover.of(visitId)
                .ifPresent(fits -> found.add(new Concession(Remedy.Type.FITS, "", 0, "Plan it as it is", fits)));
        if (found.isEmpty()) {
            found.addAll(new Swaps(draft, situation, visit, cover).all());
            found.addAll(new Stretches(draft, situation, visit).all());
            new StandIns(draft, situation, visit).fewest().ifPresent(found::add);
        }
        Remedies remedies = new Remedies(draft, visit);
        return found.stream()
                .sorted(Comparator.comparingLong(Concession::burden))
                .flatMap(concession -> remedies.checked(concession).stream())
                .toList();
    }

    /** Empty if it costs another visit its cover unasked, as a shorter visit can by way of a dependency. */
    private Optional<Remedy> checked(Concession concession) {
        Draft after = concession.draft();
        Verdict verdict = Checker.check(after.day(), after.schedule());
        List<Change> others = Changes.between(before, after).stream()
                .filter(change -> !change.visit().equals(visit.id()))
                .toList();
        boolean uncovers = others.stream().anyMatch(change -> change.type() == Change.Type.UNCOVERED);
        if (!verdict.isWorkable() || (uncovers && concession.type() != Remedy.Type.SWAP_OUT)) {
            return Optional.empty();
        }
        String id = Keyword.of(concession.type()) + (concession.details().isEmpty() ? "" : ":" + concession.details());
        String effect = effect(after, others, verdict.tally().travel() - travelBefore);
        return Optional.of(new Remedy(id, concession.type(), concession.action(), effect, after));
    }

    private String effect(Draft after, List<Change> others, long travel) {
        Day day = after.day();
        Booking booking = Booking.of(after.schedule(), visit.id());
        List<String> sentences = new ArrayList<>();
        sentences.add("%s %s it at %s."
                .formatted(
                        new Phrases(day).crew(booking.workers()),
                        booking.workers().size() == 1 ? "takes" : "take",
                        day.clock().show(booking.start())));
        others.stream()
                .filter(change -> change.type() != Change.Type.RETIMED)
                .map(Change::sentence)
                .forEach(sentences::add);
        List<Long> slides = others.stream()
                .filter(change -> change.type() == Change.Type.RETIMED)
                .map(Change::slide)
                .toList();
        if (!slides.isEmpty()) {
            sentences.add("%d other %s %s %d min."
                    .formatted(
                            slides.size(),
                            day.kind().visits(slides.size()),
                            slides.size() == 1 ? "moves by" : "move by up to",
                            Math.max(1, Math.round(Minutes.of(Collections.max(slides))))));
        }
        long minutes = Math.round(Minutes.of(travel));
        if (minutes != 0) {
            sentences.add(Math.abs(minutes) + " min " + (minutes > 0 ? "more" : "less") + " travel.");
        }
        return String.join(" ", sentences);
    }
}
