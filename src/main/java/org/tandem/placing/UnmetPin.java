package org.tandem.placing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.day.Draft;
import org.tandem.day.Route;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/**
 * A worker who is not on a visit that is pinned to them.
 *
 * @param seat one that they could take: an empty one if possible, and none that another pinned worker has
 */
public record UnmetPin(String visit, int seat, String worker) {

    /** Those pins of the later draft that the earlier one did not have. */
    public static List<UnmetPin> addedBetween(Draft before, Draft after) {
        Map<Seat, String> holders = new HashMap<>();
        for (Route route : after.schedule().routes()) {
            route.calls().forEach(call -> holders.put(new Seat(call.visit(), call.seat()), route.worker()));
        }
        return after.day().visits().stream()
                .flatMap(visit -> visit.pin().workers().stream()
                        .filter(worker -> !wasPinned(before, visit.id(), worker))
                        .flatMap(worker -> of(visit, after.day().workers().byId(worker), holders)))
                .toList();
    }

    private static boolean wasPinned(Draft draft, String visit, String worker) {
        return draft.day().visits().has(visit)
                && draft.day().visits().byId(visit).pin().workers().contains(worker);
    }

    private static Stream<UnmetPin> of(Visit visit, Worker worker, Map<Seat, String> holders) {
        List<Seat> seats = IntStream.range(0, visit.seats())
                .mapToObj(number -> new Seat(visit.id(), number))
                .toList();
        if (seats.stream().anyMatch(seat -> worker.id().equals(holders.get(seat)))) {
            return Stream.empty();
        }
        return seats.stream()
                .filter(seat -> visit.allows(worker, seat.number()))
                .filter(seat -> visit.pin().workers().stream().noneMatch(pinned -> pinned.equals(holders.get(seat))))
                .min(Comparator.comparing(holders::containsKey))
                .map(seat -> new UnmetPin(visit.id(), seat.number(), worker.id()))
                .stream();
    }
}
