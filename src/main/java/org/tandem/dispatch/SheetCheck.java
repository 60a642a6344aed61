package org.tandem.dispatch;

import org.tandem.sheets.DayImport;
import org.tandem.sheets.columns.Mapping;
import org.tandem.travel.PlaceCheck;

/**
 * Spreadsheets as they were read and found on the map.
 *
 * @param sheets whose review also holds what the map says
 * @param withWorkers false if the day's own workers stand in for a table that the upload lacks
 */
public record SheetCheck(DayImport sheets, PlaceCheck onMap, Mapping mapping, boolean withWorkers) {
    /** Throws a {@link BadInputException} while there are questions or mistakes. */
    public Resubmission resubmission() {
        return Resubmission.of(sheets, mapping, withWorkers);
    }
}
