package org.tandem.repair.incident;

import static org.tandem.files.Spelling.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Place;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.files.Spelling;
import org.tandem.placing.Salvage;

/** Flight updates that are heard together, and stored as one fact before any repair. */
public record Bulletin(List<FlightUpdate> updates) {
    public Bulletin {
        updates = List.copyOf(updates);
    }

    /** The flight updates among the incidents. */
    public static Bulletin among(List<Incident> incidents) {
        return new Bulletin(incidents.stream()
                .filter(FlightUpdate.class::isInstance)
                .map(FlightUpdate.class::cast)
                .toList());
    }

    /** See {@link FlightUpdate#correcting}. */
    public Situation correcting(Situation situation, Draft draft, Set<String> marked) {
        Situation known = situation;
        for (FlightUpdate update : updates) {
            known = update.correcting(known, draft, marked);
        }
        return known;
    }

    /**
     * The draft with each stand that a flight moves to.
     *
     * @param locate finds a day's new places on its map, or refuses it
     */
    public Draft withStands(Draft draft, UnaryOperator<Day> locate) {
        Day day = draft.day();
        for (FlightUpdate update : updates) {
            if (update instanceof StandChange change && !day.places().has(change.stand())) {
                try {
                    day = locate.apply(day.with(Place.stand(change.stand())));
                } catch (BadInputException e) {
                    List<String> known = day.places().stream().map(Place::id).toList();
                    throw new BadInputException(
                            "stand",
                            "Neither the day nor its map has the stand " + quote(change.stand()) + "."
                                    + Spelling.hint(change.stand(), known));
                }
            }
        }
        return new Draft(day, draft.schedule());
    }

    /** The day as the updates leave it, with what still holds of its schedule. */
    public Draft settle(Draft draft, Situation situation) {
        Draft changed = draft;
        for (FlightUpdate update : updates) {
            changed = update.applyTo(changed, situation);
        }
        return new Draft(changed.day(), Salvage.fit(changed.day(), changed.schedule(), situation));
    }

    /**
     * What a repair starts from: the settled draft, in which whatever the updates have left uncovered counts as new.
     *
     * @param applied as the updates leave the draft before it is settled
     */
    public static Draft toMend(Draft settled, Draft applied) {
        Map<String, Long> reserved = new LinkedHashMap<>(settled.schedule().reserved());
        reserved.keySet().retainAll(applied.schedule().reserved().keySet());
        return new Draft(settled.day(), new Schedule(settled.schedule().routes(), reserved));
    }
}
