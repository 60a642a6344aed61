package org.tandem.demo;

import static org.tandem.day.Worker.BIKE;
import static org.tandem.day.Worker.CAR;
import static org.tandem.day.Worker.FOOT;

import java.util.List;
import java.util.Locale;
import org.tandem.day.Break;
import org.tandem.day.Minutes;
import org.tandem.day.Worker;

/** The fictional staff: ten carers by day and five in the evening, who all start and end at the office. */
final class Carers {
    static final String OFFICE = "office";

    private static final String DAY = "Day";
    private static final String EVENING = "Evening";
    private static final long BREAK = 30 * Minutes.ONE;

    private final Hours hours;

    private Carers(Hours hours) {
        this.hours = hours;
    }

    static List<Worker> onDuty(Hours hours) {
        return new Carers(hours).all();
    }

    private List<Worker> all() {
        return List.of(
                carer("Anna Holm", DAY, CAR, "07:00-15:00", "11:00-12:30", "care", "medicine", "wounds", "stoma"),
                carer("Bo Kjær", DAY, CAR, "07:00-15:00", "11:00-12:30", "care", "hoist"),
                carer("Camilla Berg", DAY, BIKE, "07:00-15:00", "11:00-12:30", "care", "medicine", "wounds"),
                carer("Dawit Alem", DAY, BIKE, "07:00-15:00", "11:00-12:30", "care", "hoist", "rehab"),
                carer("Emma Lund", DAY, BIKE, "07:00-15:00", "11:00-12:30", "care", "medicine"),
                carer("Farah Noor", DAY, CAR, "07:00-15:00", "11:00-12:30", "care", "hoist", "rehab"),
                carer("Gitte Bach", DAY, FOOT, "07:00-13:00", "10:00-11:30", "care"),
                carer("Henrik Dam", DAY, BIKE, "07:00-13:00", "10:00-11:30", "care", "hoist"),
                carer("Ida Friis", DAY, FOOT, "08:00-14:00", "10:30-12:00", "care"),
                carer("Jonas Vang", DAY, BIKE, "08:00-14:00", "10:30-12:00", "care", "rehab"),
                carer("Karin Toft", EVENING, CAR, "15:00-22:30", "17:30-19:30", "care", "medicine", "hoist"),
                carer("Leila Aziz", EVENING, CAR, "15:00-22:30", "17:30-19:30", "care", "medicine"),
                carer("Mads Krogh", EVENING, BIKE, "15:00-22:30", "17:30-19:30", "care", "hoist"),
                carer("Nadia Wolny", EVENING, BIKE, "15:30-22:30", "17:30-19:30", "care", "hoist"),
                carer("Oskar Ravn", EVENING, FOOT, "16:00-22:00", "18:00-19:30", "care"));
    }

    private Worker carer(String name, String team, String mode, String shift, String breakStart, String... skills) {
        return new Worker(
                name.substring(0, name.indexOf(' ')).toLowerCase(Locale.ROOT),
                name,
                team,
                List.of(skills),
                mode,
                hours.window(shift).earliest(),
                hours.window(shift).latest(),
                OFFICE,
                OFFICE,
                Double.POSITIVE_INFINITY,
                List.of(new Break(hours.window(breakStart), BREAK)));
    }
}
