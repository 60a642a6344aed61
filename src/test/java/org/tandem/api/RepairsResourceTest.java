package org.tandem.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.api.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandem.TestDays;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.dispatch.PlannedMornings;

@QuarkusTest
class RepairsResourceTest {

    @Inject
    TestAccounts users;

    @Inject
    PlannedMornings mornings;

    private Client client;
    private String day;

    @BeforeEach
    void planTheMorning() {
        Actor dispatcher = users.inNewOrganisation(Role.DISPATCHER);
        client = Client.of(dispatcher);
        day = "/api/days/" + mornings.add(dispatcher);
    }

    @Test
    void answersIncidentsWithAProposal() {
        Response answer = post("""
                {'now': '08:10', 'incidents': [
                  {'type': 'overrun', 'visit': 'wash', 'minutes': 35},
                  {'type': 'cancellation', 'visit': 'lunch'},
                  {'type': 'off-sick', 'worker': 'bo', 'from': '12:00'},
                  {'type': 'urgent-visit', 'visit': {'id': 'fall', 'place': 'a', 'minutes': 15, 'barred': ['anna']},
                   'dependencies': [{'type': 'gap', 'first': 'wash', 'second': 'fall', 'minMinutes': 30}]}]}""");

        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(200);
        assertThat(answer.jsonPath().getList("changes.type")).containsExactly("cancelled", "added", "retimed");
        assertThat(answer.jsonPath().getString("changes[1].message")).contains("Bo at 08:30");
        assertThat(answer.jsonPath().getString("changes[2].message")).contains("09:00 to 09:10");
        assertThat(client.get(day + "/proposals").getList("id"))
                .containsExactly(answer.jsonPath().getString("id"));
    }

    @Test
    void listsAllMistakesAtOnce() {
        String detail = problem(post("""
                {'now': 'soon', 'incidents': [{'type': 'of-sick'}, {'type': 'overrun', 'visit': 'wash', 'minute': 5}, 7,
                  {'type': 'urgent-visit', 'visit': {'id': 'fall', 'place': 'c', 'minutes': 15}}]}"""), 400);

        assertThat(detail)
                .contains(
                        "incidents[0].type", "incidents[1].minute", "incidents[2]", "incidents[3].visit.place", "now");
        assertThat(problem(post("{'incidents': []}"), 400)).contains("from 1 to");
        assertThat(problem(post("{'incidents': [{'type': 'mend'}]}"), 409)).contains("nothing to improve");
    }

    private Response post(String body) {
        return client.request()
                .contentType("application/json")
                .body(TestDays.json(body))
                .post(day + "/repair?revision=2&seconds=30");
    }
}
