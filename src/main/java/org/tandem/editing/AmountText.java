package org.tandem.editing;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandem.day.Minutes;

/** Numbers and lengths of time as people type and read them. Whatever is shown reads back as the same value. */
public final class AmountText {
    private static final long HOUR = 60 * Minutes.ONE;
    private static final String DECIMAL = "\\d{1,15}(?:[.,]\\d{1,30})?";
    private static final Pattern NUMBER = Pattern.compile("[+-]?" + DECIMAL);
    private static final Pattern LENGTH = Pattern.compile("(?<sign>[+-])? *(?:(?<hours>" + DECIMAL
            + ") *(?::|h|hrs?|hours?))? *(?:(?<minutes>" + DECIMAL + ") *(?:m|mins?|minutes?)?)?");

    private AmountText() {}

    /** Empty for "no limit". */
    public static String number(double value) {
        return Double.isInfinite(value)
                ? ""
                : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** "45 min", "12.5 min", "3 h" or "1 h 30". */
    public static String length(long millis) {
        if (millis < 0) {
            return "-" + length(-millis);
        }
        if (millis < HOUR) {
            return Minutes.text(millis) + " min";
        }
        return millis / HOUR + " h" + (millis % HOUR == 0 ? "" : " " + Minutes.text(millis % HOUR));
    }

    /** With a decimal point or a decimal comma. */
    static Optional<Double> readNumber(String text) {
        return Optional.of(text.strip()).filter(NUMBER.asMatchPredicate()).map(AmountText::decimal);
    }

    /** A bare number is minutes. */
    static Optional<Long> readLength(String text) {
        Matcher parts = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches() || (parts.group("hours") == null && parts.group("minutes") == null)) {
            return Optional.empty();
        }
        long millis = Minutes.toMillis(60 * decimal(parts.group("hours")) + decimal(parts.group("minutes")));
        return Optional.of("-".equals(parts.group("sign")) ? -millis : millis);
    }

    private static double decimal(@Nullable String text) {
        return text == null ? 0 : Double.parseDouble(text.replace(',', '.'));
    }
}
