package org.tandem.ui.parts;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.tandem.day.Mistake;

/** Mistakes or warnings, each with its place in the file. */
public final class MistakeList extends Div {
    public MistakeList(List<Mistake> mistakes) {
        addClassName("mistakes");
        OrderedList list = new OrderedList();
        mistakes.forEach(
                mistake -> list.add(new ListItem(Spans.of("where", mistake.where()), new Span(mistake.what()))));
        add(list);
    }
}
