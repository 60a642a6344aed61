package org.tandem.ui.preview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Review;
import org.tandem.sheets.columns.Sheet;
import org.tandem.sheets.tables.Line;
import org.tandem.sheets.tables.Spot;
import org.tandem.sheets.tables.Table;
import org.tandem.ui.drawing.Wording;
import org.tandem.ui.parts.Spans;

/** A tab for each table that was taken for a form, with the choice of its sheet and its header. */
final class SheetTabs extends Div {
    private static final int HEADERS_OFFERED = 30;

    private final Mending mending;
    private final Div bar = new Div();
    private final Map<String, NativeButton> tabs = new HashMap<>();
    private final Div body = new Div();
    private Review review = new Review(List.of(), List.of(), List.of(), List.of());
    private String form = "";
    private @Nullable SheetGrid grid;

    SheetTabs(Mending mending) {
        this.mending = mending;
        bar.addClassName("sheet-bar");
        body.addClassName("sheet-body");
        addClassName("sheet-tabs");
        add(bar, body);
    }

    void show(Review current) {
        review = current;
        bar.removeAll();
        Optional<Sheet> open = review.sheets().stream()
                .filter(sheet -> sheet.form().name().equals(form))
                .findFirst()
                .or(() -> review.sheets().stream().findFirst());
        if (open.isEmpty()) {
            grid = null;
            body.removeAll();
            body.add(Spans.of("nothing", "The tables appear here once the files can be read."));
            return;
        }
        Sheet sheet = open.get();
        form = sheet.form().name();
        review.sheets().forEach(each -> bar.add(tab(each)));
        bar.add(new Div(sheetChoice(sheet), headerChoice(sheet)));
        if (grid == null || !grid.fits(sheet)) {
            grid = new SheetGrid(sheet, mending);
            body.removeAll();
            body.add(grid);
        }
        grid.show(sheet, review.remarks());
    }

    void reveal(Spot spot) {
        for (Sheet sheet : review.sheets()) {
            if (sheet.table().name().equals(spot.table())) {
                if (!sheet.form().name().equals(form)) {
                    open(sheet.form());
                }
                Objects.requireNonNull(grid).reveal(spot);
            }
        }
    }

    void open(Form wanted) {
        form = wanted.name();
        show(review);
    }

    private Component tab(Sheet sheet) {
        NativeButton tab =
                tabs.computeIfAbsent(sheet.form().name(), name -> new NativeButton("", event -> open(sheet.form())));
        tab.removeAll();
        tab.add(
                new Span(Wording.capitalised(sheet.form().label())),
                Spans.of("rows", Integer.toString(sheet.rows().size())));
        if (review.remarks().stream()
                .anyMatch(remark -> remark.stops()
                        && remark.spot().table().equals(sheet.table().name()))) {
            tab.add(Spans.of("sign", "!"));
        }
        tab.getElement()
                .setAttribute(
                        "aria-pressed", Boolean.toString(sheet.form().name().equals(form)));

        return tab;
    }

    private Component sheetChoice(Sheet sheet) {
        Map<String, Table> tables = new LinkedHashMap<>();
        review.tables().forEach(table -> tables.put(table.name(), table));
        Select<String> choice = new Select<>();
        choice.setItems(tables.keySet());
        choice.setItemLabelGenerator(
                name -> Objects.requireNonNull(tables.get(name)).title());
        choice.setValue(sheet.table().name());
        choice.setAriaLabel("Sheet");
        choice.setPrefixComponent(Spans.of("prefix", "From"));
        choice.addValueChangeListener(
                event -> mending.chooseSheet(sheet.form(), Objects.requireNonNull(tables.get(event.getValue()))));
        return choice;
    }

    private Component headerChoice(Sheet sheet) {
        Select<Integer> choice = new Select<>();
        choice.setItems(sheet.table().lines().stream()
                .limit(HEADERS_OFFERED)
                .map(Line::number)
                .toList());
        choice.setItemLabelGenerator(row -> "row " + row);
        choice.setValue(sheet.headerRow());
        choice.setAriaLabel("Header row");
        choice.setPrefixComponent(Spans.of("prefix", "Headings in"));
        choice.addValueChangeListener(
                event -> mending.answer(form + ".header", event.getValue().toString()));
        return choice;
    }
}
