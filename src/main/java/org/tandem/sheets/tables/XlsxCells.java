package org.tandem.sheets.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's values into cells. Times and dates are numbers of days, which only their format tells apart. */
final class XlsxCells {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]]*+]|general");
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
    private static final int SECONDS_A_DAY = 24 * 60 * 60;

    /** Fewer days than this are a duration or a time, since nobody plans for 1900 or 1904. */
    private static final int FIRST_DATE = 366;

    private static final int LAST_DATE = 2_900_000;

    private enum Shows {
        NUMBER,
        DATE,
        TIME,
        /** As with the format 0000, which makes 0030 of half past midnight and keeps a postcode whole. */
        PADDED
    }

    private final LocalDate epoch;
    private final Map<String, Shows> formats = new HashMap<>();

    XlsxCells(boolean from1904) {
        epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    Cell of(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return of(number.doubleValue(), cell.getDataFormatId(), cell.getDataFormatString());
        }
        // Excel spells the carriage return of a pasted line break like this.
        String text = Objects.toString(value, "").replace("_x000D_", "");
        boolean failed = cell.getType() == CellType.ERROR
                || (cell.getType() == CellType.FORMULA && ERROR.matcher(text).matches());
        return failed ? new Cell(("the error " + text).strip(), Cell.Type.BROKEN) : Cell.typed(text);
    }

    private Cell of(double number, @Nullable Integer formatId, @Nullable String format) {
        if (!Double.isFinite(number)) {
            return new Cell("a number that is too large", Cell.Type.BROKEN);
        }
        Shows shows = number < 0 || number > LAST_DATE ? Shows.NUMBER : shows(formatId == null ? 0 : formatId, format);
        if (shows == Shows.PADDED && format != null && number == Math.rint(number)) {
            String digits = Long.toString((long) number);
            return Cell.of("0".repeat(Math.max(0, format.length() - digits.length())) + digits);
        }
        if (shows == Shows.NUMBER || shows == Shows.PADDED) {
            return Cell.of(number);
        }
        long seconds = Math.round(number * SECONDS_A_DAY);
        if (number < FIRST_DATE) {
            return Cell.of(clock(seconds));
        }
        long time = seconds % SECONDS_A_DAY;
        return Cell.of(
                epoch.plusDays(seconds / SECONDS_A_DAY) + (shows == Shows.DATE && time == 0 ? "" : " " + clock(time)));
    }

    private Shows shows(int id, @Nullable String format) {
        if (id >= 14 && id <= 17) {
            return Shows.DATE;
        }
        if ((id >= 18 && id <= 22) || (id >= 45 && id <= 47)) {
            return Shows.TIME;
        }
        return format == null ? Shows.NUMBER : formats.computeIfAbsent(format, XlsxCells::judge);
    }

    private static Shows judge(String format) {
        String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (format.matches("0{2,10}")) {
            return Shows.PADDED;
        }
        if (codes.contains("0") && !codes.contains("s.0")) {
            return Shows.NUMBER;
        }
        if (codes.contains("h") || codes.contains("s") || codes.contains("[m")) {
            return Shows.TIME;
        }
        return codes.contains("d") || codes.contains("y") ? Shows.DATE : Shows.NUMBER;
    }

    private static String clock(long seconds) {
        String minutes = twoDigits(seconds / 3600) + ":" + twoDigits(seconds / 60 % 60);
        return seconds % 60 == 0 ? minutes : minutes + ":" + twoDigits(seconds % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }
}
