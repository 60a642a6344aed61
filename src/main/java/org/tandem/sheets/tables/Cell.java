package org.tandem.sheets.tables;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one cell holds. A workbook's times and dates arrive as the text that a person would type for them. */
public record Cell(String text, Type type) {
    public static final Cell EMPTY = new Cell("", Type.TEXT);

    private static final Pattern INVISIBLE =
            Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\u200b\\u200e\\u200f\\u2060\\ufeff]");
    private static final Pattern ODD_SPACE = Pattern.compile("\\p{Zs}");
    private static final Pattern LINE_END = Pattern.compile("\\r\\n?");

    /** How far the text can be taken at its word. */
    public enum Type {
        TEXT,
        /** The text has a decimal point and no thousands separator, whatever the user's language. */
        NUMBER,
        /** A formula failed or was never worked out. The text says which. */
        BROKEN
    }

    /** Text as people type and paste it, without the differences that they cannot see. */
    public static Cell typed(String text) {
        if (isPlain(text)) {
            return of(text.strip());
        }
        String visible = INVISIBLE.matcher(text).replaceAll("");
        String spaced = ODD_SPACE.matcher(visible).replaceAll(" ");
        return of(Normalizer.normalize(LINE_END.matcher(spaced).replaceAll("\n"), Normalizer.Form.NFC)
                .strip());
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == 0xa0 || c > 0xff) {
                return false;
            }
        }
        return true;
    }

    public static Cell of(@Nullable String text) {
        return text == null || text.isEmpty() ? EMPTY : new Cell(text, Type.TEXT);
    }

    public static Cell of(double number) {
        return new Cell(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString(), Type.NUMBER);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }
}
