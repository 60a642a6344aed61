package org.tandem.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tandem.api.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandem.TightDay;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.advice.Performance;
import org.tandem.day.Minutes;
import org.tandem.dispatch.Backlog;
import org.tandem.dispatch.Overview;
import org.tandem.dispatch.Remedying;
import org.tandem.dispatch.Scope;

@QuarkusTest
class RemediesResourceTest {
    @Inject
    TestAccounts users;

    @Inject
    Overview overview;

    @Inject
    Remedying remedying;

    private Actor dispatcher;
    private Client client;
    private String day;

    @BeforeEach
    void planADay() {
        dispatcher = users.inNewOrganisation(Role.DISPATCHER);
        client = Client.of(dispatcher);
        day = client.upload(TightDay.on("2027-03-01"));
        send(client, "post", "wash/move?worker=anna&startMinute=480").then().statusCode(200);
    }

    private Response send(Client sender, String method, String route) {
        return sender.request().urlEncodingEnabled(false).request(method, day + "/visits/" + route);
    }

    @Test
    void aSupervisorAppliesARemedyAgainstTheRevisionSeenAndUndoesIt() {
        Actor supervisor = users.colleagueOf(dispatcher, Role.SUPERVISOR);
        Client theirs = Client.of(supervisor);
        JsonPath ranking = send(theirs, "get", "pills%2Fam/remedies").jsonPath();
        assertThat(ranking.getList("remedies.type")).containsExactly("widen-window", "widen-window", "stand-in");
        String apply = "pills%2Fam/remedies?remedy=" + ranking.getString("remedies[2].id") + "&revision=";

        assertThat(problem(send(theirs, "post", apply + 1), 409)).contains("not the day's current one");
        assertThat(problem(send(theirs, "post", "pills%2Fam/remedies?remedy=fits"), 409))
                .contains("not on offer");
        assertThat(problem(send(theirs, "get", "nobody/remedies"), 400)).contains("no visit \"nobody\"");
        assertThat(send(theirs, "post", apply + 2).jsonPath().getInt("plan.uncoveredVisits"))
                .isZero();
        assertThat(client.get(day).getList("workers.name")).containsExactly("Anna", "Bo", "Stand-in 1");

        UUID id = UUID.fromString(day.substring(day.lastIndexOf('/') + 1));
        assertThat(remedying.undo(supervisor, id, 3).uncovered()).containsExactly("pills/am");
        assertThatThrownBy(() -> remedying.undo(supervisor, id, 4))
                .hasMessageContaining("a change by " + dispatcher.name());
    }

    @Test
    void visitsAreMovedPinnedAndUncovered() {
        JsonPath targets = send(client, "get", "wash/targets").jsonPath();
        assertThat(targets.getDouble("[0].spans[0].fromMinute")).isEqualTo(480);
        assertThat(targets.getString("[1].refusal")).isEqualTo("Bo lacks care.");
        assertThat(problem(send(client, "post", "pills%2Fam/move?worker=anna&startMinute=510"), 400))
                .contains("Anna is busy with Eva at 08:00.");
        assertThat(problem(send(client, "post", "wash/move?startMinute=soon"), 400))
                .contains("worker", "startMinute");
        assertThat(problem(send(client, "put", "wash/pin?worker=bo"), 400)).contains("Bo is not on it");

        send(client, "put", "wash/pin?worker=anna").then().statusCode(200);
        assertThat(problem(send(client, "post", "wash/uncover"), 400)).contains("It is pinned to Anna.");
        send(client, "delete", "wash/pin?worker=anna").then().statusCode(200);
        assertThat(send(client, "post", "wash/uncover").jsonPath().getList("uncovered"))
                .containsExactly("wash");
        send(client, "post", "pills%2Fam/move?worker=anna&startMinute=520")
                .then()
                .statusCode(200);
        send(client, "put", "pills%2Fam/pin").then().statusCode(200);

        assertThat(client.get(day).getMap("visits[1].pin")).isEqualTo(Map.of("start", "08:40"));
        assertThat(client.get(day + "/revisions").getString("[1].description"))
                .isEqualTo("Move Finn <b> (pills/am) to Anna at 08:40");
    }

    @Test
    void theOverviewFollowsTheDaysOfOneOrganisation() {
        client.upload(TightDay.on("2027-03-02"));
        LocalDate first = LocalDate.of(2027, 3, 1);
        Scope all = new Scope(first, first.plusDays(1), null);
        send(client, "post", "wash/uncover").then().statusCode(200);

        Backlog backlog = overview.backlog(dispatcher, all);
        assertThat(backlog.items()).extracting(item -> item.visit().id()).containsExactly("wash", "pills/am");
        assertThat(backlog.unplanned()).hasSize(1);
        assertThat(overview.teams(dispatcher, all)).containsExactly("North", "South");
        assertThat(overview.backlog(dispatcher, new Scope(first, first, "South"))
                        .items())
                .isEmpty();
        assertThat(overview.byDate(dispatcher, all))
                .containsExactly(Map.entry(first, new Performance(0, 2, 0, 0, 0, 0, 600 * Minutes.ONE)));
        Actor stranger = users.inNewOrganisation(Role.SUPERVISOR);
        assertThat(overview.backlog(stranger, all).items()).isEmpty();
        assertThat(overview.byDate(stranger, all)).isEmpty();

        client.request().delete(day).then().statusCode(204);
        assertThat(users.rows("performances", dispatcher)).isZero();
    }
}
