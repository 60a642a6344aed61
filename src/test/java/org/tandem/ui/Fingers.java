package org.tandem.ui;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import org.tandem.ui.Chart.Point;

/** Touches as the browser gets them from a screen, so that it scrolls or not as it would for a user. */
final class Fingers {
    private final CDPSession browser;

    Fingers(Tab tab) {
        browser = tab.page.context().newCDPSession(tab.page);
        JsonObject on = new JsonObject();
        on.addProperty("enabled", true);
        on.addProperty("maxTouchPoints", 2);
        browser.send("Emulation.setTouchEmulationEnabled", on);
    }

    void press(Point... points) {
        send("touchStart", points);
    }

    void move(Point... points) {
        send("touchMove", points);
    }

    void lift() {
        send("touchEnd");
    }

    private void send(String type, Point... points) {
        JsonArray touches = new JsonArray();
        for (Point point : points) {
            JsonObject touch = new JsonObject();
            touch.addProperty("id", touches.size());
            touch.addProperty("x", point.x());
            touch.addProperty("y", point.y());
            touches.add(touch);
        }
        JsonObject event = new JsonObject();
        event.addProperty("type", type);
        event.add("touchPoints", touches);
        browser.send("Input.dispatchTouchEvent", event);
    }
}
