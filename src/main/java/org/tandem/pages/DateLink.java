package org.tandem.pages;

import io.quarkus.qute.TemplateData;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tandem.dispatch.RoundSheet;

/** A link to one of a worker's rounds. */
@TemplateData
public record DateLink(String key, String label, boolean open) {
    private static final DateTimeFormatter SHORT = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    /** Rounds that share a date are told apart by the names of their days and their shifts. */
    static List<DateLink> allOf(List<RoundSheet> sheets, RoundSheet open, Instant now) {
        Map<String, Long> uses =
                sheets.stream().collect(Collectors.groupingBy(sheet -> when(sheet, now), Collectors.counting()));
        return sheets.stream()
                .map(sheet -> {
                    String when = when(sheet, now);
                    String label = uses.getOrDefault(when, 0L) > 1
                            ? when + " " + sheet.clock().show(sheet.round().shiftStart()) + ", " + sheet.dayName()
                            : when;
                    return new DateLink(sheet.key(), label, sheet.key().equals(open.key()));
                })
                .toList();
    }

    /** "Today" and the like, at the site. */
    static String when(RoundSheet sheet, Instant now) {
        LocalDate date = dateOf(sheet);
        return switch ((int)
                ChronoUnit.DAYS.between(LocalDate.ofInstant(now, sheet.clock().zone()), date)) {
            case -1 -> "Yesterday";
            case 0 -> "Today";
            case 1 -> "Tomorrow";
            default -> SHORT.format(date);
        };
    }

    /** Only a day with a date is ever published. */
    static LocalDate dateOf(RoundSheet published) {
        return Objects.requireNonNull(published.clock().date());
    }
}
