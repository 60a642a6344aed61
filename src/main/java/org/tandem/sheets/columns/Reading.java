package org.tandem.sheets.columns;

import static org.tandem.files.Spelling.quote;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tandem.files.Encodings;
import org.tandem.sheets.columns.Question.Option;
import org.tandem.sheets.tables.Spot;
import org.tandem.sheets.tables.Table;
import org.tandem.sheets.tables.TableFile;
import org.tandem.sheets.tables.UnreadableException;

/** One pass over an upload under the user's choices. Forms take their tables one by one, and each table goes once. */
public final class Reading {
    private static final String ENCODING = "encoding";
    private static final int FEWEST_TO_RECOGNISE = 3;

    private final Choices choices;
    private final Findings findings = new Findings();
    private final List<Table> tables = new ArrayList<>();
    private final Map<String, Form> formsByFile = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final Set<String> grids = new HashSet<>();
    private boolean allReadable = true;

    public Reading(List<Source> sources, Choices choices) {
        this.choices = choices;
        Source.distinct(sources).forEach(this::open);
    }

    private void open(Source source) {
        TableFile file = source.file();
        if (source.form() != null) {
            formsByFile.put(file.name(), source.form());
        }
        try {
            Charset codePage =
                    file.inCodePage().map(bytes -> codePage(file.name(), bytes)).orElse(Encodings.WESTERN);
            List<Table> filled = file.tables(codePage).stream()
                    .map(choices::corrected)
                    .filter(table -> !table.lines().isEmpty())
                    .toList();
            tables.addAll(filled);
            if (filled.isEmpty()) {
                allReadable = false;
                add(Remark.mistake(Spot.of(file.name()), "It is empty."));
            }
        } catch (UnreadableException e) {
            allReadable = false;
            add(Remark.mistake(e.spot(), e.what()));
        }
    }

    private Charset codePage(String file, byte[] bytes) {
        Optional<String> answer = choices.answer(ENCODING);
        try {
            if (answer.isPresent()) {
                return Charset.forName(answer.get());
            }
        } catch (IllegalArgumentException e) {
            add(Remark.mistake(Spot.of(ENCODING), quote(answer.orElseThrow()) + " is not a known encoding."));
        }
        if (Encodings.looksWestern(bytes)) {
            add(Remark.warning(Spot.of(file), Encodings.assumption(bytes)));
            return Encodings.WESTERN;
        }
        List<Option> options = Encodings.codePagesFor(bytes).stream()
                .map(codePage -> new Option(codePage.name(), quote(Encodings.excerpt(bytes, codePage))))
                .toList();
        findings.questions.add(
                new Question(ENCODING, Spot.of(file), "It is not Unicode. Which spelling is right?", options));
        // It has a character for every byte, so the rest can be checked meanwhile.
        return StandardCharsets.ISO_8859_1;
    }

    /** The rows of the table that holds the form. Empty if a mistake or a question stands in the way. */
    public Optional<List<Row>> rows(Form form) {
        return among(form, openTo(form).toList());
    }

    /** Whether a table that is still free is meant for a form which an upload need not have. */
    public boolean holds(Form form, List<Form> rivals) {
        return !meantFor(form, rivals).isEmpty();
    }

    /** As {@link #rows(Form)}, of the tables that {@link #holds} finds. */
    public Optional<List<Row>> rows(Form form, List<Form> rivals) {
        return among(form, meantFor(form, rivals));
    }

    /** Those that the user says so of, or else those with more of its columns than of any rival's. */
    private List<Table> meantFor(Form form, List<Form> rivals) {
        boolean chosen = choices.answer(form.name() + ".sheet").isPresent();
        return openTo(form)
                .filter(table ->
                        chosen || isOnlyFor(form, table) || (!table.hidden() && resembles(form, table, rivals)))
                .toList();
    }

    private boolean isOnlyFor(Form form, Table table) {
        return formsByFile.containsKey(table.file()) && (table.sheet() == null || form.isTitleOf(table));
    }

    private boolean resembles(Form form, Table table, List<Form> rivals) {
        Header header = Header.find(form, table, choices.mapping());
        if (form.isTitleOf(table) ? header.known() == 0 : header.known() < FEWEST_TO_RECOGNISE) {
            return false;
        }
        return rivals.stream()
                .filter(rival -> !rival.name().equals(form.name()))
                .map(rival -> Header.find(rival, table, choices.mapping()))
                .allMatch(other ->
                        other.known() < header.known() || (other.known() == header.known() && !other.isComplete()));
    }

    /** Takes a table whose headings are values, such as a matrix, and which therefore has none of the form's columns. */
    public Optional<Table> takeGrid(Form form, Predicate<Table> isGrid) {
        Optional<Table> grid = openTo(form)
                .filter(table -> !table.hidden() && isGrid.test(table))
                .findFirst();
        grid.ifPresent(table -> grids.add(table.name()));
        return grid;
    }

    /** The user's answer. Until one of its options is chosen, the question is open, and is listed once. */
    public Optional<String> ask(Question question) {
        Optional<String> answer = choices.answer(question.key())
                .filter(given -> question.options().stream().map(Option::value).anyMatch(given::equals));
        if (answer.isEmpty() && findings.questions.stream().map(Question::key).noneMatch(question.key()::equals)) {
            findings.questions.add(question);
        }
        return answer;
    }

    private Stream<Table> openTo(Form form) {
        return unused().filter(table ->
                formsByFile.getOrDefault(table.file(), form).name().equals(form.name()));
    }

    private Optional<List<Row>> among(Form form, List<Table> open) {
        if (open.isEmpty()) {
            if (allReadable) {
                add(Remark.mistake(
                        Spot.of("the upload"),
                        "The " + form.label() + " are missing. Add a file or a sheet with them."));
            }
            return Optional.empty();
        }
        return new TableChoice(form, choices, findings).among(open).flatMap(header -> read(form, header));
    }

    /** The rows of a table that has the form's title and its required columns, if there is one. */
    public List<Row> rowsIfAny(Form form) {
        return unused().filter(table -> !table.hidden() && form.isTitleOf(table))
                .map(table -> Header.find(form, table, choices.mapping()))
                .filter(Header::isComplete)
                .findFirst()
                .flatMap(header -> read(form, header))
                .orElse(List.of());
    }

    private Optional<List<Row>> read(Form form, Header header) {
        Body body = new Body(form, header, choices, findings);
        sheets.add(body.sheet());
        return header.isComplete() ? Optional.of(body.rows()) : Optional.empty();
    }

    private Stream<Table> unused() {
        return tables.stream()
                .filter(table -> !grids.contains(table.name()))
                .filter(table ->
                        sheets.stream().noneMatch(sheet -> sheet.table().name().equals(table.name())));
    }

    public void add(Remark remark) {
        findings.remarks.add(remark);
    }

    /** Ends the reading, and names the tables that no form took, apart from those with the expected titles. */
    public Review review(Set<String> expectedBeside) {
        if (findings.questions.isEmpty()) {
            unused().filter(table -> !expectedBeside.contains(table.title()))
                    .forEach(table -> add(Remark.warning(
                            Spot.of(table.name()),
                            table.hidden() ? "It is hidden, and is not used." : "It is not used.")));
        }
        return new Review(tables, sheets, findings.remarks, findings.questions);
    }
}
