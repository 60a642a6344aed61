package org.tandem.ui.preview;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Mapping;
import org.tandem.sheets.columns.Remark;
import org.tandem.sheets.columns.Sheet;
import org.tandem.sheets.tables.Spot;
import org.tandem.ui.parts.Spans;

/** One table, in which every cell can be typed in and every column mapped. Only the rows in sight reach the browser. */
final class SheetGrid extends Div {
    private static final String UNUSED = "Not used";
    private static final int SAMPLE_ROWS = 50;

    private static final String NUMBER = """
            <span class="row-number ${item.state}">${item.row}<button title="Leave this row out"
              aria-label="Leave row ${item.row} out" @click=${leaveOut}>×</button></span>""";

    private static final String CELL = """
            <input class="cell ${item.state}" data-cell=${item.key} aria-label=${item.label} title=${item.remark}
              aria-invalid=${item.state == 'mistake'} .value=${item.text} @change=${e => mend(e.target.value)}>""";

    /** The row is drawn some frames after the scroll that calls for it. */
    private static final String FOCUS = """
            let tries = 120;
            const seek = () => {
              const cell = this.querySelector(`input[data-cell="${$0}"]`);
              if (cell?.offsetParent) {
                cell.focus();
                cell.select();
              } else if (tries--) {
                requestAnimationFrame(seek);
              }
            };
            setTimeout(seek, 100);""";

    private final Grid<Integer> grid = new Grid<>();
    private final Mending mending;
    private final Map<Spot, Remark> remarks = new HashMap<>();
    private final Set<Integer> wrongRows = new HashSet<>();

    /** The grid's items are positions in this sheet's rows, so that a correction keeps its place and its focus. */
    private Sheet sheet;

    SheetGrid(Sheet sheet, Mending mending) {
        this.sheet = sheet;
        this.mending = mending;
        grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_COLUMN_BORDERS);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addColumn(LitRenderer.<Integer>of(NUMBER)
                        .withProperty("row", this::number)
                        .withProperty("state", row -> wrongRows.contains(number(row)) ? "mistake" : "")
                        .withFunction("leaveOut", row -> mending.leaveOut(table(), number(row))))
                .setFrozen(true)
                .setWidth("72px")
                .setFlexGrow(0);
        sheet.headings().forEach(this::addColumn);
        grid.setItems(IntStream.range(0, sheet.rows().size()).boxed().toList());
        addClassName("sheet-grid");
        add(grid);
    }

    /** Whether it can show the sheet without being built again. */
    boolean fits(Sheet other) {
        return other.holds(sheet.form())
                && other.table().name().equals(table())
                && other.headerRow() == sheet.headerRow()
                && texts(other).equals(texts(sheet));
    }

    private static List<String> texts(Sheet sheet) {
        return sheet.headings().stream().map(Sheet.Heading::text).toList();
    }

    void show(Sheet current, List<Remark> all) {
        boolean resized = current.rows().size() != sheet.rows().size();
        sheet = current;
        remarks.clear();
        wrongRows.clear();
        for (Remark remark : all) {
            if (remark.spot().table().equals(table())) {
                remarks.merge(remark.spot(), remark, (first, second) -> first.stops() ? first : second);
                if (remark.stops()) {
                    wrongRows.add(remark.spot().row());
                }
            }
        }
        for (Sheet.Heading heading : sheet.headings()) {
            grid.getColumns().get(heading.index() + 1).setHeader(header(heading));
        }
        if (resized) {
            grid.setItems(IntStream.range(0, sheet.rows().size()).boxed().toList());
        } else {
            grid.getDataProvider().refreshAll();
        }
    }

    /** Brings the cell into sight and puts the cursor in it, or the column's choice if it is in the header. */
    void reveal(Spot spot) {
        int column = Math.max(spot.column(), 0);
        if (spot.row() == sheet.headerRow() && column < sheet.headings().size()) {

            getElement().executeJs("this.querySelector(`[data-column=\"${$0}\"]`)?.focus()", column);
        }
        for (int row = 0; row < sheet.rows().size(); row++) {
            if (number(row) == spot.row()) {
                grid.scrollToIndex(Math.max(0, row - 3));
                getElement().executeJs(FOCUS, spot.row() + ":" + column);
            }
        }
    }

    private void addColumn(Sheet.Heading heading) {
        int column = heading.index();
        grid.addColumn(LitRenderer.<Integer>of(CELL)
                        .withProperty("text", row -> text(row, column))
                        .withProperty("key", row -> number(row) + ":" + column)
                        .withProperty("label", row -> "Row " + number(row) + ", column " + Spot.letters(column))
                        .withProperty("state", row -> state(spot(row, column)))
                        .withProperty("remark", row -> remarkOn(spot(row, column)))
                        .withFunction("mend", (row, typed) -> mending.correct(spot(row, column), typed.getString(0))))
                .setWidth(width(column) + "px")
                .setResizable(true);
    }

    private Component header(Sheet.Heading heading) {
        ComboBox<String> choice = new ComboBox<>();
        choice.setItems(
                Stream.concat(Stream.of(UNUSED), sheet.form().columns().stream().map(Column::name))
                        .toList());
        choice.setValue(heading.column() == null ? UNUSED : heading.column().name());
        choice.setAriaLabel("Column " + Spot.letters(heading.index()) + " stands for");
        choice.setClassName("unused", heading.column() == null);
        choice.getStyle().set("--vaadin-combo-box-overlay-width", "190px");
        choice.getElement().setAttribute("data-column", Integer.toString(heading.index()));
        choice.addValueChangeListener(event -> {
            String name = Objects.requireNonNullElse(event.getValue(), UNUSED);
            mending.map(sheet, heading, name.equals(UNUSED) ? Mapping.UNUSED : name);
        });
        Span title = new Span(Spans.of("letter", Spot.letters(heading.index())), new Span(heading.text()));
        title.setTitle(heading.text());
        Div header = new Div(title, choice);
        header.addClassName("column-head");
        return header;
    }

    private int width(int column) {
        int longest = IntStream.range(0, Math.min(SAMPLE_ROWS, sheet.rows().size()))
                .map(row -> text(row, column).length())
                .max()
                .orElse(0);
        return Math.max(126, Math.min(280, 30 + 7 * longest));
    }

    private String state(Spot cell) {
        Remark remark = remarks.get(cell);
        if (remark != null) {
            return remark.stops() ? "mistake" : "warning";
        }
        if (sheet.headings().get(cell.column()).column() == null) {
            return "unused";
        }
        return mending.choices().corrections().containsKey(cell) ? "mended" : "";
    }

    private String remarkOn(Spot cell) {
        Remark remark = remarks.get(cell);
        return remark == null ? "" : remark.what();
    }

    /** A field of one line would drop a line break without a trace. */
    private String text(int row, int column) {
        return sheet.rows().get(row).cell(column).text().replace("\n", ", ");
    }

    private Spot spot(int row, int column) {
        return new Spot(table(), number(row), column);
    }

    private int number(int row) {
        return sheet.rows().get(row).number();
    }

    private String table() {
        return sheet.table().name();
    }
}
