package org.tandem.sheets.columns;

import static org.tandem.files.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tandem.day.BadInputException;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Line;
import org.tandem.sheets.tables.Spot;
import org.tandem.sheets.tables.Table;

/**
 * All that a user has said about an upload, beside the files themselves.
 *
 * @param answers by {@link Question#key()}. They may be given unasked: {@code visits.sheet} chooses a table by its name
 *     or title, and {@code visits.header} its header by row number
 * @param corrections the text that replaces a cell's
 * @param leftOut rows to skip, each made by {@link Spot#ofRow}
 */
public record Choices(Mapping mapping, Map<String, String> answers, Map<Spot, String> corrections, Set<Spot> leftOut) {
    public static final Choices NONE = new Choices(Mapping.NONE, Map.of(), Map.of(), Set.of());

    public Choices {
        answers = Map.copyOf(answers);
        corrections = Map.copyOf(corrections);
        leftOut = Set.copyOf(leftOut);
    }

    /** From options such as {@code visits:Tid=minutes} and {@code visits.sheet=Monday}. */
    public static Choices parse(List<String> columns, List<String> answers) {
        Choices choices = NONE.with(Mapping.parse(columns));
        for (String answer : answers) {
            int sign = answer.indexOf('=');
            if (sign < 0) {
                throw new BadInputException("answer", quote(answer) + " is not written as in \"visits.sheet=Monday\".");
            }
            choices = choices.answering(
                    answer.substring(0, sign).strip(),
                    answer.substring(sign + 1).strip());
        }
        return choices;
    }

    public Choices with(Mapping changed) {
        return new Choices(changed, answers, corrections, leftOut);
    }

    public Choices answering(String key, String answer) {
        Map<String, String> more = new HashMap<>(answers);
        more.put(key, answer);
        return new Choices(mapping, more, corrections, leftOut);
    }

    public Choices correcting(Spot cell, String text) {
        Map<Spot, String> more = new HashMap<>(corrections);
        more.put(cell, text);
        return new Choices(mapping, answers, more, leftOut);
    }

    public Choices leavingOut(String table, int row) {
        Set<Spot> more = new HashSet<>(leftOut);
        more.add(Spot.ofRow(table, row));
        return new Choices(mapping, answers, corrections, more);
    }

    Optional<String> answer(String key) {
        return Optional.ofNullable(answers.get(key));
    }

    Table corrected(Table table) {
        String name = table.name();
        Map<Integer, List<Map.Entry<Spot, String>>> byRow = corrections.entrySet().stream()
                .filter(correction -> correction.getKey().table().equals(name))
                .collect(Collectors.groupingBy(correction -> correction.getKey().row()));
        List<Line> lines = new ArrayList<>();
        for (Line line : table.lines()) {
            Line mended = line;
            for (Map.Entry<Spot, String> correction : byRow.getOrDefault(line.number(), List.of())) {
                mended = mended.with(correction.getKey().column(), Cell.typed(correction.getValue()));
            }
            if (!leftOut.contains(Spot.ofRow(name, line.number()))) {
                lines.add(mended);
            }
        }
        return new Table(table.file(), table.sheet(), table.hidden(), lines, table.hiddenRows());
    }
}
