package org.tandem.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tandem.SampleDays;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;

@QuarkusTest
class ReuploadsResourceTest {
    @Inject
    TestAccounts users;

    @Test
    void aDryRunAnswersAsTheUploadDoesAndStoresNothing() {
        Client client = Client.of(users.inNewOrganisation(Role.UPLOADER));
        String day = client.upload(SampleDays.SMALL);

        JsonPath dry = send(client, day + "/uploads?dryRun=true").jsonPath();
        assertThat(dry.getList("changes.sentence")).containsExactly("pills: “Takes” changes from 10 min to 12 min.");
        assertThat(client.get(day + "/revisions").getList("")).hasSize(1);

        JsonPath stored = send(client, day + "/uploads?revision=1").jsonPath();
        assertThat(stored.getList("changes")).isEqualTo(dry.getList("changes"));
        assertThat(stored.getInt("revision")).isEqualTo(2);
        Client.problem(send(client, day + "/uploads?revision=1"), 409);
    }

    private static Response send(Client client, String path) {
        byte[] edited =
                SampleDays.SMALL.replace("\"minutes\": 10", "\"minutes\": 12").getBytes(UTF_8);
        return client.request().multiPart("day", "day.json", edited).post(path);
    }
}
