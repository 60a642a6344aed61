package org.tandem.sheets.columns;

import static org.tandem.files.Spelling.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tandem.day.BadInputException;
import org.tandem.day.Mistake;
import org.tandem.files.Spelling;

/**
 * Says which column a heading stands for, whatever its name suggests.
 *
 * @param forms by the form's name, then by heading: the column's name, or {@link #UNUSED}. Case, accents and
 *     punctuation in a heading do not count. "#C" stands for the heading of column C, even an empty or repeated one
 */
public record Mapping(Map<String, Map<String, String>> forms) {
    public static final Mapping NONE = new Mapping(Map.of());

    /** Leaves a column out, without a warning. */
    public static final String UNUSED = "";

    private static final Pattern ENTRY = Pattern.compile("(\\w+):(.+)=([^=]*)", Pattern.DOTALL);
    private static final Pattern POSITION = Pattern.compile("#[A-Z]{1,2}");

    public Mapping {
        Map<String, Map<String, String>> copy = new TreeMap<>();
        forms.forEach((form, headings) -> copy.put(form, Collections.unmodifiableMap(new TreeMap<>(headings))));
        forms = Collections.unmodifiableMap(copy);
    }

    /** Reads entries such as {@code visits:Tid=minutes}. */
    public static Mapping parse(List<String> entries) {
        Mapping mapping = NONE;
        for (String entry : entries) {
            Matcher parts = ENTRY.matcher(entry);
            if (!parts.matches()) {
                throw new BadInputException("column", quote(entry) + " is not written as in \"visits:Tid=minutes\".");
            }
            mapping = mapping.with(
                    parts.group(1), parts.group(2).strip(), parts.group(3).strip());
        }
        return mapping;
    }

    public Mapping with(String form, String heading, String column) {
        return and(new Mapping(Map.of(form, Map.of(heading, column))));
    }

    /** Both mappings. Where they speak of the same heading, the later one holds. */
    public Mapping and(Mapping later) {
        Map<String, Map<String, String>> merged = new HashMap<>(forms);
        later.forms.forEach((form, headings) -> {
            Set<String> replaced = headings.keySet().stream().map(Mapping::key).collect(Collectors.toSet());
            Map<String, String> kept = new HashMap<>(forms.getOrDefault(form, Map.of()));
            kept.keySet().removeIf(heading -> replaced.contains(key(heading)));
            kept.putAll(headings);
            merged.put(form, kept);
        });
        return new Mapping(merged);
    }

    /** What is worth remembering: a position says nothing about the next file. */
    public Mapping withoutPositions() {
        Map<String, Map<String, String>> named = new HashMap<>();
        forms.forEach((form, headings) -> headings.forEach((heading, column) -> {
            if (!POSITION.matcher(heading).matches()) {
                named.computeIfAbsent(form, unused -> new HashMap<>()).put(heading, column);
            }
        }));
        return new Mapping(named);
    }

    /** The entries that name a form or a column which is not among these. */
    public List<Mistake> mistakes(List<Form> known) {
        List<Mistake> mistakes = new ArrayList<>();
        forms.forEach((name, headings) -> {
            Optional<Form> form =
                    known.stream().filter(each -> each.name().equals(name)).findFirst();
            if (form.isEmpty()) {
                mistakes.add(new Mistake(
                        "column",
                        quote(name) + " is not one of "
                                + Spelling.quoteAll(
                                        known.stream().map(Form::name).toList()) + "."));
                return;
            }
            headings.values().stream()
                    .filter(column ->
                            !column.equals(UNUSED) && form.get().column(column).isEmpty())
                    .forEach(column -> mistakes.add(new Mistake(
                            "column",
                            "The " + name + " have no column " + quote(column) + ". The nearest known one is "
                                    + quote(form.get().nearest(column).name()) + ".")));
        });
        return mistakes;
    }

    /** Column names by {@link #key}. */
    Map<String, String> of(Form form) {
        Map<String, String> columns = new HashMap<>();
        forms.getOrDefault(form.name(), Map.of()).forEach((heading, column) -> columns.put(key(heading), column));
        return columns;
    }

    static String key(String heading) {
        String key = Names.key(heading);
        return key.isEmpty() || POSITION.matcher(heading).matches() ? heading : key;
    }
}
