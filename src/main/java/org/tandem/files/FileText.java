package org.tandem.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.tandem.day.BadInputException;

/** Turns a file's bytes into text: unpacks gzip, and follows a byte-order mark. */
final class FileText {
    static final int MAX_BYTES = 256 << 20;
    static final String WHOLE_FILE = "the file";

    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private FileText() {}

    static String of(byte[] file) {
        byte[] bytes = startsWith(file, 0x1f, 0x8b) ? gunzip(file) : file;
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(WHOLE_FILE, "It holds more than " + (MAX_BYTES >> 20) + " MB.");
        }
        if (startsWith(bytes, 'P', 'K', 3, 4)) {
            throw new BadInputException(WHOLE_FILE, "It is a zip archive or a workbook, not a JSON or text file.");
        }
        String text = decode(bytes);
        if (text.isBlank()) {
            throw new BadInputException(WHOLE_FILE, "It is empty.");
        }
        return text;
    }

    private static byte[] gunzip(byte[] file) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file), 1 << 16)) {
            return in.readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw new BadInputException(WHOLE_FILE, "It is gzipped, but damaged or cut short.");
        }
    }

    private static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
        text.flip();
        if (result.isError()) {
            long line = 1 + text.chars().filter(c -> c == '\n').count();
            throw new BadInputException("line " + line, "The text is not valid " + charset + ". Save it as UTF-8.");
        }
        if (text.hasRemaining() && text.get(0) == BYTE_ORDER_MARK) {
            text.position(1);
        }
        return text.toString();
    }

    /** Our formats open with an ASCII character, so UTF-16 shows by a zero byte even without its mark. */
    private static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
