package org.tandem.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;
import org.tandem.day.BadInputException;

/** Finds out how a file's text is encoded. Unicode shows by itself; a code page can only be judged by its result. */
public final class Encodings {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final List<String> USUAL_CODE_PAGES =
            List.of("windows-1252", "x-MacRoman", "IBM850", "windows-1250", "windows-1257");

    /** What other code pages turn into when they are read as the western one: odd signs, or runs of accents. */
    private static final Pattern GARBLED = Pattern.compile(
            "[^\\x00-\\x7fÀ-ÖØ-öø-ÿ\\u00a0€£§°·×«»´½ºª²–—‘’“”„…•]|[À-ÿ]{4}|\\p{L}[£§«»“„•…–—]\\p{Ll}|\\p{Ll}[À-Þ]\\p{Ll}");

    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7f]");
    private static final Pattern UTF_8_SEQUENCE = Pattern.compile("[\\xc2-\\xc5][\\x80-\\xbf]|\\xe2\\x80[\\x80-\\xbf]");
    private static final int SAMPLE = 1 << 16;
    private static final int EXCERPT = 12;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Encodings() {}

    /** Empty for a code page. A file that is partly UTF-8 counts as UTF-8, so that its broken line is named. */
    public static Optional<Charset> unicodeOf(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        // Our files open with a Latin character, so UTF-16 shows by a zero byte even without its mark.
        if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        boolean utf8 = startsWith(bytes, 0xef, 0xbb, 0xbf)
                || isUtf8(bytes)
                || UTF_8_SEQUENCE
                        .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .find();
        return utf8 ? Optional.of(UTF_8) : Optional.empty();
    }

    private static boolean isUtf8(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SAMPLE);
        CharsetDecoder decoder = UTF_8.newDecoder();
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    /** Whether Windows-1252 makes a western language of the bytes. */
    public static boolean looksWestern(byte[] bytes) {
        return !GARBLED.matcher(new String(bytes, WESTERN)).find();
    }

    /** The code pages worth offering for the bytes. */
    public static List<Charset> codePagesFor(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, SAMPLE));
        detector.dataEnd();
        return Stream.concat(USUAL_CODE_PAGES.stream(), Stream.ofNullable(detector.getDetectedCharset()))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .distinct()
                .toList();
    }

    /** The text around the first character that depends on the code page, by which a reader can judge it. */
    public static String excerpt(byte[] bytes, Charset codePage) {
        String text = new String(bytes, codePage);
        Matcher first = BEYOND_ASCII.matcher(text);
        int at = first.find() ? first.start() : 0;
        return text.substring(Math.max(0, at - EXCERPT), Math.min(text.length(), at + EXCERPT))
                .strip();
    }

    /** The warning for a file that was taken to be western. */
    public static String assumption(byte[] bytes) {
        return "It is not Unicode, and was read as Windows-1252: " + Spelling.quote(excerpt(bytes, WESTERN))
                + ". If that looks wrong, save it as UTF-8.";
    }

    /** The text without its byte-order mark, or a {@link BadInputException} that names the first broken line. */
    public static String decode(byte[] bytes, Charset charset) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (!result.isUnderflow()) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new BadInputException("line " + line, "The text is not valid " + charset + ". Save it as UTF-8.");
        }
        while (text.hasRemaining() && text.get(text.position()) == BYTE_ORDER_MARK) {
            text.get();
        }
        return text.toString();
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
