package org.tandem.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.tandem.RunningTandem;
import org.tandem.SharedData;
import org.tandem.files.DayFile;
import org.tandem.files.PlanFile;

/** Days of every shape, from the upload to the board, on a server that starts empty. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UploadedDaysIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static Chromium chromium;

    @AutoClose
    private static RunningTandem tandem;

    private static Path maps;

    @AutoClose
    private Tab tab;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        chromium = Chromium.shared();
        maps = Files.createDirectories(folder.resolve("maps"));
        tandem = RunningTandem.serve(folder);
    }

    @BeforeEach
    void logIn() {
        tab = chromium.open(tandem).logIn("admin", RunningTandem.ADMIN_PASSWORD);
    }

    @Test
    @Order(1)
    void startsEmptyListsEveryMistakeOfABadFileAndTakesADroppedGoodOne() throws IOException {
        assertThat(tab.find(".empty-state")).containsText("No days yet");
        tab.upload("bad.json", """
                {"format": "tandem-day/1", "name": "Bad", "places": [{"id": "a"}], "travel": {"car": [[0]]},
                 "workers": [{"id": "ann", "shiftStart": "7 o'clock"}],
                 "visits": [{"id": "lift", "place": "%s", "minutes": 5, "priorty": 2}]}
                """.formatted(MARKUP));

        Locator mistakes = tab.find(".mistakes li");
        assertThat(mistakes).hasCount(3);
        assertThat(mistakes.filter(new Locator.FilterOptions().setHasText("workers[0].shiftStart")))
                .isVisible();
        assertThat(tab.find(".mistakes")).containsText(MARKUP);
        assertThat(tab.find(".mistakes")).containsText("priority");
        assertThat(tab.find(".mistakes")).containsText("Nothing was stored");

        tab.button("Cancel").click();
        tab.drop("apron.json");
        assertThat(tab.dayName()).hasText("Apron");
    }

    @Test
    void sharesTheSelectionBetweenTheGanttTheMapAndTheTray() throws IOException {
        tab.uploadDay("linked.json", "Linked " + MARKUP);
        tab.optimiseUntilCovered(2);
        assertThat(tab.find("tandem-map .credit")).containsText("Straight lines");
        tab.awaitPaint("overlay");

        tab.blocks("lift").first().click();
        assertThat(tab.find("tandem-gantt [data-visit=lift][aria-selected=true]"))
                .hasCount(2);
        assertThat(tab.find(".links .seat")).hasCount(1);
        assertThat(tab.find(".links .dependency")).hasCount(1);
        assertThat(tab.find(".lines .window")).hasCount(2);
        assertThat(tab.find("tandem-details")).containsText("starts 3 h to 4 h after the start of this visit");
        assertThat(tab.find("tandem-map .flag")).hasText("Client " + MARKUP);

        Locator item = tab.find("tandem-tray [data-visit=insulin]");
        assertThat(item).containsText("Skill missing");
        item.click();
        assertThat(tab.blocks("insulin")).hasAttribute("aria-selected", "true");
        assertThat(tab.find("tandem-map .flag")).hasText("insulin");

        BoundingBox place = tab.find("tandem-map .ring:not(.related)").boundingBox();
        tab.page.keyboard().press("Escape");
        assertThat(item).hasAttribute("aria-pressed", "false");
        tab.page.mouse().click(place.x + place.width / 2, place.y + place.height / 2);
        assertThat(item).hasAttribute("aria-pressed", "true");

        tab.page.keyboard().press("Escape");
        tab.find("tandem-gantt .scroller").press("ArrowDown");
        assertThat(tab.find("tandem-details h2")).hasText("Ann " + MARKUP);
        assertThat(tab.find("tandem-map .stop")).hasCount(2);
        tab.page.keyboard().press("ArrowRight");
        assertThat(tab.find("tandem-details h2")).hasText("Client " + MARKUP);

        BoundingBox home = tab.find("tandem-map .ring:not(.related)").boundingBox();
        tab.page.mouse().move(home.x + home.width / 2, home.y + home.height / 2);
        assertThat(tab.find(".leaflet-tooltip").last()).containsText("Client " + MARKUP + " · Ann " + MARKUP);
        assertThat(tab.find("img[src=x]")).hasCount(0);
    }

    @Test
    void showsTheSitesClockOnTheNightThatItGoesBack() throws IOException {
        tab.page.clock().setFixedTime(Instant.parse("2027-10-31T03:10:00Z").toEpochMilli());
        tab.page.reload();
        tab.uploadDay("night.json", "Night");
        tab.optimiseUntilCovered(2);

        assertThat(tab.blocks("before")).hasAttribute("aria-label", "before, 23:30–00:10");
        assertThat(tab.blocks("across")).hasAttribute("aria-label", "across, 02:45–02:15");
        assertThat(tab.find(".tick:has(small)")).containsText(new String[] {"Sun 31 Oct", "Clocks back"});
        assertThat(tab.find(".tick time:text-is('02:00')")).hasCount(2);
        assertThat(tab.find(".axis .now")).hasText("04:10");

        tab.uploadDay("apron.json", "Apron");
        assertThat(tab.find("tandem-gantt .corner")).containsText("Teams");
        assertThat(tab.find(".axis .now")).hasCount(0);
    }

    @Test
    void givesTheGanttTheRoomWithoutCoordinatesAndZooms() throws IOException {
        tab.uploadDay("apron.json", "Apron");
        assertThat(tab.find(".empty-state")).containsText("1 task for 1 team");
        tab.optimiseUntilCovered(1);
        assertThat(tab.find("tandem-tray")).containsText("Every task is covered");
        assertThat(tab.find("tandem-map")).hasCount(0);
        assertTrue(tab.find("tandem-gantt").boundingBox().width > 1000);

        double fitted = tab.blocks("unload").boundingBox().width;
        tab.button("Zoom in (+)").click();
        assertTrue(tab.blocks("unload").boundingBox().width > 1.5 * fitted);
        tab.button("Fit the day (0)").click();
        assertEquals(fitted, tab.blocks("unload").boundingBox().width, 0.5);
    }

    @Test
    void switchesDownloadsAndDeletes() throws IOException {
        tab.uploadDay("spare.json", "Spare");
        tab.optimiseUntilCovered(1);
        tab.uploadDay("apron.json", "Apron");
        tab.find(".day-picker").click();
        tab.option("Spare").click();
        assertThat(tab.blocks("only")).isVisible();

        assertEquals("Spare", DayFile.read(download("day")).name());
        assertEquals(
                "ann",
                PlanFile.read(download("plan")).schedule().routes().get(0).worker());

        String address = tab.page.url();
        tab.chooseFromMenu("Delete this day…");
        tab.button("Delete").click();
        assertThat(tab.page).not().hasURL(address);
        tab.page.navigate(address);
        assertThat(tab.find(".empty-state")).containsText("There is no such day");
    }

    @Test
    void drawsADayAtRealAddressesAlongTheRoads() throws IOException {
        Path map = SharedData.path("maps/karlsruhe-kirchfeld.osm.pbf");
        Files.copy(map, maps.resolve(map.getFileName()));
        List<String> pushes = new ArrayList<>();
        tab.page.onWebSocket(socket -> socket.onFrameReceived(frame -> pushes.add(frame.text())));
        tab.page.reload();

        tab.uploadDay("kirchfeld.json", "Kirchfeld");
        assertThat(tab.find(".mistakes li")).containsText(new String[] {"absent"});
        tab.button("Close").click();
        tab.optimiseUntilCovered(3);

        tab.awaitPaint("backdrop");
        assertThat(tab.find("tandem-map .credit")).containsText("OpenStreetMap");
        assertThat(tab.find("tandem-map .credit")).not().containsText("Straight lines");
        Pattern legWithBends = Pattern.compile("newLegs.*?line\\W+(-?\\d+,){10}");
        assertTrue(legWithBends.matcher(String.join("", pushes)).find(), "No leg came with the bends of a road");
        tab.button("Zoom the map in").click();
        assertThat(tab.find("tandem-map .street-name span").first()).isVisible();
    }

    private byte[] download(String content) throws IOException {
        Download download = tab.page.waitForDownload(() -> tab.chooseFromMenu("Download the " + content + " file"));
        assertEquals("spare-" + content + ".json", download.suggestedFilename());
        return Files.readAllBytes(download.path());
    }
}
