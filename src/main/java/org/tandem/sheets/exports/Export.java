package org.tandem.sheets.exports;

import java.util.ArrayList;
import java.util.List;
import org.tandem.sheets.DayListings;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.Layout;
import org.tandem.sheets.tables.Cell;
import org.tandem.sheets.tables.Csv;
import org.tandem.sheets.tables.Listing;
import org.tandem.sheets.tables.Xlsx;

/** The files that a day and its plan can be had as. */
public enum Export {
    WORKBOOK("plan.xlsx"),
    PLAN("plan.csv"),
    VISITS("visits.csv"),
    WORKERS("workers.csv"),
    CALENDARS("calendars.zip"),
    ROUTES("plan.geojson");

    private final String path;

    Export(String path) {
        this.path = path;
    }

    /** Its name in an address. */
    public String path() {
        return path;
    }

    public boolean needsPlan() {
        return this == PLAN || this == CALENDARS || this == ROUTES;
    }

    /** Writes the file. The dialect matters only for CSV. */
    public Download write(Edition edition, Csv dialect) {
        DayListings day = new DayListings(edition.file());
        return switch (this) {
            case WORKBOOK -> Download.of(edition.title("plan"), "xlsx", Xlsx.write(sheets(edition, day)));
            case PLAN ->
                Download.of(
                        edition.title("plan"),
                        "csv",
                        dialect.write(new PlanListings(edition.located(), edition.requirePlan()).routesAndUncovered()));
            case VISITS -> Download.of(edition.title("visits"), "csv", dialect.write(day.visits()));
            case WORKERS -> Download.of(edition.title("workers"), "csv", dialect.write(day.workers()));
            case CALENDARS -> new Calendars(edition).all();
            case ROUTES -> Download.of(edition.title("plan"), "geojson", GeoJson.write(edition));
        };
    }

    private static List<Listing> sheets(Edition edition, DayListings day) {
        List<Listing> sheets = new ArrayList<>();
        if (edition.plan() != null) {
            PlanListings plan = new PlanListings(edition.located(), edition.plan());
            sheets.addAll(List.of(plan.routes(), plan.uncovered()));
        }
        sheets.addAll(day.airport());
        sheets.addAll(List.of(day.visits(), day.workers(), day.day(), notes(edition)));
        return sheets;
    }

    private static Listing notes(Edition edition) {
        List<String> notes = new ArrayList<>(List.of(
                new Stamp(edition.id(), edition.revision()).sentence(),
                "Edit the sheets Visits, Workers and Day, and upload the workbook again.",
                "Plan and Uncovered are results. An upload does not read them: to fix who or when, add the columns \"pinned workers\" and \"pinned start\" to Visits.",
                "Where a row has lat and lon, they decide where it is. Clear them when you change its address."));
        if (!edition.file().travel().isEmpty()) {
            notes.add(
                    "This day brings its own travel times, which a spreadsheet cannot hold. They are kept if the upload names this day as its base, and no place is new or has moved.");
        }
        return new Layout<>(notes).add("note", Cell::of).titled(DaySheets.NOTES);
    }
}
