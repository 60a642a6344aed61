package org.tandem.ui;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import java.util.regex.Pattern;

/** The Gantt of one tab, as a dispatcher's eye and mouse meet it. */
final class Chart {
    /** A visit is held this far from its left edge. */
    private static final int GRIP = 4;

    record Point(double x, double y) {}

    private final Tab tab;
    private final Mouse mouse;

    Chart(Tab tab) {
        this.tab = tab;
        this.mouse = tab.page.mouse();
    }

    /** Looks again if the element is drawn anew just as it is measured, as the map's badges are after a change. */
    static Point middleOf(Locator element) {
        BoundingBox box = element.boundingBox();
        if (box == null) {
            assertThat(element).isVisible();
            box = element.boundingBox();
        }
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }

    Locator row(String name) {
        return tab.find("tandem-gantt .row:has(.name:text-is('" + name + "'))");
    }

    Locator block(String row, String visit) {
        return row(row).locator("[data-visit='" + visit + "']");
    }

    /** Waits until the visit lies in the row, and its description has these words. */
    void expect(String row, String visit, String words) {
        assertThat(block(row, visit)).hasAttribute("aria-label", Pattern.compile(words));
    }

    Point gripOf(String row, String visit) {
        BoundingBox box = block(row, visit).boundingBox();
        return new Point(box.x + GRIP, box.y + box.height / 2);
    }

    /** Where to take a held visit so that it starts at a time that the axis labels. */
    Point spot(String row, String time) {
        return new Point(
                middleOf(tab.find(".tick:has(time:text-is('" + time + "'))")).x() + GRIP,
                middleOf(row(row)).y());
    }

    /** Presses, moves, and waits until the rows have lit up. The button stays down. */
    void carry(Point from, Point to) {
        assertThat(tab.find("tandem-tip")).hasCount(0);
        mouse.move(from.x(), from.y());
        mouse.down();
        moveTo(to);
        assertThat(tab.find(".targets").first()).isVisible();
    }

    void moveTo(Point to) {
        mouse.move(to.x(), to.y(), new Mouse.MoveOptions().setSteps(3));
    }

    void drag(Point from, Point to) {
        carry(from, to);
        mouse.up();
    }
}
