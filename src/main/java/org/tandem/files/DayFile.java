package org.tandem.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tandem.day.BadInputException;
import org.tandem.day.Day;
import org.tandem.day.Mistake;
import org.tandem.day.Place;
import org.tandem.day.TravelTimes;

/** Reads a day from a day file, an HHCRSP instance or a Solomon instance, gzipped or not, and writes day files. */
public final class DayFile {
    /** The most that a file may hold, once it is unpacked. */
    public static final int MAX_BYTES = FileText.MAX_BYTES;

    private static final int SAMPLE_BYTES = 2000;
    private static final Pattern LINE = Pattern.compile(", line \\d+$");

    /** A sound day file, the day that it reads as, and what is allowed in it but probably not meant. */
    public record Checked(String text, Day day, List<Mistake> warnings) {
        /** A day without a name takes its file's. */
        public Checked orNamedAfter(String fileName) {
            String title = FileNames.title(fileName);
            if (title.isEmpty() || !day.name().isEmpty()) {
                return this;
            }
            Day named = day.withName(title);
            return new Checked(write(named), named, warnings);
        }
    }

    private record Reading(Day day, boolean converted) {}

    private DayFile() {}

    /** Whether the file is meant as something that this class reads, rather than as a spreadsheet. */
    public static boolean resembles(String name, byte[] file) {
        // Read so, a byte-order mark and the upper halves of UTF-16 are a few stray characters.
        String start = new String(file, 0, Math.min(file.length, SAMPLE_BYTES), StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\s!-~]", "");
        return name.toLowerCase(Locale.ROOT).endsWith(".json")
                || Encodings.startsWith(file, 0x1f, 0x8b)
                || start.stripLeading().startsWith("{")
                || SolomonReader.recognises(start);
    }

    /** Reads the day, or throws a {@link BadInputException} with all of the file's mistakes. */
    public static Day read(byte[] file) {
        return read(file, warning -> {});
    }

    /** As {@link #read(byte[])}, and tells what is allowed but probably not meant. */
    public static Day read(byte[] file, Consumer<Mistake> warnings) {
        Mistakes mistakes = new Mistakes();
        Day day = read(FileText.of(file, mistakes), mistakes).day();
        mistakes.doubts().forEach(warnings);
        return day;
    }

    /**
     * Reads a day file that a program wrote, with its matrices kept apart so that a small change need not parse millions
     * of travel times. Nobody has seen its lines, so mistakes name none.
     */
    public static Day read(byte[] file, Map<String, TravelTimes> matrices, Consumer<Mistake> warnings) {
        Mistakes mistakes = new Mistakes();
        try {
            return DayReader.read(JsonReader.read(FileText.of(file), mistakes), matrices, mistakes);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.mistakes().stream().map(DayFile::withoutLine).toList());
        } finally {
            mistakes.doubts().stream().map(DayFile::withoutLine).forEach(warnings);
        }
    }

    /** Reads the file for keeping. A benchmark instance is converted to a day file. */
    public static Checked check(byte[] file) {
        Mistakes mistakes = new Mistakes();
        String text = FileText.of(file, mistakes);
        Reading reading = read(text, mistakes);
        return reading.converted()
                ? check(reading.day(), warning -> {})
                : new Checked(text, reading.day(), mistakes.doubts());
    }

    /**
     * Holds a day that was made in some other way to all the rules of a day file.
     *
     * @param warnings is told them even if the day is refused, when they are also listed among its mistakes
     */
    public static Checked check(Day day, Consumer<Mistake> warnings) {
        String text = write(day);
        List<Mistake> doubts = new ArrayList<>();
        return new Checked(text, read(text.getBytes(UTF_8), Map.of(), warnings.andThen(doubts::add)), doubts);
    }

    /**
     * The places of a day file that may have mistakes, so that the map's can be listed with them. One that cannot be read
     * is there without a position or an address. Empty if the file is not JSON, or brings travel times.
     */
    public static List<Place> placesToFind(byte[] file) {
        try {
            Field day = JsonReader.read(FileText.of(file), new Mistakes());
            if (day.get("travel").isPresent() || day.get("places").items().size() > Matrices.MOST_PLACES) {
                return List.of();
            }
            Ids ids = new Ids("place");
            return day.get("places").items().stream()
                    .map(place -> DayReader.readPlace(place, ids).orElse(new Place("", null, null)))
                    .toList();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    public static String write(Day day) {
        return DayWriter.write(day);
    }

    private static Mistake withoutLine(Mistake mistake) {
        return new Mistake(LINE.matcher(mistake.where()).replaceFirst(""), mistake.what());
    }

    private static Reading read(String text, Mistakes mistakes) {
        if (text.stripLeading().startsWith("{")) {
            Field file = JsonReader.read(text, mistakes);
            return HhcrspReader.recognises(file)
                    ? new Reading(HhcrspReader.read(file, mistakes), true)
                    : new Reading(DayReader.read(file, Map.of(), mistakes), false);
        }
        if (SolomonReader.recognises(text)) {
            return new Reading(SolomonReader.read(text, mistakes), true);
        }
        throw new BadInputException(
                FileText.WHOLE_FILE,
                "It is neither a day file nor an HHCRSP instance, which start with {, nor a Solomon instance.");
    }
}
