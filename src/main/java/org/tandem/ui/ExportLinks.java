package org.tandem.ui;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Hr;
import java.util.UUID;
import org.tandem.sheets.exports.Export;
import org.tandem.sheets.tables.Csv;
import org.tandem.store.DaySummary;
import org.tandem.ui.parts.Downloads;
import org.tandem.ui.parts.Spans;

/** The main menu's exports: those that the day can give as it is. */
final class ExportLinks extends Div {
    private final Desk desk;
    private final UUID day;

    ExportLinks(Desk desk, DaySummary day) {
        this.desk = desk;
        this.day = day.id();
        add(new Hr(), Spans.of("aside", "Export"), link("Excel workbook", Export.WORKBOOK, Csv.COMMA));
        if (day.plan() != null) {
            add(link("CSV with commas", Export.PLAN, Csv.COMMA));
            add(link("CSV with semicolons", Export.PLAN, Csv.SEMICOLON));
            if (day.date() != null) {
                add(link("A calendar for each " + day.kind().workers(1), Export.CALENDARS, Csv.COMMA));
            }
            add(link("Routes as GeoJSON", Export.ROUTES, Csv.COMMA));
        }
    }

    private Anchor link(String label, Export export, Csv dialect) {
        return Downloads.link(label, () -> desk.export(day, export, dialect));
    }
}
