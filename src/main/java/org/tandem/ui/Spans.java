package org.tandem.ui;

import com.vaadin.flow.component.html.Span;

/** Plain text in a class of the style sheet. */
final class Spans {
    private Spans() {}

    static Span of(String className, String text) {
        Span span = new Span(text);
        span.addClassName(className);
        return span;
    }
}
