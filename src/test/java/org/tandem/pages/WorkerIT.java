package org.tandem.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tandem.RunningTandem;
import org.tandem.SampleDays;
import org.tandem.SharedDemo;
import org.tandem.api.Client;
import org.tandem.ui.Chromium;
import org.tandem.ui.Tab;

class WorkerIT {
    @Test
    void aWorkersMarksReachTheBoardAndASlipIsTakenBack() {
        Chromium chromium = Chromium.shared();
        RunningTandem tandem = SharedDemo.server();
        Client script = Client.of(tandem, Client.basic("dispatcher", "demo"));
        // Yesterday, so that no other test's board opens on it.
        String day = script.upload(SampleDays.SMALL.replace(
                "2027-03-01", LocalDate.now(ZoneOffset.UTC).minusDays(1).toString()));
        script.awaitEnd(script.solve(day, "seconds=0.1"));
        script.request().put(day + "/publication").then().statusCode(200);

        try (Tab board = chromium.open(tandem).logIn("dispatcher", "demo");
                Tab phone = chromium.open(tandem).logIn("anna", "demo")) {
            board.page.navigate(tandem.url(day.replace("/api", "")));
            assertThat(board.blocks("pills")).isVisible();
            phone.page.setViewportSize(360, 740);
            assertThat(phone.find("h1")).containsText("Anna Holm");
            phone.page.navigate(tandem.url(day.replace("/api/days", "/me")));
            assertThat(phone.find("article time")).hasText("07:05–07:15");

            phone.button("Started").dblclick();
            assertThat(board.blocks("pills"))
                    .hasAccessibleName(Pattern.compile("running over", Pattern.CASE_INSENSITIVE));

            phone.button("Done").click();
            assertThat(board.blocks("pills")).hasAccessibleName(Pattern.compile("done", Pattern.CASE_INSENSITIVE));

            phone.button("Not done after all").click();
            assertThat(phone.button("Done")).isEnabled();
            assertThat(board.blocks("pills"))
                    .hasAccessibleName(Pattern.compile("running over", Pattern.CASE_INSENSITIVE));
        }
        script.request().delete(day).then().statusCode(204);
    }
}
