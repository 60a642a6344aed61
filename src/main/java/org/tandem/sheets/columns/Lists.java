package org.tandem.sheets.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Lists within a cell. A backslash makes the next separator part of the item. */
public final class Lists {
    public static final String BAR = "|";

    private static final String SPECIAL = "\\|+:,;";
    private static final char ESCAPE = '\\';

    private Lists() {}

    /** The items between any of the separators, empty ones too. They are still escaped, so they can be split again. */
    public static List<String> split(String text, String separators) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            if (escapes(text, at)) {
                at++;
            } else if (separators.indexOf(text.charAt(at)) >= 0) {
                items.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        items.add(text.substring(start).strip());
        return items;
    }

    /** The words of a list, whichever usual sign separates them. */
    public static List<String> words(String text) {
        return split(text, "|,;\n").stream()
                .filter(item -> !item.isEmpty())
                .map(Lists::unescape)
                .toList();
    }

    public static String unescape(String item) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < item.length(); at++) {
            at += escapes(item, at) ? 1 : 0;
            plain.append(item.charAt(at));
        }
        return plain.toString();
    }

    public static String escape(String item) {
        StringBuilder escaped = new StringBuilder();
        item.chars()
                .forEach(
                        c -> escaped.append(SPECIAL.indexOf(c) >= 0 ? "\\" : "").append((char) c));
        return escaped.toString();
    }

    public static String join(List<String> items) {
        return items.stream().map(Lists::escape).collect(Collectors.joining(BAR));
    }

    private static boolean escapes(String text, int at) {
        return text.charAt(at) == ESCAPE && at + 1 < text.length() && SPECIAL.indexOf(text.charAt(at + 1)) >= 0;
    }
}
