package org.tandem.ui.preview;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tandem.sheets.columns.Choices;
import org.tandem.sheets.columns.Form;
import org.tandem.sheets.columns.Names;
import org.tandem.sheets.columns.Sheet;
import org.tandem.sheets.tables.Spot;
import org.tandem.sheets.tables.Table;

/** What the user has said about an upload so far. Each step can be taken back. */
final class Mending {
    private final Deque<Choices> earlier = new ArrayDeque<>();
    private final Runnable onChanged;
    private Choices choices = Choices.NONE;

    Mending(Runnable onChanged) {
        this.onChanged = onChanged;
    }

    Choices choices() {
        return choices;
    }

    boolean canUndo() {
        return !earlier.isEmpty();
    }

    void undo() {
        if (canUndo()) {
            choices = earlier.pop();
            onChanged.run();
        }
    }

    void answer(String key, String answer) {
        change(choices.answering(key, answer));
    }

    /** The header that was chosen in another sheet says nothing about this one. */
    void chooseSheet(Form form, Table table) {
        Map<String, String> answers = new HashMap<>(choices.answers());
        answers.remove(form.name() + ".header");
        answers.put(form.name() + ".sheet", table.name());
        change(new Choices(choices.mapping(), answers, choices.corrections(), choices.leftOut()));
    }

    /** By the heading's text, which can be remembered, unless that is empty or shared. */
    void map(Sheet sheet, Sheet.Heading heading, String column) {
        String key = Names.key(heading.text());
        long alike = sheet.headings().stream()
                .filter(other -> Names.key(other.text()).equals(key))
                .count();
        String name = key.isEmpty() || alike > 1 ? "#" + Spot.letters(heading.index()) : heading.text();
        change(choices.with(choices.mapping().with(sheet.form().name(), name, column)));
    }

    void correct(Spot cell, String text) {
        change(choices.correcting(cell, text));
    }

    void leaveOut(String table, int row) {
        change(choices.leavingOut(table, row));
    }

    /** Cells are known by their rows, so what was said about them does not hold for another file of the same name. */
    void forgetCellsOf(Predicate<String> table) {
        Map<Spot, String> corrections = new HashMap<>(choices.corrections());
        Set<Spot> leftOut = new HashSet<>(choices.leftOut());
        corrections.keySet().removeIf(spot -> table.test(spot.table()));
        leftOut.removeIf(spot -> table.test(spot.table()));
        Map<String, String> answers = new HashMap<>(choices.answers());
        answers.keySet().removeIf(key -> key.endsWith(".sheet") || key.endsWith(".header"));
        choices = new Choices(choices.mapping(), answers, corrections, leftOut);
        earlier.clear();
    }

    private void change(Choices changed) {
        earlier.push(choices);
        choices = changed;
        onChanged.run();
    }
}
