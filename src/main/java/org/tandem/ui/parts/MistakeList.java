package org.tandem.ui.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tandem.day.Mistake;
import org.tandem.ui.drawing.Wording;

/** Mistakes or warnings, each with its place in the file. */
public final class MistakeList extends Div {
    public MistakeList(List<Mistake> mistakes) {
        this(mistakes, mistake -> Optional.empty());
    }

    /** With a way to settle some of them, such as a button. */
    public MistakeList(List<Mistake> mistakes, Function<Mistake, Optional<Component>> help) {
        addClassName("mistakes");
        OrderedList list = new OrderedList();
        for (Mistake mistake : mistakes) {
            ListItem item = new ListItem(Spans.of("where", mistake.where()), new Span(mistake.what()));
            help.apply(mistake).ifPresent(item::add);
            list.add(item);
        }
        add(list);
    }

    public static void openWarnings(List<Mistake> warnings) {
        Dialog dialog = new Dialog(
                new Paragraph("The day can be planned as it is, but check these."), new MistakeList(warnings));
        dialog.setHeaderTitle(Wording.counted(warnings.size(), "warning"));
        dialog.setWidth("680px");
        dialog.getFooter().add(new Button("Close", event -> dialog.close()));
        dialog.open();
    }
}
