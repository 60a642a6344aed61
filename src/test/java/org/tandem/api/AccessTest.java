package org.tandem.api;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.api.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tandem.SampleDays;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.accounts.Tokens;
import org.tandem.airport.ServiceTemplates;
import org.tandem.day.Day;
import org.tandem.day.DayClock;
import org.tandem.day.Flight;
import org.tandem.day.Kind;
import org.tandem.day.Position;
import org.tandem.dispatch.Addresses;
import org.tandem.dispatch.Days;
import org.tandem.dispatch.OpenDay;
import org.tandem.dispatch.Proposal;
import org.tandem.dispatch.Proposals;
import org.tandem.dispatch.TestClock;
import org.tandem.editing.DayForm;
import org.tandem.files.DayFile;
import org.tandem.files.TemplateFile;
import org.tandem.longterm.LongTermPlans;
import org.tandem.longterm.OpenPlan;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.Recurrence;
import org.tandem.sheets.exports.LongTermWorkbook;

/** Every route against every role, another organisation and no login. */
@QuarkusTest
class AccessTest {
    private static final Set<Role> EVERYONE = EnumSet.allOf(Role.class);
    private static final Set<Role> OFFICE = EnumSet.complementOf(EnumSet.of(Role.WORKER));
    private static final Set<Role> UPLOADERS = Set.of(Role.ADMINISTRATOR, Role.DISPATCHER, Role.UPLOADER);
    private static final Set<Role> PLANNERS = Set.of(Role.ADMINISTRATOR, Role.DISPATCHER);
    private static final Set<Role> REMEDIERS = Set.of(Role.ADMINISTRATOR, Role.DISPATCHER, Role.SUPERVISOR);

    private static final String QUERY = "?seconds=0.01&label=Test&worker=anna&visit=pills&as=started"
            + "&startMinute=600&remedy=stand-in:1:07:00" + "&balance=preference&from=2027-03-02&until=2027-03-02";

    private static final String OVERRUN =
            "{\"incidents\": [{\"type\": \"overrun\", \"visit\": \"pills\", \"minutes\": 5}]}";

    private static final String DAY = DayFile.write(DayFile.read(SampleDays.SMALL.getBytes(UTF_8))
            .with(new Flight("XA1", null, "A320", "home", null, Flight.Movement.onTime(0), false)));

    private record Route(String method, String path, Set<Role> roles, String body) {
        Route(String method, String path, Set<Role> roles) {
            this(method, path, roles, DAY);
        }
    }

    /** In an order in which each can succeed. The day is deleted last. */
    private static final List<Route> ROUTES = List.of(
            new Route("get", "/api/days", OFFICE),
            new Route("post", "/api/days", UPLOADERS),
            new Route("get", "/api/days/{id}", OFFICE),
            new Route("get", "/api/days/{id}/plan", OFFICE),
            new Route("get", "/api/days/{id}/revisions", OFFICE),
            new Route("get", "/api/days/{id}/visits/{visit}/targets", OFFICE),
            new Route("put", "/api/days/{id}/visits/{visit}/pin", PLANNERS),
            new Route("delete", "/api/days/{id}/visits/{visit}/pin", PLANNERS),
            new Route("post", "/api/days/{id}/visits/{visit}/uncover", PLANNERS),
            new Route("post", "/api/days/{id}/visits/{visit}/move", PLANNERS),
            new Route("get", "/api/days/{id}/visits/{visit}/remedies", OFFICE),
            new Route("post", "/api/days/{id}/visits/{visit}/remedies", REMEDIERS),
            new Route("put", "/api/days/{id}/visits/{visit}", PLANNERS, "{\"place\": \"home\", \"minutes\": 5}"),
            new Route("delete", "/api/days/{id}/visits/{visit}", PLANNERS),
            new Route("put", "/api/days/{id}/workers/{worker}", PLANNERS, "{\"shiftStart\": 0}"),
            new Route("delete", "/api/days/{id}/workers/{worker}", PLANNERS),
            new Route("post", "/api/days/{id}/undo", PLANNERS),
            new Route("post", "/api/days/{id}/redo", PLANNERS),
            new Route("post", "/api/days/{id}/revisions/{number}/restore", PLANNERS),
            new Route("put", "/api/days/{id}", PLANNERS),
            new Route("get", "/api/days/{id}/proposals", OFFICE),
            new Route("post", "/api/days/{id}/proposals/{proposal}/accept", PLANNERS),
            new Route("delete", "/api/days/{id}/proposals/{proposal}", PLANNERS),
            new Route("post", "/api/days/{id}/repair", PLANNERS, OVERRUN),
            new Route(
                    "post",
                    "/api/days/{id}/flight-updates",
                    PLANNERS,
                    "{\"flight\": \"XA1\", \"departure\": \"12:00\"}"),
            new Route("delete", "/api/days/{id}/repair", PLANNERS),
            new Route("put", "/api/days/{id}/publication", PLANNERS),
            new Route("get", "/api/days/{id}/publication", OFFICE),
            new Route("delete", "/api/days/{id}/publication", PLANNERS),
            new Route("post", "/api/days/{id}/marks", PLANNERS),
            new Route("get", "/api/days/{id}/marks", OFFICE),
            new Route("post", "/api/days/spreadsheets", UPLOADERS),
            new Route("get", "/api/days/{id}/exports/{file}", OFFICE),
            new Route("get", "/api/days/{id}/exports/calendar.ics", OFFICE),
            new Route("get", "/api/templates/{file}", EVERYONE),
            new Route("post", "/api/days/{id}/uploads", UPLOADERS),
            new Route("get", "/api/addresses", UPLOADERS),
            new Route("post", "/api/addresses", UPLOADERS, "{\"address\": \"Elm Road 4\", \"lat\": 1, \"lon\": 2}"),
            new Route("delete", "/api/addresses/{id}", UPLOADERS),
            new Route("get", "/api/column-mapping", UPLOADERS),
            new Route("put", "/api/column-mapping", UPLOADERS, "{}"),
            new Route("get", "/api/service-templates", OFFICE),
            new Route("put", "/api/service-templates", PLANNERS, TemplateFile.write(ServiceTemplates.USUAL)),
            new Route("delete", "/api/service-templates", PLANNERS),
            new Route("put", "/api/days/{id}/balance", PLANNERS),
            new Route("get", "/api/settings", OFFICE),
            new Route("put", "/api/settings", PLANNERS),
            new Route("get", "/api/long-term-plans", OFFICE),
            new Route("post", "/api/long-term-plans", PLANNERS),
            new Route("get", "/api/long-term-plans/{id}", OFFICE),
            new Route("put", "/api/long-term-plans/{id}", PLANNERS),
            new Route("post", "/api/long-term-plans/{id}/fill", PLANNERS),
            new Route("post", "/api/long-term-plans/{id}/pauses", PLANNERS),
            new Route("get", "/api/long-term-plans/{id}/differences", OFFICE),
            new Route("post", "/api/long-term-plans/{id}/update", PLANNERS),
            new Route("delete", "/api/long-term-plans/{id}", PLANNERS),
            new Route("get", "/api/jobs/{id}", OFFICE),
            new Route("post", "/api/jobs/{id}/stop", PLANNERS),
            new Route("get", "/api/tokens", EVERYONE),
            new Route("post", "/api/tokens", EVERYONE),
            new Route("delete", "/api/tokens/{id}", EVERYONE),
            new Route("post", "/api/days/{id}/solve", PLANNERS),
            new Route("delete", "/api/days/{id}", PLANNERS));

    @Inject
    TestAccounts users;

    @Inject
    Tokens tokens;

    @Inject
    Addresses addresses;

    @Inject
    Days days;

    @Inject
    Proposals proposals;

    @Inject
    TestClock clock;

    @Inject
    LongTermPlans longTermPlans;

    private Actor owner;
    private OpenPlan longTerm;
    private String day;
    private String job;

    @BeforeEach
    void planADay() {
        owner = users.inNewOrganisation(Role.DISPATCHER);
        Client client = Client.of(owner);
        day = client.upload(DAY);
        job = client.solve(day, "seconds=0.01");
        client.awaitEnd(job);
        Day small = DayFile.read(SampleDays.SMALL.getBytes(UTF_8)).withName("Weeks");
        longTerm = longTermPlans.add(owner, LongTermPlan.repeating(small, Recurrence.DAILY));
        clock.set("00:00");
        client.request().put(day + "/publication").then().statusCode(200);
    }

    @AfterEach
    void resetTheClock() {
        clock.reset();
    }

    @Test
    void theTableHasEveryRouteThatOpenApiDescribes() {
        Map<String, Map<String, Object>> paths =
                Client.of(owner).get("/q/openapi?format=json").getMap("paths");
        List<String> described = new ArrayList<>();
        paths.forEach((path, methods) -> methods.keySet().forEach(method -> described.add(method + " " + path)));

        assertThat(ROUTES)
                .map(route -> route.method() + " " + route.path())
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @ParameterizedTest
    @EnumSource
    void aRoleMayUseItsRoutesAndNoOthers(Role role) {
        Actor colleague = users.colleagueOf(owner, role);

        for (Route route : ROUTES) {
            Response response = send(Client.of(colleague).request(), route, colleague);

            if (route.roles().contains(role)) {
                assertThat(response.statusCode()).as("%s", route).isBetween(200, 204);
            } else {
                assertThat(problem(response, 403)).contains(role.label());
            }
        }
    }

    @Test
    void anotherOrganisationFindsNothing() {
        Client stranger = Client.of(users.inNewOrganisation(Role.ADMINISTRATOR));

        for (Route route : ROUTES) {
            if (route.path().contains("{id}")) {
                assertThat(problem(send(stranger.request(), route, owner), 404)).startsWith("There is no such");
            }
        }
        assertThat(stranger.get("/api/days").getList("")).isEmpty();
        assertThat(stranger.get("/api/long-term-plans").getList("")).isEmpty();
        assertThat(stranger.get("/api/tokens").getList("")).isEmpty();
    }

    @Test
    void noLoginGetsAChallengeAndNeverARedirect() {
        for (Route route : ROUTES) {
            Response response = send(given().redirects().follow(false), route, owner);

            problem(response, 401);
            assertThat(response.header("WWW-Authenticate")).contains("Basic", "Bearer");
        }
    }

    private Response send(RequestSpecification request, Route route, Actor tokenOwner) {
        String token = "/api/tokens/" + tokens.issue(tokenOwner, "Test").token().id();
        String path = route.path()
                .replace("/api/days/{id}", day)
                .replace("-plans/{id}", "-plans/" + longTerm.id())
                .replace("/api/jobs/{id}", job)
                .replace("/api/tokens/{id}", token)
                .replace("{visit}/remedies", "lift/remedies")
                .replace("{visit}/", "pills/")
                .replace("{visit}", "new")
                .replace("{worker}", "new")
                .replace("{file}", "visits.csv")
                .replace("{number}", "2");
        if (path.contains("{proposal}")) {
            OpenDay open = days.open(owner, UUID.fromString(day.substring(day.lastIndexOf('/') + 1)));
            Proposal waiting = proposals.propose(owner, open.id(), open.revision(), "Test", open.draft());
            path = path.replace("{proposal}", waiting.id().toString());
        }
        if (path.equals("/api/addresses/{id}")) {
            path = "/api/addresses/"
                    + addresses
                            .remember(owner, "Oak Road 1", new Position(1, 2))
                            .id();
        }
        if (path.endsWith("/spreadsheets") || path.endsWith("/uploads")) {
            SpreadsheetsResourceTest.exportOf(Client.of(owner), day, request);
        } else if (route.method().startsWith("p") && route.path().matches(".*-plans(/.id.)?")) {
            // A new plan has no table of travel times to fall back on, so it must do without places.
            LongTermPlan sent = route.method().equals("put")
                    ? longTerm.plan()
                    : LongTermPlan.repeating(
                            DayForm.empty(Kind.HOME_CARE, DayClock.UNDATED).withName("Empty"), Recurrence.DAILY);
            request.multiPart("file", "plan.xlsx", LongTermWorkbook.of(sent).content());
        } else if (route.method().startsWith("p")) {
            request.contentType("application/json").body(route.body().getBytes(UTF_8));
        }
        return request.request(route.method(), path + QUERY);
    }
}
