package org.tandem.repair.model;

import static org.tandem.TestDays.at;
import static org.tandem.TestDays.onStreet;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tandem.day.Day;
import org.tandem.day.Minutes;
import org.tandem.day.Route;
import org.tandem.day.Schedule;
import org.tandem.day.Stop;
import org.tandem.day.TravelTimes;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

class RulesTest {

    private static final ConstraintVerifier<Rules, Mending> VERIFIER =
            ConstraintVerifier.build(new Rules(), Mending.class, Tour.class, Duty.class, Slot.class);

    private static final String ANNA = "'id': 'anna', 'shiftStart': '07:00', 'startPlace': 'o', 'endPlace': 'o'";
    private static final String LUNCH =
            ", 'breaks': [{'earliestStart': '08:00', 'latestStart': '08:10', 'minutes': 30}]";
    private static final String AT_EIGHT = ", 'windows': [{'earliestStart': '08:00', 'latestStart': '08:00'}]";
    private static final String TWO_SEATS = ", 'needs': [[], []]";
    private static final String LATE = ", 'objective': {'lateness': 2, 'maxLateness': 3}";

    @Test
    void noLoops() {
        Day day = day("", "", tie("'minMinutes': 10"));
        verify(Rules::noLoops, day, "x y", "", 0);
        verify(Rules::noLoops, day, "y x", "", 2);
    }

    @Test
    void windows() {
        verify(Rules::windows, day("", AT_EIGHT, ""), "x y", "", 0);
        verify(Rules::windows, day("", AT_EIGHT, ""), "y x", "", 1);
        verify(Rules::windows, day("", AT_EIGHT, LATE), "y x", "", 0);
    }

    @Test
    void pinnedStart() {
        Day day = day("", ", 'pin': {'start': '08:00'}", "");
        verify(Rules::pinnedStart, day, "x y", "", 0);
        verify(Rules::pinnedStart, day, "y x", "", 1);
    }

    @Test
    void breakWindows() {
        verify(Rules::breakWindows, day(LUNCH, "", ""), "break x", "", 0);
        verify(Rules::breakWindows, day(LUNCH, "", ""), "x break", "", 1);
    }

    @Test
    void ownBreaks() {
        Mending mending = mending(day(LUNCH, "", ""), "break x", "y");
        verify(Rules::ownBreaks, mending, 0);

        mending.tours().get(1).duties().add(mending.tours().get(0).duties().remove(0));
        verify(Rules::ownBreaks, mending, 1);
    }

    @Test
    void roads() {
        Day open = day("", "", "");
        Day oneWay = open.withTravel(
                open.places(),
                Map.of(Worker.CAR, TravelTimes.of(3, (from, to) -> to == (from + 1) % 3 ? 1 : TravelTimes.NO_WAY)));
        verify(Rules::roads, oneWay, "x y", "", 0);
        verify(Rules::roads, oneWay, "x", "", 1);
        verify(Rules::roads, oneWay, "y", "", 1);
    }

    @Test
    void shiftEnd() {
        verify(Rules::shiftEnd, day(", 'shiftEnd': '08:30'", "", ""), "x", "", 0);
        verify(Rules::shiftEnd, day(", 'shiftEnd': '08:29'", "", ""), "x", "", 1);
    }

    @Test
    void capacity() {
        verify(Rules::capacity, day(", 'capacity': 2", ", 'load': 2", ""), "x y", "", 0);
        verify(Rules::capacity, day(", 'capacity': 1", ", 'load': 2", ""), "x y", "", 1);
    }

    @Test
    void skills() {
        Day day = day(", 'skills': ['hoist']", ", 'needs': [['hoist']]", "");
        verify(Rules::skills, day, "x", "", 0);
        verify(Rules::skills, day, "", "x", 1);
    }

    @Test
    void barred() {
        verify(Rules::barred, day("", ", 'barred': ['bo']", ""), "x", "", 0);
        verify(Rules::barred, day("", ", 'barred': ['bo']", ""), "", "x", 1);
    }

    @Test
    void oneSeatForEachWorker() {
        verify(Rules::noLoops, day("", TWO_SEATS, ""), "x", "x", 0);
        verify(Rules::noLoops, day("", TWO_SEATS, ""), "x x", "", 1);
    }

    @Test
    void allSeatsOrNone() {
        verify(Rules::allSeatsOrNone, day("", TWO_SEATS, ""), "", "", 0);
        verify(Rules::allSeatsOrNone, day("", TWO_SEATS, ""), "x", "", 1);
        verify(Rules::allSeatsOrNone, day("", TWO_SEATS + ", 'partial': true", ""), "x", "", 0);
    }

    @Test
    void sharedVisits() {
        Day day = day("", "", "");
        Mendings shared = new Mendings(day, schedule(day, "x", ""), schedule(day, "x", ""), Set.of(), Set.of("x"));
        verify(Rules::sharedVisits, shared.of(schedule(day, "", "x"), false, 0), 0);
        verify(Rules::sharedVisits, shared.of(schedule(day, "", ""), false, 0), 1);
    }

    @Test
    void dependencies() {
        verify(Rules::dependencies, day("", "", tie("'maxMinutes': 25")), "x y", "", 0);
        verify(Rules::dependencies, day("", "", tie("'maxMinutes': 24")), "x y", "", 1);
    }

    @Test
    void differentWorkers() {
        Day day = day("", "", tie("'minMinutes': 0, 'differentWorkers': true"));
        verify(Rules::differentWorkers, day, "x", "y", 0);
        verify(Rules::differentWorkers, day, "x y", "", 1);
    }

    @Test
    void begunWork() {
        Day day = day("", ", 'pin': {'workers': ['anna']}", "");
        Mendings begun = new Mendings(day, schedule(day, "x", ""), schedule(day, "x", ""), Set.of("x"), Set.of());
        verify(Rules::begunWork, begun.of(schedule(day, "x", ""), false, 0), 0);
        verify(Rules::begunWork, begun.of(schedule(day, "", "x"), false, 0), 1);
    }

    @Test
    void heldVisits() {
        verify(Rules::heldVisits, changed("y x", "", true), 0);
        verify(Rules::heldVisits, changed("x", "y", true), 1);
        verify(Rules::heldVisits, changed("x", "y", false), 0);
    }

    @Test
    void required() {
        verify(Rules::required, day("", ", 'required': true", ""), "x", "", 0);
        verify(Rules::required, day("", ", 'required': true", ""), "y", "", 1);
    }

    @Test
    void pinnedWorkers() {
        verify(Rules::pinnedWorkers, day("", ", 'pin': {'workers': ['bo']}", ""), "", "x", 0);
        verify(Rules::pinnedWorkers, day("", ", 'pin': {'workers': ['bo']}", ""), "x", "", 1);
    }

    @Test
    void coverage() {
        verify(Rules::coverage, day("", TWO_SEATS + ", 'priority': 1.5", ""), "y", "", 3_000_000);
    }

    @Test
    void handovers() {
        verify(Rules::handovers, changed("y x", "", false), 0);
        verify(Rules::handovers, changed("", "y", false), 2);
    }

    @Test
    void movedVisits() {
        verify(Rules::movedVisits, changed("x", "y", false), 0);
        verify(Rules::movedVisits, changed("y x", "", false), 1);
    }

    @Test
    void distanceMoved() {
        verify(Rules::distanceMoved, changed("y x", "", false), 25 * Minutes.ONE);
    }

    @Test
    void travel() {
        verify(Rules::travel, day(LUNCH, "", ""), "break x y", "", Goal.scaled(10 + 5 + 15));
        verify(Rules::travel, day(LUNCH, "", ""), "", "", 0);
    }

    @Test
    void likedWorkers() {
        VERIFIER.verifyThat(Rules::likedWorkers)
                .givenSolution(mending(day("", ", 'preferences': {'anna': 2}", ""), "x", ""))
                .settingAllShadowVariables()
                .rewardsWith(Goal.scaled(2_000));
    }

    @Test
    void dislikedWorkers() {
        verify(
                Rules::dislikedWorkers,
                day("", ", 'preferences': {'anna': -2, 'bo': 1}", ""),
                "x",
                "",
                Goal.scaled(2_000));
        verify(Rules::dislikedWorkers, day("", ", 'preferences': {'anna': -2, 'bo': 1}", ""), "", "x", 0);
    }

    @Test
    void owedSeats() {
        verify(Rules::owedSeats, changed("x", "", true), 1);
        verify(Rules::owedSeats, changed("x", "", false), 0);
    }

    @Test
    void lateness() {
        verify(Rules::lateness, day("", AT_EIGHT + TWO_SEATS, LATE), "y x", "x", Goal.scaled(2 * 2 * 25));
    }

    @Test
    void greatestLateness() {
        verify(Rules::greatestLateness, day("", AT_EIGHT + TWO_SEATS, LATE), "y x", "x", Goal.scaled(3 * 25));
    }

    /** Anna and Bo, and the visits x at a and y at b, of 20 minutes each. The arguments add to Anna, x and the day. */
    private static Day day(String anna, String x, String more) {
        return onStreet("'workers': [{" + ANNA + anna + "}, {'id': 'bo', 'shiftStart': '07:00'}],"
                + "'visits': [{'id': 'x', 'place': 'a', 'minutes': 20" + x
                + "}, {'id': 'y', 'place': 'b', 'minutes': 20}]"
                + more);
    }

    private static String tie(String terms) {
        return ", 'dependencies': [{'type': 'gap', 'first': 'x', 'second': 'y', " + terms + "}]";
    }

    /** Each worker's stops by name, all wanted at 08:00. */
    private static Schedule schedule(Day day, String anna, String bo) {
        Map<String, Integer> seats = new HashMap<>();
        Function<String, List<Stop>> stops = names -> Stream.of(names.split(" ", -1))
                .filter(name -> !name.isEmpty())
                .<Stop>map(name -> name.equals("break")
                        ? new Stop.Rest(0, at(8, 0))
                        : new Stop.Call(name, seats.merge(name, 1, Integer::sum) - 1, at(8, 0)))
                .toList();
        List<Route> routes = List.of(new Route("anna", stops.apply(anna)), new Route("bo", stops.apply(bo)));
        return new Schedule(routes, day.visits().stream().collect(Collectors.toMap(Visit::id, visit -> at(8, 0))));
    }

    private static Mending mending(Day day, String anna, String bo) {
        Schedule schedule = schedule(day, anna, bo);
        return new Mendings(day, schedule, schedule, Set.of(), Set.of()).of(schedule, false, 0);
    }

    /** From a plan in which Anna had both visits at 08:00. */
    private static Mending changed(String anna, String bo, boolean holding) {
        Day day = day("", "", "");
        Schedule earlier = schedule(day, "x y", "");
        return new Mendings(day, earlier, earlier, Set.of(), Set.of()).of(schedule(day, anna, bo), holding, 0);
    }

    private static void verify(
            BiFunction<Rules, ConstraintFactory, Constraint> rule, Day day, String anna, String bo, long penalty) {
        verify(rule, mending(day, anna, bo), penalty);
    }

    private static void verify(BiFunction<Rules, ConstraintFactory, Constraint> rule, Mending mending, long penalty) {
        VERIFIER.verifyThat(rule)
                .givenSolution(mending)
                .settingAllShadowVariables()
                .penalizesBy(penalty);
    }
}
