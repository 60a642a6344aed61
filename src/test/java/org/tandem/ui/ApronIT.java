package org.tandem.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.tandem.RunningTandem;
import org.tandem.SharedDemo;
import org.tandem.api.Client;

/** A handling company's day, from its flight schedule to its supervisor, on a date that no other test uses. */
class ApronIT {
    private static final String DATE = "2093-06-08";
    private static final String FLIGHTS = """
            Flight No,Type,Gate,STA,STD
            QZ1,E190,A1,08:00,09:00
            QZ2,E190,A2,,11:00
            QZ3,E190,A3,13:00,
            """;
    private static final String TEAMS = """
            team,members,skills,shift start,shift end
            Ramp,"Nora, Ole",baggage|pushback,06:00,16:30
            Cabin,Pia,cleaning|catering|fuelling,06:00,16:00
            Relief,Ravi,cleaning|catering|fuelling,15:00,23:00
            """;
    private static final String TRAVEL = "from,to,minutes\nA1,A2,2\nA1,A3,3\nA2,A3,2\n";
    private static final Pattern HOME_CARE = Pattern.compile("(?i)\\b(carer|client|visit)");

    /** All that can be read or heard on the page: its text, and its titles, labels and placeholders. */
    private static final String WORDS = """
            () => [document.body.textContent, ...[...document.body.querySelectorAll('*')].flatMap(
                element => ['title', 'aria-label', 'placeholder'].map(name => element.getAttribute(name)))].join(' ')""";

    private final RunningTandem tandem = SharedDemo.server();
    private final Client api = Client.of(tandem, Client.basic("dispatcher", "demo"));

    @AutoClose
    private final Tab tab = Chromium.shared().open(tandem).logIn("dispatcher", "demo");

    private final Keyboard keys = tab.page.keyboard();

    @Test
    void fromAScheduleToTheFlightsAtRisk() {
        String day = uploadTheSchedule();
        readTheTurnarounds();
        enterNewsOfFlights();
        readTheForms();
        watchAsASupervisor(day);
        editATemplate();
        tab.page.navigate(tandem.url("/sheets/" + day));
        assertThat(tab.find(".sheet:has(h1:text-is('Ramp'))"))
                .containsText(Pattern.compile("Nora, Ole.*Flight and task.*QZ3 unloading", Pattern.DOTALL));
        expectTheTradesWords();
        api.request().delete("/api/days/" + day).then().statusCode(204);
    }

    private String uploadTheSchedule() {
        tab.button("Upload").click();
        tab.find("vaadin-upload input[type=file]").setInputFiles(new FilePayload[] {
            csv("Flights " + DATE, FLIGHTS), csv("teams", TEAMS), csv("travel", TRAVEL)
        });
        assertThat(tab.find(".upload-dialog .status")).hasText("12 tasks for 3 teams");
        tab.button("Import and plan").click();
        assertThat(tab.dayName()).containsText(DATE);
        assertThat(tab.figure("Covered")).hasText("12");
        assertThat(tab.button("Optimise")).isVisible();
        return tab.page.url().substring(tab.page.url().lastIndexOf('/') + 1);
    }

    private void readTheTurnarounds() {
        tab.button("Flights").click();
        tab.button("Demand").click();
        assertThat(tab.find(".row.flight")).hasCount(3);
        assertThat(tab.find(".strip .name"))
                .hasText(new String[] {"Baggage", "Catering", "Cleaning", "Fuelling", "Pushback"});
        expectFlight("QZ1", "stand A1. Arrives 08:00. Departs 09:00. \\d+ min to spare");
        assertThat(tab.blocks("QZ1-pushback")).hasAttribute("aria-label", Pattern.compile("Ramp"));
        expectTheTradesWords();
    }

    private void enterNewsOfFlights() {
        // By then the cabin team has gone home, so the relief must take over.
        tab.blocks("QZ3-cleaning").click();
        answer("d", "Arrives", "+180");
        expectFlight("QZ3", "Arrives 16:00, 3 h late");
        assertThat(tab.find("tandem-proposal li")).containsText(new String[] {"goes to Relief"});
        assertThat(tab.find(".flight .visit.proposed"))
                .hasAttribute("aria-label", Pattern.compile("QZ3 cleaning.*Relief"));
        expectTheTradesWords();
        tab.button("Accept").click();
        assertThat(tab.find("tandem-proposal")).hasCount(0);

        flight("QZ2").click();
        answer("s", "New stand", "a1");
        expectFlight("QZ2", "stand A1");

        choose("Incident", "A flight is cancelled…");
        assertThat(tab.page.getByLabel("Flight", exactly())).isFocused();
        tab.page.getByLabel("Flight", exactly()).fill("qz2");
        tab.page
                .getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("QZ2"))
                .click();
        tab.button("Cancel the flight").click();
        assertThat(flight("QZ2")).containsText("Cancelled");
        assertThat(tab.blocks("QZ2-fuelling")).hasCount(0);
    }

    private void readTheForms() {
        tab.blocks("QZ1-pushback").click();
        tab.button("More").click();
        assertThat(tab.find("tandem-menu")).containsText("QZ1 is delayed");
        expectTheTradesWords();
        keys.press("Escape");
        tab.button("Edit").click();
        readAndClose(tab.page.getByLabel("Flight", exactly()));
        choose("Edit day", "Lists of everything…");
        readAndClose(tab.find(".list-dialog vaadin-grid").getByText("QZ1-loading"));
        choose("Incident", "An urgent task has come in…");
        readAndClose(tab.page.getByLabel("Must start by"));

        tab.page.getByLabel("Search", exactly()).fill("ravi");
        keys.press("Enter");
        tab.button("Edit").click();
        tab.page.getByLabel("Members").fill("Ravi, Sol");
        expectTheTradesWords();
        tab.button("Save").click();
        assertThat(tab.find("tandem-details")).containsText("Ravi, Sol");
    }

    private void watchAsASupervisor(String day) {
        try (Tab watch = Chromium.shared().open(tandem).logIn("supervisor", "demo")) {
            watch.find(".overview-links").getByText("Flights at risk").click();
            assertThat(watch.find(".overview-links [aria-current=page]")).hasText("Flights at risk");
            for (String field : List.of("Last day", "First day")) {
                watch.find("input[aria-label='" + field + "']").fill(DATE);
                watch.page.keyboard().press("Enter");
            }
            assertThat(watch.find(".watch-list h3"))
                    .hasText(new Pattern[] {Pattern.compile(DATE), Pattern.compile(DATE)});

            api.request()
                    .body("{\"flight\": \"QZ1\", \"departure\": \"18:00\"}")
                    .post("/api/days/" + day + "/flight-updates")
                    .then()
                    .statusCode(200);
            expectFlight("QZ1", "Departs 18:00.*At risk: No team has the loading");
            assertThat(tab.find("[data-skill=pushback] .who")).containsText("1 short");
            assertThat(watch.find("[aria-label='Missing teams']"))
                    .containsText(Pattern.compile("17:55–18:05\\s*1 team with pushback"));
            Assertions.assertThat((String) watch.page.evaluate(WORDS)).doesNotContainPattern(HOME_CARE);
            watch.find("[aria-label='Flights at risk']").getByText("QZ1").click();
            assertThat(watch.find(".flight .who[aria-selected=true]")).containsText("QZ1");
        }
    }

    /** For an airline that no other test knows. */
    private void editATemplate() {
        tab.chooseFromMenu("Service templates");
        tab.button("Copy for an airline").first().click();
        tab.page.getByLabel("Airline", exactly()).fill("QZ");
        Locator teams = tab.find(".service-teams input").first();
        teams.fill("0");
        tab.button("Save").click();
        assertThat(tab.find(".service-teams[invalid]")).containsText("Give from 1");
        teams.fill("2");
        assertThat(tab.find(".template-top .turnaround")).containsText("2 × baggage, 5 min");
        tab.button("Save").click();
        assertThat(tab.find("section[aria-label='Regional, QZ']")).containsText("2 × baggage, 5 min");
        tab.button("Reset to the built-in templates…").click();
        tab.button("Reset").click();
        assertThat(tab.find("section[aria-label='Regional, QZ']")).hasCount(0);
    }

    private void answer(String key, String field, String text) {
        keys.press(key);
        assertThat(tab.page.getByLabel(field, exactly())).isFocused();
        keys.type(text + "\n");
        assertThat(tab.find("vaadin-dialog-overlay")).hasCount(0);
    }

    private void choose(String menu, String item) {
        tab.button(menu).click();
        tab.find("tandem-menu").getByText(item).click();
    }

    private void readAndClose(Locator content) {
        assertThat(content).isVisible();
        expectTheTradesWords();
        tab.button("Close").click();
        assertThat(tab.find("vaadin-dialog-overlay")).hasCount(0);
    }

    private void expectTheTradesWords() {
        Assertions.assertThat((String) tab.page.evaluate(WORDS)).doesNotContainPattern(HOME_CARE);
    }

    private void expectFlight(String id, String words) {
        assertThat(flight(id)).hasAttribute("aria-label", Pattern.compile(words));
    }

    private Locator flight(String id) {
        return tab.find("[data-flight=" + id + "] .who");
    }

    private static Page.GetByLabelOptions exactly() {
        return new Page.GetByLabelOptions().setExact(true);
    }

    private static FilePayload csv(String name, String text) {
        return new FilePayload(name + ".csv", "text/csv", text.getBytes(UTF_8));
    }
}
