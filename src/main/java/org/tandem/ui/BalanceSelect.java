package org.tandem.ui;

import com.vaadin.flow.component.select.Select;
import java.util.function.Consumer;
import org.tandem.day.Balance;
import org.tandem.day.Day;
import org.tandem.day.Kind;
import org.tandem.day.Objective;
import org.tandem.ui.drawing.Wording;

/** The day's balance between preference and travel. It is empty, and says so, for weights that have no name. */
final class BalanceSelect extends Select<Balance> {

    BalanceSelect(Consumer<Balance> choose) {
        addClassName("balance");
        setItems(Balance.values());
        setItemLabelGenerator(Balance::label);
        setPlaceholder("Own weights");
        setAriaLabel("Balance between preference and travel");
        addValueChangeListener(event -> {
            if (event.isFromClient() && event.getValue() != null) {
                choose.accept(event.getValue());
            }
        });
    }

    void show(Day day) {
        // On an apron nobody is preferred unless the file says so, and then there is nothing to balance.
        setClassName(
                "moot",
                day.kind() == Kind.GROUND_HANDLING
                        && day.visits().stream()
                                .allMatch(visit -> visit.preferences().isEmpty()));
        Objective weights = day.objective();
        setValue(Balance.of(weights).orElse(null));
        String worth = weights.travel() == 0
                ? "Travel counts for nothing."
                : "A preference point is worth " + Wording.number(weights.preference() / weights.travel())
                        + " min of travel.";
        getElement().setAttribute("title", worth);
    }
}
