package org.tandem.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.api.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandem.SampleDays;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.dispatch.PlannedMornings;
import org.tandem.files.DayFile;
import org.tandem.rounds.Morning;

@QuarkusTest
class EditsResourceTest {
    @Inject
    TestAccounts users;

    @Inject
    PlannedMornings mornings;

    private Client script;
    private String day;

    @BeforeEach
    void planTheMorning() {
        Actor dispatcher = users.inNewOrganisation(Role.DISPATCHER);
        script = Client.of(dispatcher);
        day = "/api/days/" + mornings.add(dispatcher);
    }

    @Test
    void aReplacedFileIsKeptAsItWasWrittenAndCanBeUndone() {
        JsonPath replaced = put("?revision=2", SampleDays.SMALL).jsonPath();

        assertThat(replaced.getInt("revision")).isEqualTo(3);
        assertThat(replaced.getList("uncovered")).containsExactly("lift");
        assertThat(script.bytes(day)).asString(UTF_8).isEqualTo(SampleDays.SMALL);
        assertThat(problem(put("?revision=2", SampleDays.SMALL), 409)).contains("Replace the day file");

        script.request().post(day + "/undo?revision=3").then().statusCode(200);
        assertThat(DayFile.read(script.bytes(day))).isEqualTo(Morning.DAY);
    }

    @Test
    void oneVisitIsReadAsItWouldBeInItsDayFile() {
        put("/visits/wash", "{\"place\": \"a\", \"minutes\": 15}").then().statusCode(200);

        assertThat(script.get(day).getList("visits.minutes")).containsExactly(15, 10, 20, 30);
        assertThat(script.get(day + "/revisions").getString("description[0]")).isEqualTo("Change visit wash");
        assertThat(problem(put("/visits/new", "{\"place\": \"a\", \"minuts\": 15}"), 400))
                .contains("visits[4]", "minutes");
        assertThat(problem(put("/visits/new", "{\"id\": \"other\"}"), 400)).contains("differs");
        assertThat(problem(put("/visits/new", ""), 400)).contains("one JSON object");
        assertThat(problem(script.request().delete(day + "/visits/new"), 404)).contains("no such visit");
    }

    private Response put(String rest, String body) {
        return script.request()
                .contentType("application/json")
                .body(body.getBytes(UTF_8))
                .put(day + rest);
    }
}
