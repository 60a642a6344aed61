package org.tandem.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.TravelTimes;
import org.tandem.files.DayFile;

/**
 * A day as its file has it: before the roads have given it positions and travel times.
 *
 * @param doubts what is allowed but probably not meant
 */
record FiledDay(Day day, List<Mistake> doubts) {

    static FiledDay read(byte[] file) {
        List<Mistake> doubts = new ArrayList<>();
        return new FiledDay(DayFile.read(file, doubts::add), doubts);
    }

    /** Reads a day file that leaves out these travel times. */
    static FiledDay read(byte[] file, Map<String, TravelTimes> matrices) {
        List<Mistake> doubts = new ArrayList<>();
        return new FiledDay(DayFile.read(file, matrices, doubts::add), doubts);
    }
}
