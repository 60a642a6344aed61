package org.tandem.ui.overview;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tandem.RunningTandem;
import org.tandem.SharedDemo;
import org.tandem.TightDay;
import org.tandem.api.Client;
import org.tandem.ui.Chromium;
import org.tandem.ui.Tab;

/** A supervisor's round, on a date that no other test uses. */
class OverviewIT {
    private static final String DATE = "2091-05-07";

    private final RunningTandem tandem = SharedDemo.server();

    private static void chooseTheDate(Tab tab) {
        for (String field : List.of("Last day", "First day")) {
            Locator input = tab.find("input[aria-label='" + field + "']");
            input.fill(DATE);
            input.press("Enter");
        }
    }

    @Test
    void aSupervisorSeesUncoveredWorkArriveRemediesItAndReadsTheCharts() {
        Client dispatcher = Client.of(tandem, Client.basic("dispatcher", "demo"));
        try (Tab tab = Chromium.shared().open(tandem).logIn("supervisor", "demo")) {
            Locator items = tab.find(".backlog li");
            assertThat(items.first()).isVisible();
            chooseTheDate(tab);
            assertThat(tab.find(".empty-state")).containsText("No days between these dates");

            String day = dispatcher.upload(TightDay.on(DATE));
            assertThat(tab.find(".notes")).containsText("for want of a plan");
            dispatcher
                    .request()
                    .post(day + "/visits/wash/move?worker=anna&startMinute=480")
                    .then()
                    .statusCode(200);
            assertThat(items)
                    .containsText(Pattern.compile(
                            "Priority 2.*Finn <b>.*North.*Anna, who could take it, is too busy.*08:30–08:50"));

            items.click();
            tab.button("Apply: Widen the window by 20 min, to start by 09:05").click();
            assertThat(tab.find(".applied")).containsText("Anna takes it at 09:05.");
            assertThat(tab.find(".notes")).containsText("Everything in these plans is covered.");
            tab.button("Undo").click();
            assertThat(items).hasCount(1);

            tab.find(".overview-filters vaadin-select").click();
            tab.option("South").click();
            assertThat(items).hasCount(0);
            tab.find(".overview-filters vaadin-select").click();
            tab.option("All teams").click();
            items.click();
            tab.page.getByText("Open on the board").click();
            assertThat(tab.find("tandem-tray [aria-pressed=true]")).containsText("Finn <b>");

            tab.chooseFromMenu("Uncovered work and charts");
            tab.find(".overview-links").getByText("Charts").click();
            assertThat(tab.find("tandem-charts svg")).hasCount(4);
            chooseTheDate(tab);
            assertThat(tab.find("tandem-charts tbody tr")).containsText(new String[] {"50.0%"});
            assertThat(tab.find("tandem-charts tbody tr")).hasCount(1);
            dispatcher.request().delete(day).then().statusCode(204);
            assertThat(tab.find(".empty-state")).containsText("No plans between these dates");
        }
    }
}
