package org.tandem.merging;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tandem.airport.Rescheduling;
import org.tandem.day.Day;
import org.tandem.day.Flight;

/** A task's window rests on both of its flight's times, so it cannot be merged as if it were a field of its own. */
final class FlightNews {
    private FlightNews() {}

    /** The file, in which a flight that it moves at one end has the delay that was reported for the other. */
    static Day toldTo(Day file, Day origin, Day present) {
        Day told = file;
        for (Flight filed : file.flights()) {
            if (origin.flights().has(filed.id()) && present.flights().has(filed.id())) {
                Flight informed = informed(
                        filed,
                        origin.flights().byId(filed.id()),
                        present.flights().byId(filed.id()));
                told = informed.equals(filed) ? told : Rescheduling.of(told, informed, Map.of());
            }
        }
        return told;
    }

    private static Flight informed(Flight filed, Flight original, Flight current) {
        List<Flight.Side> untouched = Arrays.stream(Flight.Side.values())
                .filter(side -> Objects.equals(filed.movement(side), original.movement(side)))
                .toList();
        if (untouched.size() != 1 || !filed.has(untouched.get(0)) || !current.has(untouched.get(0))) {
            return filed;
        }
        return filed.with(untouched.get(0), current.movement(untouched.get(0)));
    }
}
