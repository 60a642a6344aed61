package org.tandem.ui.templates;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.Locale;
import org.tandem.airport.Service;
import org.tandem.airport.ServiceTemplate;
import org.tandem.placing.Phrases;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.Spans;

/** A small Gantt of a {@link Sample}: a line for each service, between the arrival and the departure. */
final class TurnaroundPicture extends Div {
    TurnaroundPicture() {
        addClassName("turnaround");
    }

    void show(ServiceTemplate template) {
        Sample sample = Sample.of(template);
        removeAll();
        Span stay = stretch("stay", sample, 0, sample.departure());
        stay.add(new Span("Arrival"), new Span("Departure, " + Wording.duration(sample.departure()) + " later"));
        add(new Span(), new Div(stay), new Span());
        for (Sample.Bar bar : sample.bars()) {
            Service service = bar.service();
            Div track = new Div(
                    stretch("stay", sample, 0, sample.departure()),
                    stretch("window", sample, bar.opens(), bar.closes()),
                    stretch("work", sample, bar.start(), bar.start() + service.duration()));
            track.setTitle("From " + service.from().spell() + " until "
                    + service.until().spell()
                    + (service.after().isEmpty() ? "" : ", after " + Phrases.list(service.after())));
            add(
                    new Span(Wording.capitalised(service.name())),
                    track,
                    Spans.of(
                            "aside",
                            service.teams() + " × " + service.skill() + ", " + Wording.duration(service.duration())));
        }
    }

    private static Span stretch(String look, Sample sample, long from, long to) {
        Span span = Spans.of(look, "");
        span.getStyle().setLeft(share(from, sample)).setWidth(share(to - from, sample));
        return span;
    }

    private static String share(long time, Sample sample) {
        return String.format(Locale.ROOT, "%.2f%%", 100.0 * time / sample.end());
    }
}
