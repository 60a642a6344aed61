package org.tandem.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.tandem.SharedDemo;
import org.tandem.ui.Chart.Point;

/**
 * Times the board in a browser, and prints what it finds. Its name keeps it out of the build; docs/benchmarks.md has the
 * command. The property board.day names a day file to use in place of the large day that it makes up.
 */
class BoardBenchmark {
    private static final int DRAGS = 20;
    private static final int MOVEMENTS = 120;

    /** From the press of the button until the frame with the lit rows has been drawn. */
    private static final String TIME_TO_TARGETS = """
            () => {
              window.lit = new Promise(resolve => addEventListener('pointerdown', press => {
                const look = () => document.querySelector('.targets')
                  ? setTimeout(() => resolve(performance.now() - press.timeStamp))
                  : requestAnimationFrame(look);
                requestAnimationFrame(look);
              }, {once: true, capture: true}));
            }""";

    private static final String RECORD_FRAMES = """
            () => {
              const times = window.frameTimes = [];
              const frame = time => times.push(time) && window.frameTimes === times && requestAnimationFrame(frame);
              requestAnimationFrame(frame);
            }""";

    private static final String FRAME_LENGTHS = """
            () => {
              const times = window.frameTimes;
              window.frameTimes = undefined;
              return times.slice(1).map((time, i) => time - times[i]);
            }""";

    @AutoClose
    private final Tab tab = Chromium.shared().open(SharedDemo.server()).logIn("dispatcher", "demo");

    private final Mouse mouse = tab.page.mouse();

    @Test
    void demoDay() {
        assertThat(tab.find(".rows .visit").first()).isVisible();
        tab.page.waitForTimeout(3_000);
        report("Demo day, press to lit targets", timesToTargets());
    }

    @Test
    void largeDay() throws IOException {
        String file = System.getProperty("board.day");
        tab.upload("large.json", file == null ? LargeDay.file(200, 2_000) : Files.readString(Path.of(file)));
        assertThat(tab.find(".empty-state")).containsText("No plan yet");
        tab.startOptimising();
        assertThat(tab.figure("Covered")).hasText(Pattern.compile("\\d"));
        tab.stopOptimising();
        System.out.println(tab.find(".figure").first().innerText().replace('\n', ' '));

        report("Large day, press to lit targets", timesToTargets());
        BoundingBox chart = tab.find("tandem-gantt").boundingBox();
        mouse.move(chart.x + 100, chart.y + chart.height / 2);
        report("Large day, frames while scrolling", frames(step -> mouse.wheel(0, step < MOVEMENTS / 2 ? 40 : -40)));

        pickUp(0);
        report(
                "Large day, frames while dragging",
                frames(step -> mouse.move(
                        chart.x + chart.width * (0.55 + 0.25 * Math.sin(step / 25.0)),
                        chart.y + chart.height * (0.45 + 0.25 * Math.sin(step / 11.0)))));
        mouse.move(chart.x + chart.width / 2, tab.find(".row.uncovered").boundingBox().y - 2);
        report("Large day, frames while a drag scrolls", frames(step -> tab.page.waitForTimeout(15)));
    }

    private List<Double> timesToTargets() {
        List<Double> times = new ArrayList<>();
        for (int drag = 0; drag < DRAGS; drag++) {
            times.add(pickUp(drag));
            tab.page.keyboard().press("Escape");
            mouse.up();
            tab.page.waitForTimeout(400);
        }
        System.out.printf("The first drag took %.0f ms%n", times.get(0));
        return times;
    }

    /** Starts to drag one of the visits in the top rows, and returns the milliseconds until the rows lit up. */
    private double pickUp(int number) {
        Locator visit = tab.find(".rows .visit").nth(3 * number);
        visit.scrollIntoViewIfNeeded();
        Point middle = Chart.middleOf(visit);
        mouse.move(middle.x(), middle.y());
        tab.page.evaluate(TIME_TO_TARGETS);
        mouse.down();
        mouse.move(middle.x() + 6, middle.y());
        return ((Number) tab.page.evaluate("window.lit")).doubleValue();
    }

    private List<Double> frames(IntConsumer movement) {
        tab.page.evaluate(RECORD_FRAMES);
        for (int step = 0; step < MOVEMENTS; step++) {
            movement.accept(step);
        }
        return ((List<?>) tab.page.evaluate(FRAME_LENGTHS))
                .stream().map(length -> ((Number) length).doubleValue()).toList();
    }

    private static void report(String what, List<Double> millis) {
        List<Double> sorted = millis.stream().sorted().toList();
        int count = sorted.size();
        System.out.printf(
                "%s: median %.0f ms, 95th percentile %.0f ms, worst %.0f ms, of %d%n",
                what,
                sorted.get(count / 2),
                sorted.get((int) Math.ceil(0.95 * count) - 1),
                sorted.get(count - 1),
                count);
    }
}
