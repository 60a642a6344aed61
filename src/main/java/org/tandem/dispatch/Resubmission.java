package org.tandem.dispatch;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Day;
import org.tandem.files.DayFile;
import org.tandem.merging.Offer;
import org.tandem.sheets.DayImport;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.columns.Mapping;
import org.tandem.sheets.columns.Sheet;
import org.tandem.sheets.exports.Stamp;

/**
 * A sound upload that is meant for a day which exists.
 *
 * @param file the day that the upload makes by itself
 * @param stamp null unless it is an exported workbook
 * @param mapping to be remembered once the upload is stored
 */
public record Resubmission(Day file, Offer offer, @Nullable Stamp stamp, Mapping mapping) {
    public static Resubmission ofDayFile(DayFile.Checked file) {
        return new Resubmission(file.day(), Offer.EVERYTHING, null, Mapping.NONE);
    }

    /**
     * Throws a {@link BadInputException} with the questions and mistakes of the spreadsheets.
     *
     * @param withWorkers false if the workers' table only stands in for one that the upload lacks
     */
    static Resubmission of(DayImport sheets, Mapping mapping, boolean withWorkers) {
        Set<String> columns = new HashSet<>();
        for (Sheet sheet : sheets.review().sheets()) {
            for (Sheet.Heading heading : sheet.headings()) {
                if (heading.column() != null && (withWorkers || !sheet.holds(DaySheets.WORKERS))) {
                    columns.add(sheet.form().name() + "." + heading.column().name());
                }
            }
        }
        return new Resubmission(
                sheets.day(),
                Offer.ofColumns(columns),
                Stamp.in(sheets.review().tables()).orElse(null),
                mapping);
    }
}
