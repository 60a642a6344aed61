package org.tandem.travel;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A house number such as 12 or 12b, or a range such as 12-16, which runs along one side of the street. */
record HouseNumber(int first, String letter, int last) {
    /** Matches in lower-case text. */
    static final Pattern PATTERN =
            Pattern.compile("(?<!\\d)(\\d{1,5})(?!\\d)(?: ?[-–] ?(\\d{1,5})(?!\\d)| ?([a-z])(?!\\p{L}))?");

    private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*");

    static HouseNumber of(MatchResult match) {
        int one = Integer.parseInt(match.group(1));
        int other = match.group(2) == null ? one : Integer.parseInt(match.group(2));
        return new HouseNumber(
                Math.min(one, other), match.group(3) == null ? "" : match.group(3), Math.max(one, other));
    }

    /** The numbers in a map's tag, which may list several ("76, 76a") or go on about floors ("4, 5th floor"). */
    static List<HouseNumber> allIn(String tag) {
        List<HouseNumber> numbers = new ArrayList<>();
        for (String part : SEPARATOR.split(Spelling.lower(tag), -1)) {
            Matcher matcher = PATTERN.matcher(part);
            if (numbers.isEmpty() ? matcher.lookingAt() : matcher.matches()) {
                numbers.add(of(matcher));
            }
        }
        return numbers;
    }

    HouseNumber withoutLetter() {
        return new HouseNumber(first, "", last);
    }

    /** Grows with the gap between the numbers, and a little when their letters differ. */
    int distanceTo(HouseNumber other) {
        return 2 * Math.abs(first - other.first) + (letter.equals(other.letter) ? 0 : 1);
    }

    boolean spans(HouseNumber other) {
        boolean sameSide = other.first % 2 == first % 2 || other.first % 2 == last % 2;
        return first < last && sameSide && other.letter.isEmpty() && first <= other.first && other.last <= last;
    }
}
