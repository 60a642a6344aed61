package org.tandem.ui.upload;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import org.tandem.sheets.exports.Template;
import org.tandem.sheets.tables.Csv;
import org.tandem.ui.parts.Downloads;

/** The templates, and the way to the remembered addresses. */
final class Links extends Div {
    Links(Runnable showAddresses) {
        addClassName("upload-links");
        add(
                new Span("Templates:"),
                template("Excel workbook", Template.WORKBOOK),
                template("visits.csv", Template.VISITS),
                template("workers.csv", Template.WORKERS),
                template("Flights", Template.AIRPORT),
                new NativeButton("Remembered addresses…", event -> showAddresses.run()));
    }

    private static Anchor template(String label, Template template) {
        return Downloads.link(label, () -> template.write(Csv.COMMA));
    }
}
