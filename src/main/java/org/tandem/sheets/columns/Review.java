package org.tandem.sheets.columns;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.sheets.tables.Spot;
import org.tandem.sheets.tables.Table;

/**
 * An upload as it was understood, for a preview to show.
 *
 * @param tables all that were found, with the corrections made
 * @param sheets those that were taken for a form
 * @param remarks in the order of tables, rows and columns
 * @param questions those that are still open
 */
public record Review(List<Table> tables, List<Sheet> sheets, List<Remark> remarks, List<Question> questions) {
    private static final int MOST_LISTED = 1000;

    private static final Comparator<Remark> IN_ORDER = Comparator.comparing(
            Remark::spot,
            Comparator.comparing(Spot::table).thenComparingInt(Spot::row).thenComparingInt(Spot::column));

    public Review {
        tables = List.copyOf(tables);
        sheets = List.copyOf(sheets);
        remarks = remarks.stream().distinct().sorted(IN_ORDER).toList();
        questions = List.copyOf(questions);
    }

    public boolean isSound() {
        return questions.isEmpty() && remarks.stream().noneMatch(Remark::stops);
    }

    /** With what a later check has found. */
    public Review with(List<Remark> more) {
        return new Review(
                tables, sheets, Stream.concat(remarks.stream(), more.stream()).toList(), questions);
    }

    public List<Mistake> warnings() {
        return listed(remarks.stream()
                .filter(remark -> !remark.stops())
                .map(Remark::asMistake)
                .toList());
    }

    /** Lists the questions, the mistakes and then the warnings, which may explain them. */
    public BadInputException refusal() {
        Stream<Mistake> mistakes = Stream.concat(
                questions.stream().map(Question::asMistake),
                remarks.stream().filter(Remark::stops).map(Remark::asMistake));
        Stream<Mistake> warnings =
                warnings().stream().map(warning -> new Mistake(warning.where(), "Warning: " + warning.what()));
        return new BadInputException(
                Stream.concat(listed(mistakes.toList()).stream(), warnings).toList());
    }

    private static List<Mistake> listed(List<Mistake> all) {
        if (all.size() <= MOST_LISTED) {
            return all;
        }
        Mistake rest = new Mistake("the upload", (all.size() - MOST_LISTED) + " more are not listed.");
        return Stream.concat(all.stream().limit(MOST_LISTED), Stream.of(rest)).toList();
    }
}
