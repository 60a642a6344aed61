package org.tandem.ui.upload;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Supplier;
import org.tandem.accounts.Actor;
import org.tandem.dispatch.Addresses;
import org.tandem.editing.Spot;
import org.tandem.sheets.columns.Names;
import org.tandem.store.RememberedAddress;
import org.tandem.ui.parts.Spans;

/** The addresses that the organisation has confirmed or placed. */
final class RememberedDialog extends Dialog {
    private final Addresses addresses;
    private final Supplier<Actor> actor;
    private final TextField search = new TextField();
    private final Grid<RememberedAddress> grid = new Grid<>();

    RememberedDialog(Addresses addresses, Supplier<Actor> actor) {
        this.addresses = addresses;
        this.actor = actor;
        setHeaderTitle("Remembered addresses");
        addClassNames("form-dialog", "with-map");
        search.setPlaceholder("Search");
        search.setAriaLabel("Search");
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(event -> list());
        grid.addThemeVariants(GridVariant.LUMO_COMPACT);
        grid.setEmptyStateText("None. An address is remembered when someone finds it on the map during an upload.");
        grid.addColumn(RememberedAddress::address).setHeader("Address").setFlexGrow(3);
        grid.addColumn(known -> Spot.coordinates(known.position()))
                .setHeader("Latitude, longitude")
                .setAutoWidth(true);
        grid.addComponentColumn(this::forgetButton).setWidth("90px").setFlexGrow(0);
        add(search, grid);
        getFooter()
                .add(
                        Spans.of("other-actions", "Stored days keep their places."),
                        new Button("Close", event -> close()));
        list();
    }

    private Button forgetButton(RememberedAddress known) {
        Button forget = new Button("Forget", event -> {
            addresses.forget(actor.get(), known.id());
            list();
        });
        forget.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE);
        forget.setAriaLabel("Forget " + known.address());
        return forget;
    }

    private void list() {
        String sought = Names.words(search.getValue());
        grid.setItems(addresses.remembered(actor.get()).stream()
                .filter(known -> Names.words(known.address()).contains(sought))
                .toList());
    }
}
