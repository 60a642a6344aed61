package org.tandem.ui;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;

/** The page around every view. Requests go over HTTP, where each is authenticated; only pushes use the websocket. */
@Push
public final class AppShell implements AppShellConfigurator {
    /** Browsers cache the assets, and must not keep those of an earlier version after an upgrade. */
    private static final long STARTED = System.currentTimeMillis();

    @Override
    public void configurePage(AppShellSettings page) {
        page.setPageTitle("Tandem");
        page.addFavIcon("icon", "assets/icon.svg", "any");
        String assets = """
                <script src="/assets/theme.js?v=%1$s"></script>
                <script src="/assets/board.js?v=%1$s" defer></script>
                <link rel="stylesheet" href="/assets/tandem.css?v=%1$s">
                """.formatted(STARTED);
        page.addInlineWithContents(assets, Inline.Wrapping.NONE);
    }
}
