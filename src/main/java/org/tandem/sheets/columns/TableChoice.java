package org.tandem.sheets.columns;

import static org.tandem.files.Spelling.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.tandem.sheets.columns.Question.Option;
import org.tandem.sheets.tables.Line;
import org.tandem.sheets.tables.Spot;
import org.tandem.sheets.tables.Table;

/** Finds the table and the header of a form: by the user's word, else by columns, else by title, else by asking. */
final class TableChoice {
    private final Form form;
    private final Choices choices;
    private final Findings findings;

    TableChoice(Form form, Choices choices, Findings findings) {
        this.form = form;
        this.choices = choices;
        this.findings = findings;
    }

    Optional<Header> among(List<Table> tables) {
        String key = form.name() + ".sheet";
        List<Header> all = tables.stream()
                .map(table -> Header.find(form, table, choices.mapping()))
                .toList();
        List<Header> likely =
                choices.answer(key).map(answer -> named(answer, all)).orElseGet(() -> likeliest(all));
        if (likely.size() == 1) {
            return withChosenRow(likely.get(0));
        }
        List<Table> offered =
                (likely.isEmpty() ? all : likely).stream().map(Header::table).toList();
        boolean titlesDiffer = offered.stream().map(Table::title).distinct().count() == offered.size();
        List<Option> options = offered.stream()
                .map(table -> new Option(
                        titlesDiffer ? table.title() : table.name(),
                        table.lines().size() + " rows"))
                .toList();
        findings.questions.add(new Question(
                key, Spot.of(offered.get(0).file()), "Which sheet holds the " + form.name() + "?", options));
        return Optional.empty();
    }

    private static List<Header> named(String answer, List<Header> headers) {
        return headers.stream()
                .filter(header -> header.table().name().equals(answer)
                        || header.table().title().equalsIgnoreCase(answer))
                .toList();
    }

    private List<Header> likeliest(List<Header> all) {
        List<Header> visible = preferring(all, header -> !header.table().hidden());
        List<Header> titled = visible.stream()
                .filter(header -> header.known() > 1 && form.isTitleOf(header.table()))
                .toList();
        // A table with the form's title is meant even if it lacks a column, unless the other is a full match.
        List<Header> complete = preferring(titled.isEmpty() ? visible : titled, Header::isComplete);
        if (complete.get(0).isComplete()) {
            return complete;
        }
        int most = complete.stream().mapToInt(Header::known).max().orElseThrow();
        return preferring(
                preferring(complete, header -> form.isTitleOf(header.table())), header -> header.known() == most);
    }

    private static List<Header> preferring(List<Header> headers, Predicate<Header> wish) {
        List<Header> kept = headers.stream().filter(wish).toList();
        return kept.isEmpty() ? headers : kept;
    }

    private Optional<Header> withChosenRow(Header found) {
        Optional<String> answer = choices.answer(form.name() + ".header");
        if (answer.isEmpty()) {
            return Optional.of(found);
        }
        Table table = found.table();
        Optional<Line> line = table.lines().stream()
                .filter(each -> answer.get().equals(Integer.toString(each.number())))
                .findFirst();
        if (line.isEmpty()) {
            findings.remarks.add(Remark.mistake(
                    Spot.of(table.name()), "It has no filled row " + quote(answer.get()) + " to take as the header."));
        }
        return line.map(chosen -> Header.at(form, table, chosen, choices.mapping()));
    }
}
