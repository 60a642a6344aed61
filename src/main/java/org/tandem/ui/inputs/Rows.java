package org.tandem.ui.inputs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.theme.lumo.LumoIcon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.tandem.ui.parts.Spans;

/** A list of like entries, to which rows can be added and from which they can be removed. */
public final class Rows<R> implements Input<List<R>> {
    private final String noun;
    private final int fewest;
    private final Supplier<Input<R>> newRow;
    private final List<Input<R>> inputs = new ArrayList<>();
    private final Div rows = new Div();
    private final Span mistake = Spans.of("mistake", "");
    private final NativeButton add;
    private final Div whole;
    private Runnable onRowsChange = () -> {};

    /**
     * Makes an empty list.
     *
     * @param noun what a row is, such as "break"
     * @param fewest how many rows must stay
     */
    public Rows(String noun, int fewest, R blank, Supplier<Input<R>> newRow) {
        this.noun = noun;
        this.fewest = fewest;
        this.newRow = newRow;
        add = new NativeButton("Add " + (fewest > 0 ? "another " : "a ") + noun, event -> {
            append(blank).focus();
            onRowsChange.run();
        });
        add.addClassName("add-row");
        mistake.getElement().setAttribute("role", "alert");
        whole = new Div(rows, mistake, add);
        whole.addClassName("rows");
    }

    /** Runs when the user adds or removes a row. */
    public void onRowsChange(Runnable listener) {
        onRowsChange = listener;
    }

    /** Keeps the rows that it is given: none can be added. */
    public Rows<R> fixed() {
        add.setVisible(false);
        return this;
    }

    @Override
    public Component component() {
        return whole;
    }

    @Override
    public List<R> get() {
        return inputs.stream().map(Input::get).toList();
    }

    @Override
    public void set(List<R> entries) {
        inputs.clear();
        rows.removeAll();
        entries.forEach(this::append);
    }

    @Override
    public String inWords(List<R> entries) {
        return entries.isEmpty()
                ? "No " + noun
                : entries.stream().map(newRow.get()::inWords).collect(Collectors.joining("; "));
    }

    @Override
    public void showMistake(String part, String what) {
        if (part.isEmpty()) {
            mistake.setText(what);
        } else {
            inputs.get(Integer.parseInt(Fields.head(part))).showMistake(Fields.tail(part), what);
        }
    }

    @Override
    public void clearMistakes() {
        mistake.setText("");
        inputs.forEach(Input::clearMistakes);
    }

    @Override
    public void focus() {
        inputs.stream().findFirst().ifPresent(Input::focus);
    }

    private Input<R> append(R entry) {
        Input<R> input = newRow.get();
        input.set(entry);
        Button remove = new Button(LumoIcon.CROSS.create());
        remove.addThemeVariants(ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_ICON);
        remove.addClassName("remove-row");
        remove.setAriaLabel("Remove this " + noun);
        Div row = Fields.row(input.component(), remove);
        remove.addClickListener(event -> {
            inputs.remove(input);
            rows.remove(row);
            markIfFewest();
            onRowsChange.run();
        });
        inputs.add(input);
        rows.add(row);
        markIfFewest();
        return input;
    }

    private void markIfFewest() {
        whole.setClassName("fewest", inputs.size() <= fewest);
    }
}
