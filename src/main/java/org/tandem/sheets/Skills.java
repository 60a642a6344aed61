package org.tandem.sheets;

import static org.tandem.files.Spelling.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Row;

/** The rules compare skills letter by letter, so each keeps the spelling in which a worker first has it. */
final class Skills {
    private final boolean workersAreKnown;
    private final Map<String, String> held = new TreeMap<>();
    private final Set<String> lacking = new HashSet<>();

    Skills(boolean workersAreKnown) {
        this.workersAreKnown = workersAreKnown;
    }

    /** A worker's list. */
    List<String> held(String list) {
        return Lists.words(list).stream()
                .map(skill -> held.computeIfAbsent(key(skill), unused -> skill))
                .toList();
    }

    /** A seat's list. It warns once of each skill that no worker has, since a slip would leave visits uncovered. */
    List<String> needed(Row row, String list) {
        List<String> skills = new ArrayList<>();
        for (String skill : Lists.words(list)) {
            String key = key(skill);
            if (workersAreKnown && !held.containsKey(key) && lacking.add(key)) {
                row.warn(
                        VisitColumns.SKILLS,
                        "No worker has the skill " + quote(skill) + "." + row.hint(skill, held.values()));
            }
            skills.add(held.getOrDefault(key, skill));
        }
        return skills;
    }

    private static String key(String skill) {
        return skill.toLowerCase(Locale.ROOT);
    }
}
