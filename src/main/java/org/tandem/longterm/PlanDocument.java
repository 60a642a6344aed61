package org.tandem.longterm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.tandem.files.DayFile;
import org.tandem.recurrence.Absence;
import org.tandem.recurrence.LongTermPlan;
import org.tandem.recurrence.Recurrence;

/**
 * A long-term plan as it is stored. The names of its components, and of those within them, never change.
 *
 * @param pattern the text of a day file
 */
record PlanDocument(
        String pattern, Map<String, Recurrence> visits, Map<String, Recurrence> shifts, List<Absence> absences) {
    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);

    /** Holds the pattern to all the rules of a day file, or throws a {@link BadInputException}. */
    static byte[] write(LongTermPlan plan) {
        String pattern = DayFile.check(plan.pattern(), warning -> {}).text();
        try {
            return JSON.writeValueAsBytes(new PlanDocument(pattern, plan.visits(), plan.shifts(), plan.absences()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static LongTermPlan read(byte[] bytes) {
        try {
            PlanDocument read = JSON.readValue(bytes, PlanDocument.class);
            return new LongTermPlan(
                    DayFile.read(read.pattern.getBytes(UTF_8)), read.visits, read.shifts, read.absences);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
