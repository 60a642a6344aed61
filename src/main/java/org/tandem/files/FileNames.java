package org.tandem.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file's name says about its day. */
public final class FileNames {
    private static final Pattern ENDING = Pattern.compile("(?i)( \\(\\d+\\))?(\\.[a-z]{2,4})?(\\.gz)?$");
    private static final Pattern DATE = Pattern.compile("(?<!\\d)(20\\d\\d)[-_.]?(\\d\\d)[-_.]?(\\d\\d)(?!\\d)");

    private FileNames() {}

    /** "North team" for "North_team (2).xlsx". */
    public static String title(String fileName) {
        return ENDING.matcher(fileName).replaceFirst("").replace('_', ' ').strip();
    }

    /** A date that is written with the year first, since no other order is sure. */
    public static Optional<LocalDate> date(String fileName) {
        Matcher date = DATE.matcher(fileName);
        try {
            return date.find()
                    ? Optional.of(LocalDate.parse(date.group(1) + "-" + date.group(2) + "-" + date.group(3)))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
