package org.tandem.repair.incident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.airport.Aprons.at;
import static org.tandem.airport.Aprons.flight;
import static org.tandem.airport.Aprons.window;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tandem.airport.Aprons;
import org.tandem.airport.Turnaround;
import org.tandem.day.Day;
import org.tandem.day.Dependency;
import org.tandem.day.Draft;
import org.tandem.day.Flight;
import org.tandem.day.Minutes;
import org.tandem.day.Schedule;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.editing.Entries;
import org.tandem.editing.Period;
import org.tandem.editing.VisitForm;
import org.tandem.placing.Booking;
import org.tandem.placing.Changes;
import org.tandem.planner.Mender;
import org.tandem.planner.Settings;
import org.tandem.timing.Checker;

class FlightUpdateTest {
    private static final Draft PLANNED = Aprons.planned(Aprons.day(
            4,
            flight("XA1", "A1", "08:00", "09:00"),
            flight("XA2", "A2", "09:30", "10:30"),
            flight("XA3", "A3", "-", "12:00")));
    private static final Settings BRIEF =
            Settings.of(Duration.ofMinutes(1)).withThreads(1).withIterations(5);

    @Test
    void aDelayMovesEachEndOfAWindowWithItsSide() {
        Day day = new Delay("XA1", at("08:10"), at("09:30"))
                .applyTo(PLANNED, Situation.AHEAD)
                .day();

        assertThat(window(day, "XA1-unloading")).isEqualTo("08:12-08:30");
        assertThat(window(day, "XA1-fuelling")).isEqualTo("08:15-09:05");
        assertThat(window(day, "XA1-pushback")).isEqualTo("09:25-09:30");
        assertThat(day.tasksOf("XA2")).isEqualTo(PLANNED.day().tasksOf("XA2"));
    }

    @Test
    void aDelayThatIsTakenBackLeavesNoTrace() {
        Draft squeezed = new Delay("XA1", at("09:20"), null).applyTo(PLANNED, Situation.AHEAD);

        assertThat(Turnaround.allOf(squeezed.day()).get(0).shortfall()).isEqualTo(62 * Minutes.ONE);
        assertThat(new Delay("XA1", at("08:00"), null)
                        .applyTo(squeezed, Situation.AHEAD)
                        .day())
                .isEqualTo(PLANNED.day());
    }

    @Test
    void whatADispatcherHasTypedMovesAlong() {
        Entries shown = new VisitForm("XA1-fuelling").entries(PLANNED.day()).orElseThrow();
        Day edited = new VisitForm("XA1-fuelling")
                .save(
                        PLANNED.day(),
                        shown.with(VisitForm.WINDOWS, List.of(new Period("08:20", "08:30")))
                                .with(VisitForm.PINNED_START, "08:25"))
                .day();

        Day day = new Delay("XA1", at("09:00"), at("10:00"))
                .applyTo(new Draft(edited, PLANNED.schedule()), Situation.AHEAD)
                .day();

        assertThat(window(day, "XA1-fuelling")).isEqualTo("09:20-09:30");
        assertThat(day.visits().byId("XA1-fuelling").pin().start()).isEqualTo(at("09:25"));
    }

    @Test
    void begunWorkStaysThroughAStandChangeAndACancellation() {
        Situation situation = Situation.at(at("08:54"), PLANNED.schedule());

        Day moved = new StandChange("XA1", "A3").applyTo(PLANNED, situation).day();
        Day cancelled =
                new FlightCancellation("XA1").applyTo(PLANNED, situation).day();

        assertThat(moved.tasksOf("XA1")).map(Visit::place).containsExactly("A1", "A1", "A1", "A1", "A1", "A3");
        assertThat(cancelled.tasksOf("XA1")).hasSize(5);
        assertThat(cancelled.flights().byId("XA1").cancelled()).isTrue();
    }

    @Test
    void aLongDelayCostsOtherFlightsNothing() {
        Draft settled =
                new Bulletin(List.of(new Delay("XA1", at("14:00"), at("15:00")))).settle(PLANNED, Situation.AHEAD);

        assertThat(Changes.between(PLANNED, settled))
                .isNotEmpty()
                .allMatch(change -> change.visit().startsWith("XA1-"));
    }

    @Test
    void aLateDepartureKeepsTheUnloadingWithItsTeams() {
        Draft busy = Aprons.planned(Aprons.day(
                3,
                flight("XA1", "A1", "08:00", "09:00"),
                flight("XA2", "A2", "09:30", "10:30"),
                flight("XA3", "A3", "11:00", "12:00")));
        Booking before = Booking.of(busy.schedule(), "XA1-unloading");

        Draft settled = new Bulletin(List.of(new Delay("XA1", null, at("15:00")))).settle(busy, Situation.AHEAD);

        assertThat(before.workers()).isNotEmpty();
        assertThat(Booking.of(settled.schedule(), "XA1-unloading")).isEqualTo(before);
    }

    @Test
    void anyUpdatesLeaveASoundDayAndAWorkablePlan() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Draft draft = tiedAcrossFlights();
            for (long now = at("07:00"); now < at("12:00"); now += random.nextInt(1, 70) * Minutes.ONE) {
                Situation situation = Situation.at(now, draft.schedule());
                Flight flight = draft.day().flights().get(random.nextInt(3));
                if (flight.cancelled()) {
                    continue;
                }
                Draft changed = anyUpdate(flight, random).applyTo(draft, situation);
                Schedule mended = Mender.repair(changed, situation, Mender.Aim.ABSORB, BRIEF, () -> false)
                        .schedule();

                assertThat(Aprons.reread(changed.day())).as("seed %d", seed).isEqualTo(changed.day());
                assertThat(Checker.check(changed.day(), mended).faults())
                        .as("seed %d", seed)
                        .isEmpty();
                for (String begun : situation.begun()) {
                    assertThat(Booking.of(mended, begun))
                            .as("seed %d, %s", seed, begun)
                            .isEqualTo(Booking.of(draft.schedule(), begun));
                }
                draft = new Draft(changed.day(), mended);
            }
        }
    }

    /** The passengers of one flight connect to the next. */
    private static Draft tiedAcrossFlights() {
        List<Dependency> ties = new ArrayList<>(PLANNED.day().dependencies());
        ties.add(
                new Dependency("XA1-unloading", "XA2-loading", new Dependency.Gap(0L, 150 * Minutes.ONE, true), false));
        return new Draft(PLANNED.day().withDependencies(ties), PLANNED.schedule());
    }

    private static FlightUpdate anyUpdate(Flight flight, Random random) {
        Function<Flight.Side, Long> time = side -> flight.expected(side) + random.nextInt(-30, 120) * Minutes.ONE;
        return switch (random.nextInt(8)) {
            case 0 -> new FlightCancellation(flight.id());
            case 1, 2 -> new StandChange(flight.id(), Aprons.STANDS.get(random.nextInt(3)));
            default ->
                new Delay(
                        flight.id(),
                        flight.has(Flight.Side.ARRIVAL) && random.nextBoolean()
                                ? time.apply(Flight.Side.ARRIVAL)
                                : null,
                        time.apply(Flight.Side.DEPARTURE));
        };
    }
}
