package org.tandem.ui.places;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tandem.travel.Address;

/** Offers the houses that a doubtful address may mean. It takes no room while there are none. */
public final class Suggestions extends Div {
    private static final int MOST = 4;

    private final Consumer<Address> onChosen;

    public Suggestions(Consumer<Address> onChosen) {
        this.onChosen = onChosen;
        addClassName("suggestions");
        getElement().setAttribute("role", "status");
    }

    /** The house, if the look-up left no doubt. Otherwise the candidates are offered. */
    public Optional<Address> review(List<Address> candidates) {
        removeAll();
        if (candidates.size() == 1 && candidates.get(0).certain()) {
            return Optional.of(candidates.get(0));
        }
        add(new Span(
                candidates.isEmpty()
                        ? "No map has this address. Point at it, or type its coordinates."
                        : "Did you mean"));
        candidates.stream()
                .limit(MOST)
                .forEach(house -> add(new NativeButton(house.label(), event -> {
                    removeAll();
                    onChosen.accept(house);
                })));
        return Optional.empty();
    }
}
