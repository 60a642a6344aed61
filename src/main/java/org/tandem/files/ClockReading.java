package org.tandem.files;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time of day as people write it, in a form or a spreadsheet: 7:30, 07.30, 0730, 7:30 PM, "kl. 7.30", or 25:30 for the
 * next morning.
 *
 * @param millis past the minute
 */
public record ClockReading(int hour, int minute, int millis) {
    private static final Pattern CLOCK = Pattern.compile("(?:kl\\.? ?)?(?<hour>\\d{1,2}?)"
            + "(?:[:.,h ]?(?<minute>[0-5]\\d)(?:[:.](?<second>[0-5]\\d(?:\\.\\d+)?))?)?"
            + " *(?:(?<half>[ap])\\.? ?m\\.?|uhr|h)?");

    /** A bare 30 is more likely 00:30 that has lost its zeros than six the next morning. */
    private static final int LAST_BARE_HOUR = 24;

    public static Optional<ClockReading> of(String text) {
        Matcher parts = CLOCK.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(parts.group("hour"));
        String minute = parts.group("minute");
        String half = parts.group("half");
        if (half != null ? hour > 12 : minute == null && hour > LAST_BARE_HOUR) {
            return Optional.empty();
        }
        double seconds = Double.parseDouble(Objects.requireNonNullElse(parts.group("second"), "0"));
        return Optional.of(new ClockReading(
                half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0),
                minute == null ? 0 : Integer.parseInt(minute),
                (int) (seconds * 1000 + 0.5)));
    }

    /** Since midnight, on the wall clock. */
    public long wallMinute() {
        return hour * 60L + minute;
    }
}
