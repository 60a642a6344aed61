package org.tandem.ui.parts;

import com.vaadin.flow.component.html.Span;

/** Plain text in a class of the style sheet. */
public final class Spans {
    private Spans() {}

    public static Span of(String className, String text) {
        Span span = new Span(text);
        span.addClassName(className);
        return span;
    }
}
