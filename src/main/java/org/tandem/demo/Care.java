package org.tandem.demo;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The kinds of visit that the town offers: their minutes, priority, usual starts, and the skill of each seat. */
enum Care {
    MORNING_LIFT(35, 5, "07:10-09:45", "hoist+care"),
    BEDTIME_LIFT(30, 5, "19:15-21:45", "hoist+care"),
    MORNING_INSULIN(20, 5, "07:00-09:00", "medicine"),
    NOON_INSULIN(15, 5, "11:00-14:00", "medicine"),
    EVENING_PILLS(15, 5, "17:00-21:00", "medicine"),
    MORNING_WASH(40, 4, "07:00-10:00", "care"),
    SHOWER(45, 3, "08:00-12:00", "care"),
    LUNCH(25, 4, "11:15-13:15", "care"),
    SUPPER(25, 4, "16:45-19:00", "care"),
    BEDTIME(25, 4, "19:30-22:00", "care"),
    WOUND_DRESSING(30, 4, "08:00-14:00", "wounds"),
    SKIN_CHECK(15, 3, "08:00-12:30", "wounds"),
    EXERCISES(40, 2, "09:30-14:15", "rehab"),
    TRANSFER_TRAINING(40, 2, "10:00-14:00", "rehab"),
    HOIST_REVIEW(25, 2, "10:00-14:00", "hoist"),
    CLEANING(55, 1, "09:00-14:00", ""),
    WALK(35, 1, "15:00-17:00", ""),
    LAUNDRY(30, 1, "09:30-11:00 13:00-16:30", ""),
    CLINIC_ESCORT(60, 4, "13:00-13:30", "care"),
    HOME_DIALYSIS(45, 5, "09:00-11:00", "dialysis"),
    NIGHT_TURN(15, 3, "23:15-23:45", "care"),
    STOMA_CARE(35, 4, "07:30-07:45", "stoma"),
    STOMA_TRAINING(40, 2, "07:30-08:00", "stoma");

    final int minutes;
    final int priority;
    private final String starts;
    private final String seats;

    Care(int minutes, int priority, String starts, String seats) {
        this.minutes = minutes;
        this.priority = priority;
        this.starts = starts;
        this.seats = seats;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<String> windows() {
        return List.of(starts.split(" "));
    }

    List<List<String>> needs() {
        return Arrays.stream(seats.split("\\+"))
                .map(skill -> skill.isEmpty() ? List.<String>of() : List.of(skill))
                .toList();
    }
}
