package org.tandem.dispatch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Place;
import org.tandem.demo.DemoTown;
import org.tandem.files.DayFile;
import org.tandem.store.DayStore;
import org.tandem.travel.LocatedDay;

@QuarkusTest
class DaysTest {
    @Inject
    Days days;

    @Inject
    DayStore store;

    @Inject
    TestAccounts users;

    @ConfigProperty(name = "tandem.maps")
    Path maps;

    private Actor dispatcher;

    @BeforeEach
    void logIn() {
        dispatcher = users.inNewOrganisation(Role.DISPATCHER);
    }

    @AfterEach
    void removeMap() throws IOException {
        Files.deleteIfExists(maps.resolve(DemoTown.MAP_FILE));
    }

    @Test
    void aDayOpensWholeAfterItsMapIsRemoved() throws IOException {
        DemoTown.writeMap(maps.resolve(DemoTown.MAP_FILE));
        OpenDay uploaded = days.upload(
                dispatcher,
                DayFile.write(DemoTown.day(LocalDate.of(2027, 3, 1))).getBytes(UTF_8));
        assertThat(days.open(dispatcher, uploaded.id()).map()).isNotNull();

        removeMap();

        assertThat(days.open(dispatcher, uploaded.id()).day()).isEqualTo(uploaded.day());
        Shelf afterRestart = new Shelf(store);
        assertThat(afterRestart.located(
                        afterRestart.find(dispatcher, uploaded.id(), 1).version()))
                .isEqualTo(new LocatedDay(uploaded.day(), null, uploaded.warnings()));
    }

    @Test
    void aDayThatIsNotOnTheMapIsNotStored() {
        DemoTown.writeMap(maps.resolve(DemoTown.MAP_FILE));
        Day day = DemoTown.day(LocalDate.of(2027, 3, 1));
        List<Place> places = new ArrayList<>(day.places());
        places.set(3, new Place(places.get(3).id(), null, "Nowhere Boulevard 999"));
        byte[] file = DayFile.write(day.withTravel(places, Map.of())).getBytes(UTF_8);

        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> days.upload(dispatcher, file));

        assertThat(refusal.mistakes()).singleElement().asString().contains("places[3]");
        assertThat(users.rows("days", dispatcher)).isZero();
    }
}
