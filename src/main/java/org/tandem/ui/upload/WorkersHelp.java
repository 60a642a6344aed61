package org.tandem.ui.upload;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.IntegerField;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Kind;
import org.tandem.store.DaySummary;
import org.tandem.ui.drawing.Wording;

/** Gets someone who has only a file of visits the workers too. */
final class WorkersHelp extends Div {
    private static final int USUAL = 3;
    private static final int MOST = 200;

    private final List<DaySummary> days;
    private final Paragraph invitation = new Paragraph();
    private final ComboBox<DaySummary> earlier = new ComboBox<>("Take those of another day");
    private final Div borrowing;
    private @Nullable Kind kind;

    WorkersHelp(List<DaySummary> days, Consumer<DaySummary> borrow, IntConsumer type) {
        addClassName("question");
        this.days = days;
        earlier.setItemLabelGenerator(day -> day.name() + (day.date() == null ? "" : ", " + Wording.date(day.date())));
        borrowing = row(
                earlier, new Button("Take", event -> earlier.getOptionalValue().ifPresent(borrow)));
        add(new H3("Who is on duty?"), invitation, borrowing);
        IntegerField count = new IntegerField("Type a few: how many?");
        count.setValue(USUAL);
        count.setMin(1);
        count.setMax(MOST);
        count.setStepButtonsVisible(true);
        add(row(
                count,
                new Button(
                        "Type",
                        event -> count.getOptionalValue()
                                .filter(number -> number >= 1 && number <= MOST)
                                .ifPresent(type::accept))));
    }

    /** Speaks the trade's word, and offers only its days. */
    void suit(Kind trade) {
        if (trade == kind) {
            return;
        }
        kind = trade;
        invitation.setText("Add a file with the " + trade.workers(2) + ", or:");
        List<DaySummary> staffed = days.stream()
                .filter(day -> day.workers() > 0 && day.kind() == trade)
                .toList();
        earlier.setItems(staffed);
        staffed.stream().findFirst().ifPresent(earlier::setValue);
        borrowing.setVisible(!staffed.isEmpty());
    }

    private static Div row(Component field, Button button) {
        Div row = new Div(field, button);
        row.addClassName("offer");
        return row;
    }
}
