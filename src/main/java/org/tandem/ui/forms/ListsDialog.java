package org.tandem.ui.forms;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.Tabs;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.theme.lumo.LumoIcon;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tandem.day.Kind;
import org.tandem.dispatch.OpenDay;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.inputs.Inputs;
import org.tandem.ui.parts.Spans;

/** Everything that a day holds, in searchable lists. A click or Enter on a line opens its form. The browser gets only the lines in view. */
final class ListsDialog extends LiveDialog {
    private final Editors editors;
    private final Map<Listing, Tab> tabs = new LinkedHashMap<>();
    private final TextField search = new TextField();
    private final Button add = new Button();
    private final Grid<Listing.Line> grid = new Grid<>();
    private final Map<Listing, List<Listing.Line>> lines = new HashMap<>();

    /** Changed in place, so that the list stays scrolled where it is when a line is saved. */
    private final List<Listing.Line> inGrid = new ArrayList<>();

    private Optional<Listing.Line> focused = Optional.empty();
    private Listing shown;
    private Kind kind;

    ListsDialog(DayAtHand day, Listing first) {
        super(day, "Everything on this day");
        this.editors = new Editors(day, this::close);
        this.shown = first;
        this.kind = day.open().day().kind();
        Tabs bar = new Tabs();
        for (Listing listing : Listing.of(kind)) {
            Tab tab = new Tab();
            tabs.put(listing, tab);
            bar.add(tab);
        }
        bar.setSelectedTab(tabs.get(first));
        bar.addSelectedChangeListener(event -> tabs.keySet().stream()
                .filter(listing -> event.getSelectedTab().equals(tabs.get(listing)))
                .forEach(this::switchTo));
        search.setAriaLabel("Search the lists");
        search.setPlaceholder("Search");
        search.setPrefixComponent(LumoIcon.SEARCH.create());
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.setValueChangeTimeout(150);
        search.addValueChangeListener(event -> showMatches());
        search.focus();
        add.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        add.addClickListener(event -> shown.add(editors));
        add.setVisible(day.mayChange());
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_NO_BORDER);
        grid.setItems(inGrid);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        Div top = new Div(bar, search, add);
        top.addClassName("list-top");
        add(top, grid);
        if (day.mayChange()) {
            grid.addItemClickListener(event -> openFormOf(event.getItem()));
            grid.addCellFocusListener(event -> focused = event.getItem());
            grid.getElement()
                    .addEventListener("keydown", event -> focused.ifPresent(this::openFormOf))
                    .setFilter("event.key === 'Enter'");
        }
        switchTo(first);
    }

    @Override
    void refresh() {
        OpenDay open = day.open();
        kind = open.day().kind();
        tabs.keySet().forEach(listing -> lines.put(listing, listing.lines(open)));
        showMatches();
    }

    private void openFormOf(Listing.Line line) {
        if (line.form() != null) {
            editors.open(line.form());
        }
    }

    private void switchTo(Listing listing) {
        grid.setClassName("opens-forms", day.mayChange() && listing != Listing.FLIGHTS);
        shown = listing;
        add.setText("New " + listing.noun(kind));
        grid.scrollToStart();
        grid.removeAllColumns();
        List<Listing.Column> columns = listing.columns(kind);
        for (int index = 0; index < columns.size(); index++) {
            int cell = index;
            grid.addColumn(line -> line.cells().get(cell))
                    .setHeader(columns.get(cell).heading())
                    .setFlexGrow(columns.get(cell).share())
                    .setWidth("40px");
        }
        showMatches();
    }

    /** Each tab counts its own matches, so that one search looks everywhere. */
    private void showMatches() {
        tabs.forEach((listing, tab) -> {
            List<Listing.Line> matches = lines.getOrDefault(listing, List.of()).stream()
                    .filter(line -> Inputs.matches(String.join(" ", line.cells()), search.getValue()))
                    .toList();
            tab.removeAll();
            tab.add(
                    new Span(Wording.capitalised(listing.noun(kind)) + "s"),
                    Spans.of("aside", Integer.toString(matches.size())));
            if (listing == shown) {
                inGrid.clear();
                inGrid.addAll(matches);
                grid.getDataProvider().refreshAll();
            }
        });
        String noun = shown.noun(kind);
        grid.setEmptyStateText(
                search.isEmpty()
                        ? "No " + noun + "s yet." + (add.isVisible() ? " Add one with “New " + noun + "”." : "")
                        : "No " + noun + " matches. Try fewer words, or another list.");
    }
}
