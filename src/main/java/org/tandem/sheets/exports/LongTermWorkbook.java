package org.tandem.sheets.exports;

import java.util.List;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.sheets.DaySheets;
import org.tandem.sheets.LongTermSheets;
import org.tandem.sheets.tables.Xlsx;

/** A long-term plan as a workbook that imports as the same plan. */
public final class LongTermWorkbook {
    private static final String VISIT_ROWS = """
            id;client;address;minutes;earliest start;latest start;skills;preferred;after;min gap;weekdays;weeks;first week;valid from;valid until;also on;not on
            wash-1;Example client 1;@1;20;07:30;08:30;care;anna;;;daily;;;;;;
            pills-1;Example client 1;@1;10;;;medicine;;wash-1;180;Mon-Fri;;;;;;
            shower-2;Example client 2;@2;45;08:00;11:00;care;bo;;;Mon, Thu;;;2027-01-01;;;2027-03-25
            cleaning-2;Example client 2;@2;60;12:00;14:00;;;;;Tue;even;;;;;
            laundry-3;Example client 3;@3;30;12:00;14:00;;;;;Wed;every 3 weeks;2027-01-06;;;;
            """;
    private static final String SHIFT_ROWS = """
            id;name;skills;mode;shift start;shift end;address;weekdays;weeks;first week;valid from;valid until;also on;not on
            anna;Anna Example;care|medicine;bike;07:00;15:00;@0;Mon-Thu;;;;;;
            anna;Anna Example;care|medicine;bike;07:00;13:00;@0;Fri;;;;;;
            bo;Bo Example;care|medicine;car;07:00;15:00;@0;Thu-Mon;;;;;;
            """;
    private static final String PAUSE_ROWS = """
            client;worker;from;until;reason
            Example client 2;;2027-03-08;2027-03-12;Hospital
            ;bo;2027-07-05;2027-07-25;Holiday
            """;
    private static final String NOTE_ROWS = """
            column;what to write
            all;The example rows are fictional. Replace them with your own. All the columns of a day's spreadsheets work here too.
            weekdays;Mon-Fri, or Mon, Wed, Fri, or daily. Or have a column for each weekday, with an x.
            weeks, first week;Empty for each week. Even or odd for week numbers. Every 2 weeks needs a date in one of them.
            valid from, valid until;The first and the last date. Empty for no limit.
            also on, not on;Single dates, separated by |.
            Workers;Give a worker who has several kinds of shift a row for each, with the same id.
            Pauses;Both dates count. Leave until empty while nobody knows it.
            """;

    private LongTermWorkbook() {}

    public static Download of(LongTermPlan plan) {
        return Download.of(plan.name() + " long-term plan", "xlsx", Xlsx.write(LongTermSheets.write(plan)));
    }

    static Download template() {
        return Download.of(
                "tandem long-term plan",
                "xlsx",
                Xlsx.write(List.of(
                        Template.listing("Visits", VISIT_ROWS),
                        Template.listing("Workers", SHIFT_ROWS),
                        Template.listing("Pauses", PAUSE_ROWS),
                        Template.listing(DaySheets.NOTES, NOTE_ROWS))));
    }
}
