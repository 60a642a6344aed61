package org.tandem.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tandem.RunningTandem;
import org.tandem.SharedDemo;

/** The demo as a new user meets it. */
class DemoBoardIT {
    private static final Pattern NUMBER = Pattern.compile("^\\d+$");

    private final Chromium chromium = Chromium.shared();
    private final RunningTandem tandem = SharedDemo.server();

    @Test
    void logsInAndOut() {
        try (Tab tab = chromium.open(tandem)) {
            tab.logIn("dispatcher", "wrong");
            assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("The name or the password is wrong");
            assertThat(tab.find("section"))
                    .containsText(Pattern.compile("fictional.*dispatcher\\s*demo", Pattern.DOTALL));

            tab.logIn("dispatcher", "demo");
            assertThat(tab.find("tandem-gantt .shift").first()).isVisible();
            String board = tab.page.url();

            tab.chooseFromMenu("Log out");
            assertThat(tab.button("Log in")).isVisible();
            tab.page.navigate(board);
            assertThat(tab.button("Log in")).isVisible();
        }
    }

    @Test
    void followsTheSystemsThemeUntilToggled() {
        try (Tab tab = chromium.open(tandem)) {
            tab.page.navigate(tandem.url("/login"));
            assertThat(tab.find("html")).hasAttribute("theme", "light");
            tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
            assertThat(tab.find("html")).hasAttribute("theme", "dark");

            tab.button("Switch between light and dark").click();
            tab.page.reload();
            assertThat(tab.find("html")).hasAttribute("theme", "light");
        }
    }

    @Test
    void optimisesLiveForEveryoneAndStopKeepsThePlan() {
        try (Tab dispatcher = chromium.open(tandem).logIn("dispatcher", "demo");
                Tab supervisor = chromium.open(tandem).logIn("supervisor", "demo")) {
            supervisor.find(".overview-links").getByText("Board").click();
            assertThat(supervisor.figure("Covered")).hasText(NUMBER);
            String firstTravel = supervisor.figure("Travel").innerText();
            assertThat(supervisor.button("Optimise")).hasCount(0);
            dispatcher.awaitPaint("backdrop");

            dispatcher.startOptimising();
            assertThat(supervisor.figure("Travel")).not().hasText(firstTravel);
            assertThat(supervisor.find(".solve-control")).containsText("Optimising");
            assertThat(supervisor.button("Stop")).hasCount(0);

            dispatcher.page.reload();
            assertThat(dispatcher.figure("Covered")).hasText(NUMBER);
            assertThat(dispatcher.page.getByRole(AriaRole.PROGRESSBAR)).isVisible();
            dispatcher.stopOptimising();
            String travel = dispatcher.figure("Travel").innerText();
            assertThat(supervisor.page.getByRole(AriaRole.PROGRESSBAR)).isHidden();
            assertThat(supervisor.figure("Travel")).hasText(travel);

            dispatcher.page.reload();
            assertThat(dispatcher.figure("Travel")).hasText(travel);
            int visits = Integer.parseInt(
                    dispatcher.find(".figure .aside").first().innerText().replaceAll("\\D", ""));
            int covered = Integer.parseInt(dispatcher.figure("Covered").innerText());
            assertTrue(covered > 100, "The demo's plan covers only " + covered);
            assertThat(dispatcher.find("tandem-tray li")).hasCount(visits - covered);
        }
    }
}
