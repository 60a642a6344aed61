package org.tandem.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tandem.api.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.Cookie;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tandem.SampleDays;
import org.tandem.accounts.Actor;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;

@QuarkusTest
class LoginTest {
    private static final String SESSION = "tandem-session";

    @Inject
    TestAccounts users;

    private Actor user;

    @BeforeEach
    void addUser() {
        user = users.inNewOrganisation(Role.DISPATCHER);
    }

    @Test
    void healthNeedsNoLogin() {
        assertThat(browser().get("/q/health/ready").jsonPath().getString("status"))
                .isEqualTo("UP");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Basic", "Basic !!!", "Basic bm9jb2xvbg==", "Basic YWRtaW46", "Bearer tandem_unknown", "Digest x"
            })
    void malformedCredentialsAreChallenged(String header) {
        problem(Client.withHeader(header).request().get("/api/days"), 401);
    }

    @Test
    void aWrongPasswordIsChallenged() {
        problem(Client.withHeader(Client.basic(user.name(), "wrong")).request().get("/api/days"), 401);
    }

    @Test
    void aTokenActsAsItsUserUntilItIsRevoked() {
        JsonPath issued = issueToken();
        Client script = Client.withHeader("Bearer " + issued.getString("token"));

        String day = script.upload(SampleDays.SMALL);
        assertThat(script.get(day + "/revisions").getList("author")).containsExactly(user.name());
        assertThat(script.get("/api/tokens").getMap("[0]")).containsOnlyKeys("id", "label", "createdAt", "revokedAt");
        problem(script.request().post("/api/tokens?label=Another"), 403);

        Client.of(user)
                .request()
                .delete("/api/tokens/" + issued.getString("id"))
                .then()
                .statusCode(204);
        problem(script.request().get(day), 401);
    }

    @Test
    void theFormGivesAGuardedCookieThatOpensPagesButNotTheApi() {
        Cookie cookie = logIn(TestAccounts.PASSWORD).detailedCookie(SESSION);
        Response board = browser().cookie(SESSION, cookie.getValue()).get("/");

        assertThat(board.statusCode()).isEqualTo(200);
        assertThat(List.of(cookie, board.detailedCookie("JSESSIONID"))).allSatisfy(each -> {
            assertThat(each.isHttpOnly()).isTrue();
            assertThat(each.getSameSite()).isEqualToIgnoringCase("Lax");
        });
        problem(browser().cookie(SESSION, cookie.getValue()).get("/api/days"), 401);
    }

    @Test
    void aWrongPasswordLeadsBackToTheForm() {
        Response response = logIn("wrong");

        assertThat(response.header("Location")).endsWith("/login?error");
        assertThat(response.cookie(SESSION)).isNullOrEmpty();
    }

    @Test
    void aPageLeadsToTheLoginAndOnlyAPageIsReturnedTo() {
        Response page = browser().accept("text/html").get("/days");
        Response icon = browser().accept("image/*").get("/favicon.ico");

        assertThat(page.header("Location")).endsWith("/login");
        assertThat(page.cookie("tandem-return")).endsWith("/days");
        assertThat(icon.header("Location")).endsWith("/login");
        assertThat(icon.cookies()).isEmpty();
    }

    @Test
    void aPasswordThatABrowserRepeatsForAnotherSiteIsIgnored() {
        problem(Client.of(user).request().header("Sec-Fetch-Site", "cross-site").post("/api/tokens?label=x"), 401);
    }

    @Test
    void aDisabledUserLosesPasswordTokenAndSession() {
        Client script = Client.withHeader("Bearer " + issueToken().getString("token"));
        String session = logIn(TestAccounts.PASSWORD).cookie(SESSION);

        users.disable(user);

        problem(Client.of(user).request().get("/api/days"), 401);
        problem(script.request().get("/api/days"), 401);
        assertThat(browser().cookie(SESSION, session).get("/").header("Location"))
                .endsWith("/login");
    }

    private JsonPath issueToken() {
        return Client.of(user)
                .request()
                .post("/api/tokens?label=Nightly")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
    }

    private Response logIn(String password) {
        return browser()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParam("j_username", user.name())
                .formParam("j_password", password)
                .post("/j_security_check");
    }

    private static RequestSpecification browser() {
        return given().redirects().follow(false);
    }
}
