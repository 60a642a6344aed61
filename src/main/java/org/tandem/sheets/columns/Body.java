package org.tandem.sheets.columns;

import static org.tandem.files.Spelling.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandem.sheets.columns.Notation.Convention;
import org.tandem.sheets.columns.Question.Option;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Line;
import org.tandem.sheets.tables.Spot;

/** The rows under a header, and the convention that each column follows. */
final class Body {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(total|totals|grand total|sum|i alt|summe|gesamt|insgesamt):?");

    final Header header;
    final Findings findings;
    final String table;

    private final Form form;
    private final Choices choices;
    private final List<Line> lines = new ArrayList<>();

    /** The conventions that may hold. Several are left if they agree on every cell, and none while a question is open. */
    private final Map<Column<?>, Set<String>> conventions = new HashMap<>();

    Body(Form form, Header header, Choices choices, Findings findings) {
        this.form = form;
        this.header = header;
        this.choices = choices;
        this.findings = findings;
        this.table = header.table().name();
        header.table().lines().stream()
                .filter(line -> line.number() > header.line().number())
                .forEach(this::take);
        findings.remarks.addAll(header.remarks(lines));
        if (lines.isEmpty() && header.isComplete()) {
            findings.remarks.add(Remark.warning(Spot.of(table), "It has no rows under its header."));
        }
        if (header.table().hiddenRows() > 0) {
            findings.remarks.add(Remark.warning(
                    Spot.of(table), "Its hidden rows (" + header.table().hiddenRows() + ") are read like the others."));
        }
        form.columns().stream()
                .filter(column -> header.positionOf(column) >= 0)
                .forEach(column -> conventions.put(column, settle(column)));
    }

    /** A printed report repeats its header on each page, and ends with a sum. */
    private void take(Line line) {
        if (line.isBlank() || line.cells().equals(header.line().cells())) {
            return;
        }
        String first = line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElseThrow()
                .text();
        if (TOTAL.matcher(first).matches() && (!header.hasRequiredValuesIn(line) || holdsOnlyFiguresAtTheEnd(line))) {
            findings.remarks.add(
                    Remark.warning(Spot.ofRow(table, line.number()), "This row is taken for a sum, and left out."));
        } else {
            lines.add(line);
        }
    }

    private boolean holdsOnlyFiguresAtTheEnd(Line line) {
        List<Line> all = header.table().lines();
        return line.number() == all.get(all.size() - 1).number()
                && line.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .skip(1)
                        .allMatch(cell -> Numbers.decimal(cell.text()).isPresent());
    }

    Sheet sheet() {
        return new Sheet(form, header.table(), header.line().number(), header.headings(lines), List.copyOf(lines));
    }

    List<Row> rows() {
        return lines.stream()
                .filter(header::hasValuesIn)
                .map(line -> new Row(this, line))
                .toList();
    }

    boolean awaitsAnswer(Column<?> column) {
        return conventions.getOrDefault(column, Set.of()).isEmpty();
    }

    <T> Optional<T> read(Column<T> column, Cell cell) {
        Set<String> allowed = conventions.getOrDefault(column, Set.of());
        for (Convention<T> convention : column.notation().conventions()) {
            Optional<T> value =
                    allowed.contains(convention.key()) ? convention.read().apply(cell) : Optional.empty();
            if (value.isPresent()) {
                return value;
            }
        }
        return Optional.empty();
    }

    private <T> Set<String> settle(Column<T> column) {
        Notation<T> notation = column.notation();
        String key = form.name() + "." + column.name().replace(' ', '-');
        Optional<Convention<T>> stated = stated(column, key);
        if (stated.isPresent()) {
            return Set.of(stated.get().key());
        }
        int index = header.positionOf(column);
        if (notation.conventions().size() == 1
                || lines.stream()
                        .flatMap(line -> Row.items(line.cell(index)).stream())
                        .noneMatch(notation.doubtful())) {
            return Set.of(notation.usual().key());
        }
        // A doubtful cell makes the better example.
        for (Predicate<Cell> example :
                List.of(notation.doubtful(), notation.doubtful().negate())) {
            for (Line line : lines) {
                for (Cell item : Row.items(line.cell(index))) {
                    if (example.test(item) && notation.readings(item).size() > 1) {
                        ask(key, new Spot(table, line.number(), index), item, notation);
                        return Set.of();
                    }
                }
            }
        }
        return notation.conventions().stream().map(Convention::key).collect(Collectors.toSet());
    }

    /** By an answer, or else by the heading's last word that names one, as in "min gap (hours)". */
    private <T> Optional<Convention<T>> stated(Column<T> column, String key) {
        List<Convention<T>> all = column.notation().conventions();
        String answer = choices.answer(key).orElse("");
        String heading = header.line().cell(header.positionOf(column)).text();
        return all.stream()
                .filter(convention -> convention.key().equals(answer))
                .findFirst()
                .or(() -> Arrays.stream(Names.words(heading).split(" "))
                        .flatMap(word -> all.stream()
                                .filter(convention -> convention.headingWords().contains(word)))
                        .reduce((earlier, later) -> later));
    }

    private <T> void ask(String key, Spot spot, Cell example, Notation<T> notation) {
        Set<T> offered = new HashSet<>();
        List<Option> options = new ArrayList<>();
        for (Convention<T> convention : notation.conventions()) {
            if (convention.read().apply(example).filter(offered::add).isPresent()) {
                options.add(new Option(convention.key(), convention.label()));
            }
        }
        String heading = header.line().cell(spot.column()).text();
        findings.questions.add(new Question(
                key,
                spot,
                "How are values such as " + quote(example.text()) + " under " + quote(heading) + " meant?",
                options));
    }
}
