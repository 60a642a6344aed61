package org.tandem.sheets.tables;

import static org.tandem.files.Encodings.startsWith;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.files.Encodings;

/**
 * An uploaded file, told apart by content. It keeps its tables once they are read, so that a preview which is rerun at
 * every correction parses it only once. The bytes must not change.
 */
public final class TableFile {
    private static final Pattern MARKUP = Pattern.compile("\\s*<[?!a-zA-Z]");
    private static final Pattern JSON = Pattern.compile("\\s*\\[?\\s*\\{");

    private final String name;
    private final byte[] bytes;
    private final Map<Charset, List<Table>> read = new HashMap<>();

    public TableFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public String name() {
        return name;
    }

    public TableFile named(String other) {
        return new TableFile(other, bytes);
    }

    public boolean hasSameContent(TableFile other) {
        return Arrays.equals(bytes, other.bytes);
    }

    /** The bytes, if they are text in a code page, which no file states. */
    public Optional<byte[]> inCodePage() {
        return refusal().isEmpty() && !isZip() && Encodings.unicodeOf(bytes).isEmpty()
                ? Optional.of(bytes.clone())
                : Optional.empty();
    }

    /**
     * Reads the tables.
     *
     * @param codePage for text that is not Unicode
     * @throws UnreadableException if the file is damaged, of another kind or beyond a limit
     */
    public synchronized List<Table> tables(Charset codePage) {
        Optional<String> refusal = refusal();
        if (refusal.isPresent()) {
            throw new UnreadableException(Spot.of(name), refusal.get());
        }
        return read.computeIfAbsent(
                codePage,
                unused -> isZip() ? XlsxReader.read(name, bytes) : List.of(CsvReader.read(name, text(codePage))));
    }

    private boolean isZip() {
        return startsWith(bytes, 'P', 'K', 3, 4);
    }

    private Optional<String> refusal() {
        if (bytes.length > Limits.FILE_BYTES) {
            return Optional.of("A spreadsheet may have at most " + (Limits.FILE_BYTES >> 20) + " MB.");
        }
        if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            return Optional.of("It is an old Excel workbook (.xls), or is protected by a password."
                    + " Save it as .xlsx without a password, or as CSV.");
        }
        if (startsWith(bytes, '%', 'P', 'D', 'F') || startsWith(bytes, 0x1f, 0x8b)) {
            return Optional.of("It is a PDF or a packed file. Upload the spreadsheet itself, as .xlsx or CSV.");
        }
        return Optional.empty();
    }

    private String text(Charset codePage) {
        String text;
        try {
            text = Encodings.decode(bytes, Encodings.unicodeOf(bytes).orElse(codePage));
        } catch (BadInputException e) {
            Mistake broken = e.mistakes().get(0);
            throw new UnreadableException(Spot.of(name + ", " + broken.where()), broken.what());
        }
        if (MARKUP.matcher(text).lookingAt()) {
            throw new UnreadableException(
                    Spot.of(name), "It is a web page or XML, whatever its name says. Open it and save it as .xlsx.");
        }
        if (JSON.matcher(text).lookingAt()) {
            throw new UnreadableException(Spot.of(name), "It is JSON, not a spreadsheet. Upload it as a day file.");
        }
        return text;
    }
}
