package org.tandem.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.airport.Aprons.at;
import static org.tandem.airport.Aprons.flight;

import org.junit.jupiter.api.Test;
import org.tandem.airport.Aprons;
import org.tandem.day.Draft;
import org.tandem.day.Situation;

class FlightAdviceTest {
    /** One team cannot share the baggage with anyone. */
    private static final Draft ALONE = Aprons.planned(Aprons.day(
            1,
            flight("XA1", "A1", "08:00", "-"),
            flight("XA2", "A2", "08:10", "-"),
            flight("XA3", "A3", "12:00", "-")));

    @Test
    void namesTheTeamsThatAreMissingAndWhen() {
        assertThat(Shortage.of(ALONE, Situation.AHEAD))
                .map(shortage -> shortage.sentence(ALONE.day()) + " " + shortage.flights())
                .containsExactly(
                        "4 teams with baggage are missing 08:02–08:27 [XA1, XA2]",
                        "2 teams with baggage are missing 12:02–12:17 [XA3]");
        assertThat(Shortage.of(ALONE, Situation.at(at("10:00"), ALONE.schedule())))
                .hasSize(1);
    }

    @Test
    void countsDemandAgainstTheTeamsOnDuty() {
        Demand baggage = Demand.of(ALONE).get(0);

        assertThat(baggage.skill()).isEqualTo("baggage");
        assertThat(baggage.steps()).map(Demand.Step::needed).containsExactly(0, 2, 4, 2, 0, 2, 0);
        assertThat(baggage.steps().get(2)).isEqualTo(new Demand.Step(at("08:12"), at("08:17"), 4, 4, 1));
    }

    @Test
    void saysWhyAFlightIsAtRiskUntilItIsOver() {
        Draft draft = Aprons.planned(Aprons.day(
                6,
                flight("XA1", "A1", "08:00", "08:30"),
                flight("XA2", "A2", "10:00", "11:00"),
                flight("XA3", "A2", "10:50", "-"),
                flight("XA4", "A3", "14:00", "15:00")));

        assertThat(FlightRisks.of(draft, Situation.AHEAD))
                .map(risk -> risk.flight().id() + " " + risk.reasons().get(0).sentence())
                .containsExactly(
                        "XA1 The turnaround is 12 min too short for its tasks.",
                        "XA3 XA2 is on stand A2 at the same time.",
                        "XA2 XA3 is on stand A2 at the same time.");
        assertThat(FlightRisks.of(ALONE, Situation.at(at("10:00"), ALONE.schedule())))
                .singleElement()
                .satisfies(risk -> assertThat(risk.reasons())
                        .map(FlightRisk.Reason::sentence)
                        .containsExactly("No team has the unloading."));
    }
}
