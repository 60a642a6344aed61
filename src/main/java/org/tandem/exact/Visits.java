package org.tandem.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.tandem.day.Break;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Window;
import org.tandem.day.Worker;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Precedence;
import org.tandem.timing.StartBounds;

/** A day's visits as numbers, in the day's order. */
final class Visits {
    final Day day;
    final int count;
    final int[] place;
    final long[] duration;
    final double[] load;
    final Seats seats;
    final Ties ties;

    /** By the millisecond. */
    final double travelWeight;

    final double latenessWeight;
    final double maxLatenessWeight;

    /** No route is longer than this, and no schedule that starts everything as early as it can reaches later. */
    final long horizon;

    /** Each visit's starts, narrowed by the dependencies. They end by the horizon, so splitting them ends too. */
    final List<AllowedStarts> starts;

    final long[] opening;

    private final long[] due;

    Visits(Day day) {
        this.day = day;
        count = day.visits().size();
        place = day.visits().stream()
                .mapToInt(visit -> day.places().positionOf(visit.place()))
                .toArray();
        duration = day.visits().stream().mapToLong(Visit::duration).toArray();
        load = day.visits().stream().mapToDouble(Visit::load).toArray();
        due = day.visits().stream()
                .mapToLong(visit -> day.objective().allowsLateness() ? visit.due() : Minutes.NEVER)
                .toArray();
        seats = new Seats(day);
        ties = new Ties(day);
        travelWeight = day.objective().travel() / Minutes.ONE;
        latenessWeight = day.objective().latenessOrZero() / Minutes.ONE;
        maxLatenessWeight = day.objective().maxLateness() / Minutes.ONE;
        List<AllowedStarts> open = StartBounds.of(day);
        horizon = lastOpening(open) + longestChain();
        starts = StartBounds.narrow(
                        open.stream().map(each -> each.within(0, horizon)).toList(), ties.given)
                .orElseThrow();
        opening = starts.stream().mapToLong(AllowedStarts::first).toArray();
    }

    long lateness(int visit, long start) {
        return Math.max(0, start - due[visit]);
    }

    /** The day's precedences, and those that hold if some worker goes along each of the arcs. */
    List<Precedence> precedencesWith(List<Count.Arc> arcs) {
        List<Precedence> precedences = new ArrayList<>(ties.given);
        for (Count.Arc arc : arcs) {
            if (arc.from() < count && arc.to() < count) {
                long leg = day.workers().stream()
                        .mapToLong(worker -> day.travelOf(worker).between(place[arc.from()], place[arc.to()]))
                        .filter(time -> time != TravelTimes.NO_WAY)
                        .min()
                        .orElse(0);
                precedences.add(new Precedence(arc.from(), arc.to(), duration[arc.from()] + leg));
            }
        }
        return precedences;
    }

    long due(int visit) {
        return due[visit];
    }

    private long lastOpening(List<AllowedStarts> open) {
        LongStream ofVisits =
                open.stream().flatMap(each -> each.windows().stream()).mapToLong(Window::earliest);
        LongStream ofBreaks = day.workers().stream()
                .flatMap(worker -> worker.breaks().stream())
                .mapToLong(rest -> rest.window().earliest());
        LongStream ofShifts = day.workers().stream().mapToLong(Worker::shiftStart);
        return LongStream.concat(ofVisits, LongStream.concat(ofBreaks, ofShifts))
                .max()
                .orElse(0);
    }

    /** An earliest start is an opening plus a chain of waits, in which each visit, gap and break counts once. */
    private long longestChain() {
        long chain =
                ties.given.stream().mapToLong(link -> Math.max(0, link.gap())).sum();
        chain += day.workers().stream()
                .flatMap(worker -> worker.breaks().stream())
                .mapToLong(Break::duration)
                .sum();
        for (int visit = 0; visit < count; visit++) {
            chain += duration[visit] + longestLegAt(visit);
        }
        return chain;
    }

    /** The longest leg to or from the visit, by any mode. */
    long longestLegAt(int visit) {
        long longest = 0;
        for (TravelTimes times : day.travel().values()) {
            for (int other = 0; other < times.size(); other++) {
                longest = Math.max(
                        longest, Math.max(times.between(other, place[visit]), times.between(place[visit], other)));
            }
        }
        return longest;
    }
}
