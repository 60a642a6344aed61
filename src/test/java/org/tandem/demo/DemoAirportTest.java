package org.tandem.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandem.advice.FlightRisk;
import org.tandem.advice.FlightRisks;
import org.tandem.airport.Aprons;
import org.tandem.day.BadInputException;
import org.tandem.day.Catalog;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Minutes;
import org.tandem.day.Place;
import org.tandem.day.Position;
import org.tandem.day.Situation;
import org.tandem.day.Visit;
import org.tandem.day.Worker;
import org.tandem.travel.Feature;
import org.tandem.travel.FeatureKind;
import org.tandem.travel.LocatedDay;
import org.tandem.travel.RoadAtlas;

class DemoAirportTest {
    private static final Day DAY = DemoAirport.day(LocalDate.of(2027, 3, 1));

    private static RoadAtlas atlas;

    @BeforeAll
    static void openTheMap(@TempDir Path folder) {
        DemoAirport.writeMap(folder.resolve(DemoAirport.MAP_FILE));
        atlas = RoadAtlas.ofFile(folder.resolve(DemoAirport.MAP_FILE), folder.resolve("cache"));
    }

    @Test
    void twentyTeamsCoverNearlyAllOfSomeThreeHundredSeats() {
        LocatedDay located = atlas.locate(Aprons.reread(DAY));
        Draft planned = Aprons.planned(located.day());

        assertThat(located.warnings()).isEmpty();
        assertThat(DAY.workers()).hasSize(20);
        assertThat(DAY.visits().stream().mapToInt(Visit::seats).sum()).isBetween(270, 330);
        assertThat(planned.schedule().reserved()).hasSizeLessThan(15);
        assertThat(FlightRisks.of(planned, Situation.AHEAD))
                .flatMap(FlightRisk::reasons)
                .allMatch(reason -> reason.cause() == FlightRisk.Cause.UNCOVERED);
    }

    @Test
    void aCarIsRefusedTheServiceRoadsThatTheTeamsUse() {
        LocatedDay located = atlas.locate(DAY);
        Position from = located.day().places().byId("R1").position();
        Position to = located.day().places().byId("R4").position();

        assertThat(located.map().path(Worker.CAR, from, to)).isEmpty();
        assertThat(located.map().path(Worker.APRON, from, to)).hasSizeGreaterThan(3);
        // 210 m at 20 km/h, and 16 m on foot at each end.
        assertThat(Minutes.of(located.day().leg(DAY.workers().get(0), "R1", "R4")))
                .isEqualTo(1.1);
    }

    @Test
    void theBackdropShowsTheAirfield() {
        LocatedDay located = atlas.locate(DAY);
        List<Feature> features = located.map()
                .backdrop(List.of(located.day().places().byId("A1").position()))
                .features();

        assertThat(features)
                .map(Feature::kind)
                .contains(FeatureKind.RUNWAY, FeatureKind.TAXIWAY, FeatureKind.APRON, FeatureKind.TERMINAL);
        assertThat(features)
                .filteredOn(feature -> feature.kind() == FeatureKind.STAND)
                .map(Feature::name)
                .hasSize(16)
                .contains("B6");
    }

    @Test
    void standsAreFoundByTheirRefs() {
        Catalog<Place> places = atlas.locate(DAY.with(new Place("gate", null, "gate a 04")))
                .day()
                .places();

        assertThat(places.byId("gate").position()).isEqualTo(places.byId("A4").position());
        assertThat(catchThrowableOfType(BadInputException.class, () -> atlas.locate(DAY.with(Place.stand("Z9"))))
                        .mistakes())
                .singleElement()
                .asString()
                .contains("\"Stand Z9\" is no parking position or gate");
    }
}
