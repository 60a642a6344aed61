package org.tandem.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.airport.Aprons.at;
import static org.tandem.airport.Aprons.flight;
import static org.tandem.airport.Aprons.window;
import static org.tandem.api.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.airport.Aprons;
import org.tandem.day.Day;
import org.tandem.day.Draft;
import org.tandem.day.Visit;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.Edit;
import org.tandem.dispatch.Edits;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.TestClock;
import org.tandem.files.DayFile;
import org.tandem.placing.Booking;

@QuarkusTest
class FlightsResourceTest {
    private static final Draft PLANNED = Aprons.planned(Aprons.day(
            4,
            flight("XA1", "A1", "08:00", "09:00"),
            flight("XA2", "A2", "09:30", "10:30"),
            flight("XA3", "A3", "-", "12:00")));
    private static final String LATE = "{'flight': 'XA1', 'arrival': '14:00', 'departure': '15:00'}";

    @Inject
    TestAccounts users;

    @Inject
    Days days;

    @Inject
    Edits edits;

    @Inject
    TestClock clock;

    private Actor dispatcher;
    private Client client;
    private UUID id;
    private String day;

    @BeforeEach
    void planTheDay() {
        dispatcher = users.inNewOrganisation(Role.DISPATCHER);
        client = Client.of(dispatcher);
        id = days.upload(dispatcher, DayFile.write(PLANNED.day()).getBytes(UTF_8))
                .id();
        edits.apply(dispatcher, id, 1, open -> Edit.of("Plan", PLANNED));
        day = "/api/days/" + id;
    }

    @AfterEach
    void resetTheClock() {
        clock.reset();
    }

    @Test
    void aBurstLeadsToOneProposalAndOutlastsItsDismissal() {
        post("", LATE).then().statusCode(200);
        post("", "{'flight': 'XA2', 'stand': 'A1'}").then().statusCode(200);
        String proposal = post("?wait=true", "{'updates': [{'flight': 'XA3', 'cancelled': true}]}")
                .jsonPath()
                .getString("proposal.id");

        assertThat(open().proposal().title())
                .isEqualTo("XA1 now arrives 14:00 and departs 15:00; XA2 moves to stand A1; XA3 cancelled");
        assertThat(open().proposal().plan().uncovered()).isEmpty();
        assertThat(post("?wait=true", LATE).jsonPath().getString("proposal.id")).isEqualTo(proposal);

        client.request().delete(day + "/proposals/" + proposal).then().statusCode(204);

        Day kept = DayFile.read(client.bytes(day));
        assertThat(window(kept, "XA1-pushback")).isEqualTo("14:55-15:00");
        assertThat(kept.tasksOf("XA2")).map(Visit::place).containsOnly("A1");
        assertThat(kept.tasksOf("XA3")).isEmpty();
    }

    @Test
    void aWaitingSickCallStaysAProposalAndIsNotLost() {
        client.request()
                .body(TestDays.json("{'incidents': [{'type': 'off-sick', 'worker': 't1'}]}"))
                .post(day + "/repair?seconds=0.5")
                .then()
                .statusCode(200);

        post("?wait=true&seconds=0.5", LATE).then().statusCode(200);

        assertThat(open().day().workers().byId("t1").isOff()).isFalse();
        assertThat(open().proposal().day().workers().byId("t1").isOff()).isTrue();
        assertThat(open().proposal().day().flights())
                .isEqualTo(open().day().flights())
                .isNotEqualTo(PLANNED.day().flights());
    }

    @Test
    void lateNewsOfAnArrivalMovesWhatWasOnlyAssumedToHaveBegun() {
        clock.set("07:00");
        client.request().put(day + "/publication").then().statusCode(200);
        clock.set("08:25");

        String proposal = post("?wait=true", LATE).jsonPath().getString("proposal.id");
        client.request().post(day + "/proposals/" + proposal + "/accept").then().statusCode(200);

        assertThat(open().plan().uncovered()).isEmpty();
        assertThat(Booking.of(open().plan().schedule(), "XA1-unloading").start())
                .isGreaterThan(at("14:00"));
    }

    @Test
    void aBatchWithMistakesStoresNothing() {
        String detail = problem(
                post(
                        "",
                        "{'updates': [" + LATE
                                + ", {'flight': 'XA9', 'stand': 'A1'}, {'flight': 'XA3', 'arrival': '11:00'}, {'flight': 'XA2'}]}"),
                400);

        assertThat(detail).contains("updates[1].flight", "updates[2].arrival", "updates[3].flight");
        assertThat(problem(post("", "{'updates': [" + LATE + ", {'flight': 'XA2', 'stand': 'Z9'}]}"), 400))
                .contains("has the stand \"Z9\"");
        assertThat(open().revision()).isEqualTo(2);
    }

    @Test
    void anOrganisationKeepsItsOwnTemplates() {
        String path = "/api/service-templates";
        String own = new String(client.bytes(path), UTF_8).replace("\"fuelling\", \"for\"", "\"fuel\", \"for\"");

        client.request().body(own).put(path).then().statusCode(200);
        client.request().body(own).put(path).then().statusCode(200);

        assertThat(problem(
                        client.request()
                                .body(own.replace("arrival+2", "arrival+200"))
                                .put(path),
                        400))
                .contains("templates[0].services[0].until");
        assertThat(client.get(path).getList("templates[0].services.skill")).contains("fuel");
        assertThat(Client.of(users.inNewOrganisation(Role.DISPATCHER)).get(path).getList("templates[0].services.skill"))
                .contains("fuelling");
    }

    private OpenDay open() {
        return days.open(dispatcher, id);
    }

    private Response post(String query, String body) {
        return client.request()
                .contentType("application/json")
                .body(TestDays.json(body))
                .post(day + "/flight-updates" + query);
    }
}
