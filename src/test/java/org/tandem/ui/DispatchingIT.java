package org.tandem.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Clock;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.MouseButton;
import java.io.IOException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tandem.SharedDemo;
import org.tandem.ui.Chart.Point;

/**
 * Changing a plan by hand. At first Ann has Karen's wash at 07:30 and, with Cy, Ove's lift at 09:00. Bo has Inga's meal
 * at 07:30 and Ove's pills an hour after the lift. Nobody can give Sigrid her insulin.
 */
class DispatchingIT {
    @AutoClose
    private final Tab tab = Chromium.shared().open(SharedDemo.server());

    private final Chart chart = new Chart(tab);
    private final Keyboard keys = tab.page.keyboard();
    private final Locator tip = tab.find("tandem-tip");

    @BeforeEach
    void planTheDay() throws IOException {
        tab.logIn("dispatcher", "demo").uploadDay("moves.json", "Moves");
        tab.optimiseUntilCovered(4);
        chart.expect("Ann", "wash", "07:30");
    }

    @Test
    void dragsWithTheMouseMakesRoomAndAppliesARemedy() {
        chart.carry(chart.gripOf("Ann", "lift"), chart.spot("Ann", "10:00"));
        assertThat(tab.find(".targets.unlit[data-worker=bo]")).hasText("Lacks hoist");
        assertThat(tip).containsText(Pattern.compile("Ann, 10:00–10:30\\s+same travel · with Cy · shifts 1 visit"));
        assertThat(tab.find("[data-ghost=lift]")).hasCount(2);
        assertThat(tab.find("[data-ghost=pills]")).isVisible();
        tab.page.mouse().up();
        chart.expect("Cy", "lift", "10:00");
        chart.expect("Bo", "pills", "11:00");

        chart.carry(chart.gripOf("Ann", "wash"), chart.spot("Bo", "12:00"));
        assertThat(tip).containsText("+20 min travel");
        keys.press("Escape");
        tab.page.mouse().up();
        chart.drag(chart.gripOf("Ann", "wash"), Chart.middleOf(tab.find("tandem-tray")));
        assertThat(tab.figure("Covered")).hasText("3");
        chart.drag(
                Chart.middleOf(tab.find("tandem-tray [data-visit=wash]")),
                Chart.middleOf(chart.row("Cy").locator(".who")));
        chart.expect("Cy", "wash", "07:30");
        chart.drag(
                Chart.middleOf(tab.find("tandem-map .flag")),
                Chart.middleOf(chart.row("Ann").locator(".who")));
        chart.expect("Ann", "wash", "07:30");

        chart.drag(chart.gripOf("Ann", "wash"), chart.spot("Bo", "07:30"));
        assertThat(tip).containsText("Bo is busy with Inga at 07:30");
        tab.button("Make room").click();
        assertThat(tab.find("tandem-proposal li")).containsText(new String[] {"moves from Ann to Bo"});
        chart.expect("Bo", "wash", "07:30");
        assertThat(tab.find(".former [data-was=Karen]")).isVisible();
        tab.button("Current").click();
        chart.expect("Ann", "wash", "07:30");
        tab.button("Accept").click();
        assertThat(tab.find("tandem-proposal")).hasCount(0);
        chart.expect("Bo", "wash", "07:30");
        assertThat(tab.figure("Covered")).hasText("4");

        tab.find("tandem-tray [data-visit=insulin]").click();
        tab.button("Ways to cover it").click();
        tab.find(".ways li:has-text('stand-in') vaadin-button").click();
        assertThat(tab.find("tandem-tray")).containsText("Every visit is covered");
        assertThat(tab.find(".rows .row")).hasCount(4);
        assertThat(tab.find(".rows [data-visit=insulin]")).hasAttribute("aria-selected", "true");
    }

    @Test
    void worksByKeysAndByTouch() {
        keys.press("/");
        keys.type("elm");
        press("Enter", "Escape", "Space");
        assertThat(tab.find(".spoken")).containsText("Karen. Fits with 3 carers");
        press("ArrowDown", "ArrowDown", "ArrowRight");
        assertThat(tab.find(".spoken")).containsText("Cy, 07:35–08:20");
        press("Enter");
        assertThat(tab.find("tandem-details .chip")).hasText("Cy");
        assertThat(tip).hasCount(0);
        press("p");
        chart.expect("Cy", "wash", "07:35–08:20, carer pinned$");
        press("t");
        chart.expect("Cy", "wash", "carer pinned, time pinned$");
        press("Control+z");
        chart.expect("Cy", "wash", "carer pinned$");
        tab.button("Undo: Pin Karen (wash) to Cy").click();
        chart.expect("Cy", "wash", "08:20$");

        Fingers fingers = new Fingers(tab);
        fingers.press(chart.gripOf("Cy", "wash"));
        assertThat(tab.find(".targets.lit")).hasCount(3);
        fingers.move(chart.spot("Bo", "10:00"));
        fingers.move(chart.spot("Bo", "11:00"));
        fingers.lift();
        chart.expect("Bo", "wash", "11:00");

        double width = chart.block("Bo", "wash").boundingBox().width;
        double y = chart.spot("Cy", "11:00").y();
        fingers.press(new Point(600, y), new Point(700, y));
        fingers.move(new Point(570, y), new Point(730, y));
        fingers.move(new Point(550, y), new Point(750, y));
        fingers.lift();
        tab.page.waitForCondition(() -> chart.block("Bo", "wash").boundingBox().width > 1.5 * width);

        // With the page's timers stopped, a slow machine cannot turn the swipe into a long press.
        tab.page.clock().install(new Clock.InstallOptions().setTime(0));
        tab.page.clock().pauseAt(60_000);
        Point grip = chart.gripOf("Bo", "wash");
        fingers.press(grip);
        fingers.move(new Point(grip.x() + 60, grip.y()));
        fingers.move(new Point(grip.x() + 120, grip.y()));
        fingers.lift();
        tab.page.waitForCondition(() -> chart.gripOf("Bo", "wash").x() > grip.x() + 50);
        chart.expect("Bo", "wash", "11:00");
    }

    @Test
    void twoDispatchersSeeEachOthersChanges() {
        try (Tab other = Chromium.shared().open(SharedDemo.server()).logIn("admin", "demo")) {
            assertThat(other.button("Menu")).isVisible();
            other.page.navigate(tab.page.url() + "?visit=lift");
            Chart theirs = new Chart(other);
            assertThat(other.find("tandem-details h2")).hasText("Ove");
            other.page.getByLabel("Team").selectOption("North");
            other.button("Zoom in (+)").click();
            assertThat(theirs.row("Bo")).hasCount(0);
            Point lift = theirs.gripOf("Ann", "lift");

            tab.button("Publish").click();
            assertThat(other.find(".publication")).hasText("Published");
            chart.drag(chart.gripOf("Ann", "wash"), chart.spot("Cy", "07:30"));
            theirs.expect("Cy", "wash", "07:30");
            assertThat(other.find(".news")).hasText("By dispatcher: Move Karen (wash) to Cy at 07:30");
            assertThat(other.find(".publication")).hasText("Unpublished changes for 2 carers");
            assertThat(other.find("tandem-details h2")).hasText("Ove");
            assertEquals(lift, theirs.gripOf("Ann", "lift"));

            chart.carry(chart.gripOf("Cy", "wash"), chart.spot("Bo", "11:00"));
            other.page.keyboard().press("Control+z");
            other.button("Undo it").click();
            assertThat(tab.find(".notice")).containsText("Karen was changed while you held it. By admin: Undo");
            tab.page.mouse().up();
            chart.expect("Ann", "wash", "07:30");

            chart.block("Bo", "meal").click(new Locator.ClickOptions().setButton(MouseButton.RIGHT));
            tab.page
                    .getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName("Mark as started"))
                    .click();
            chart.expect("Bo", "meal", "started");
            assertThat(other.find(".news")).hasText("Bo has started Inga (meal)");
            press("Space");
            assertThat(tab.find(".notice")).containsText("has begun");

            onlyLooksAsASupervisor(other);
        }
    }

    private void onlyLooksAsASupervisor(Tab other) {
        other.chooseFromMenu("Log out");
        assertThat(other.button("Log in")).isVisible();
        assertThat(other.logIn("supervisor", "demo").button("Menu")).isVisible();
        other.page.navigate(tab.page.url());

        assertThat(other.find("tandem-toolbar")).containsText("Read only");
        other.blocks("wash").dragTo(other.blocks("pills"));
        assertThat(other.find(".notice")).containsText("not change it");
    }

    private void press(String... names) {
        for (String name : names) {
            keys.press(name);
        }
    }
}
