package org.tandem.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.api.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandem.SampleDays;
import org.tandem.SharedData;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;

@QuarkusTest
class DaysResourceTest {
    private static final byte[] SMALL = SampleDays.SMALL.getBytes(UTF_8);

    @Inject
    TestAccounts users;

    private Actor dispatcher;
    private Client client;

    @BeforeEach
    void logIn() {
        dispatcher = users.inNewOrganisation(Role.DISPATCHER);
        client = Client.of(dispatcher);
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/x-www-form-urlencoded", "text/plain", "application/gzip"})
    void aDayComesBackAsItWasSentWhateverItsContentType(String type) {
        Response created = client.request()
                .config(RestAssured.config()
                        .encoderConfig(EncoderConfig.encoderConfig().encodeContentTypeAs(type, ContentType.BINARY)))
                .contentType(type)
                .body(SMALL)
                .post("/api/days");

        assertThat(created.statusCode()).isEqualTo(201);
        assertThat(created.header("Location"))
                .endsWith("/api/days/" + created.jsonPath().getString("id"));
        assertThat(client.bytes(created.header("Location"))).isEqualTo(SMALL);
    }

    @Test
    void aGzippedSolomonInstanceBecomesADayFile() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("""
                    TINY

                    VEHICLE
                    NUMBER     CAPACITY
                      2         200

                    CUSTOMER
                    CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

                        0      0         0          0          0       1000          0
                        1      3         4         10        100        200         90
                    """.getBytes(UTF_8));
        }

        JsonPath day = client.get(client.post(packed.toByteArray()).header("Location"));

        assertThat(day.getString("format")).isEqualTo("tandem-day/1");
        assertThat(day.getList("workers.id")).containsExactly("v1", "v2");
    }

    @Test
    void anHhcrspInstanceIsStored() throws IOException {
        byte[] instance = Files.readAllBytes(SharedData.path("hhcrsp/A1.json.gz"));

        JsonPath day = client.get(client.post(instance).header("Location"));

        assertThat(day.getList("visits.id", String.class)).isNotEmpty().allMatch(id -> id.contains("/"));
    }

    @Test
    void aBadFileGetsAllItsMistakesAndStoresNothing() {
        String bad = SampleDays.SMALL
                .replace("\"shiftEnd\"", "\"shiftEnds\"")
                .replace("\"minutes\": 10", "\"minutes\": -10")
                .replace("\"lift\", \"place\": \"home\"", "\"lift\", \"place\": \"hom\"");

        Response response = client.post(bad.getBytes(UTF_8));

        assertThat(problem(response, 400)).contains("workers[0]", "shiftEnd", "visits[0].minutes", "visits[1].place");
        assertThat(response.jsonPath().getList("mistakes.where")).hasSize(3);
        assertThat(users.rows("days", dispatcher) + users.rows("documents", dispatcher))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "id;client"})
    void whatIsNoDayFileIsRefused(String body) {
        assertThat(problem(client.post(body.getBytes(UTF_8)), 400)).isNotBlank();
    }

    @Test
    void aSolveGivesAPlanAsANewRevision() {
        String day = client.upload(SampleDays.SMALL);
        assertThat(problem(client.request().get(day + "/plan"), 404)).contains("no plan yet");

        JsonPath job = client.awaitEnd(client.solve(day, "seconds=3600&seed=7"));

        assertThat(job.getMap(""))
                .containsAllEntriesOf(Map.of("state", "done", "seed", 7, "baseRevision", 1, "resultRevision", 2));
        JsonPath plan = client.get(day + "/plan");
        assertThat(plan.getDouble("cost")).isEqualTo(1_000_010);
        assertThat(plan.getString("status")).isEqualTo("optimal");
        assertThat(plan.getList("uncovered.reason")).containsExactly("NO_SKILL");
        JsonPath revisions = client.get(day + "/revisions");
        assertThat(revisions.getList("change")).containsExactly("solve", "upload");
        assertThat(revisions.getList("author")).containsOnly(dispatcher.name());
        assertThat(client.get("/api/days").getInt("[0].plan.uncoveredVisits")).isEqualTo(1);
    }

    @Test
    void daysAreListedLatestFirst() {
        client.upload(SampleDays.SMALL);
        client.upload(SampleDays.hard());

        JsonPath list = client.get("/api/days");

        assertThat(list.getList("name")).containsExactly("Hard", "Nørrebro <b>");
        assertThat(list.getMap("[1]"))
                .containsAllEntriesOf(
                        Map.of("date", "2027-03-01", "kind", "home-care", "workers", 1, "visits", 2, "revision", 1));
    }

    @Test
    void stopKeepsTheBestPlan() {
        String day = client.upload(SampleDays.hard());
        String job = client.solve(day, "seconds=3600&method=search");
        double seen = client.awaitPlan(job);

        client.request().post(job + "/stop").then().statusCode(202);

        assertThat(client.awaitEnd(job).getString("state")).isEqualTo("cancelled");
        assertThat(client.get(day + "/plan").getDouble("cost")).isLessThanOrEqualTo(seen);
    }

    @Test
    void aChangeAgainstAStaleRevisionIsRefused() {
        String day = client.upload(SampleDays.SMALL);
        client.awaitEnd(client.solve(day, "seconds=0.1&revision=1"));

        assertThat(problem(client.request().post(day + "/solve?revision=1"), 409))
                .contains("Revision 1");
        problem(client.request().delete(day + "?revision=1"), 409);

        client.request().delete(day + "?revision=2").then().statusCode(204);
        problem(client.request().get(day), 404);
    }

    @ParameterizedTest
    @CsvSource({
        "seconds=soon,1",
        "seconds=0,1",
        "seconds=-1,1",
        "seconds=3601,1",
        "seconds=NaN,1",
        "seconds=x&method=best&clustering=some,3",
        "seconds=x&seed=1.5&revision=99999999999,3"
    })
    void malformedParametersAreAllNamed(String query, int mistakes) {
        Response response = client.request().post(client.upload(SampleDays.SMALL) + "/solve?" + query);

        assertThat(problem(response, 400)).startsWith("seconds: ");
        assertThat(response.jsonPath().getList("mistakes")).hasSize(mistakes);
    }
}
