package org.tandem.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.tandem.api.Client.problem;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import jakarta.ws.rs.WebApplicationException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tandem.accounts.Role;
import org.tandem.accounts.TestAccounts;
import org.tandem.files.DayFile;

@QuarkusTest
class ProblemsTest {
    @Inject
    TestAccounts users;

    private Client client;

    @BeforeEach
    void logIn() {
        client = Client.of(users.inNewOrganisation(Role.DISPATCHER));
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api, 404",
        "GET, /api/nothing, 404",
        "GET, /api/days/17, 404",
        "GET, /api/days/17/nothing, 404",
        "GET, /api/jobs/00000000-0000-0000-0000-000000000000, 404",
        "PUT, /api/days, 405",
        "GET, /api/days/17/solve, 405",
        "POST, /api/tokens, 400"
    })
    void aWrongRequestIsAProblem(String method, String path, int status) {
        assertThat(problem(client.request().request(method, path), status)).endsWith(".");
    }

    @Test
    void askingForAnythingButJsonIsAProblem() {
        problem(client.request().accept("text/csv").get("/api/days"), 406);
    }

    @Test
    void aBodyThatAnnouncesTooMuchIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout(60_000);
            String head = "POST /api/days HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000000000\r\nAuthorization: ";
            socket.getOutputStream().write((head + client.authorization() + "\r\n\r\n").getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 413")
                    .contains("application/problem+json", "A file may have at most");
        }
    }

    @Test
    void aBodyThatTurnsOutTooLargeIsRefused() {
        InputStream body = new ByteArrayInputStream(new byte[DayFile.MAX_BYTES + 1]);

        Throwable refusal = catchThrowableOfType(WebApplicationException.class, () -> Upload.read(body));

        assertThat(refusal).extracting("response.status").isEqualTo(413);
    }
}
