package org.tandem.sheets;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tandem.recurrence.Recurrence;
import org.tandem.recurrence.Weeks;
import org.tandem.sheets.columns.Names;
import org.tandem.sheets.columns.Notation;

/** Weekdays and cycles of weeks as people write them in English, Danish and German. */
final class RecurrenceWords {
    /** From Monday. The first name of each is its column's. */
    static final List<String> DAY_NAMES = List.of(
            "monday, mon, mo, mandag, man, ma, montag",
            "tuesday, tue, tues, tu, tirsdag, tirs, tir, ti, dienstag, di",
            "wednesday, wed, we, onsdag, ons, on, mittwoch, mi",
            "thursday, thu, thur, thurs, th, torsdag, tors, tor, donnerstag, do",
            "friday, fri, fr, fredag, fre, freitag",
            "saturday, sat, sa, lørdag, lør, lø, samstag, sonnabend",
            "sunday, sun, su, søndag, søn, sø, sonntag, so");

    /** A cycle that has yet to meet its anchor. */
    record Cycle(Weeks.Parity parity, int every) {
        static final Cycle WEEKLY = new Cycle(Weeks.Parity.ANY, 1);
    }

    /** What a cell of weekdays says, which may be the cycle too: "man-fre, lige uger". */
    record Days(Set<DayOfWeek> weekdays, @Nullable Cycle cycle) {}

    private static final int MOST_WORDS = 30;
    private static final String RANGE = "bis";
    private static final Set<String> JOINING =
            Set.of("and", "og", "und", "u", "i", "in", "every", "hver", "jeden", "om");
    private static final Map<String, DayOfWeek> DAYS = days();
    private static final Map<String, Set<DayOfWeek>> GROUPS = groups();

    private static final Pattern EVEN = Pattern.compile("(even|lige|gerade[rn]?)( (weeks?|uger?|wochen?|kw))?");
    private static final Pattern ODD = Pattern.compile("(odd|ulige|ungerade[rn]?)( (weeks?|uger?|wochen?|kw))?");
    private static final Pattern WEEKLY = Pattern.compile(
            "weekly|ugentligt?|woechentlich|all|alle|(every|each|all|hver|alle|jede) (weeks?|uger?|wochen?)");
    private static final Pattern FORTNIGHTLY = Pattern.compile(
            "fortnightly|biweekly|zweiwoechentlich|14 ?taeg(ig|lich)|(hver|alle|every) 14 (dag|tage|days)");
    private static final Pattern NTH = Pattern.compile(
            "(?:(?:every|hver|alle|jede) )?(\\d{1,2}|[a-z]+)(?:st|nd|rd|th)?(?: (?:weeks?|uger?|wochen?|woechentlich))?");
    private static final List<String> ORDINALS = List.of(
            "other second two anden zweite zwei", "third three tredje dritte drei", "fourth four fjerde vierte vier");

    static final Notation<Days> WEEKDAYS =
            Notation.of("weekdays such as Mon-Fri or Mon, Wed, Fri", cell -> daysAndCycle(cell.text()));
    static final Notation<Cycle> CYCLE = Notation.of(
            "weeks such as even, odd or every 2 weeks",
            // Names.words would make 2 of -2.
            cell -> cell.text().startsWith("-") ? Optional.empty() : cycle(Names.words(cell.text())));

    private RecurrenceWords() {}

    private static Optional<Days> daysAndCycle(String text) {
        String ranged = text.replaceAll("(?<!\\d)[-–—]|(?<=\\b[1-7])[-–—]", " " + RANGE + " ");
        List<String> words = List.of(Names.words(ranged).split(" ", -1));
        if (words.size() > MOST_WORDS) {
            return Optional.empty();
        }
        Optional<Days> found = weekdays(words).map(days -> new Days(days, null));
        for (int cut = 0; cut < words.size() && found.isEmpty(); cut++) {
            List<String> head = words.subList(0, cut);
            List<String> tail = words.subList(cut, words.size());
            found = both(head, tail).or(() -> both(tail, head));
        }
        return found;
    }

    /** A bare number is no cycle here: it could as well be a weekday or a count of visits. */
    private static Optional<Days> both(List<String> days, List<String> weeks) {
        String cycle = String.join(" ", weeks);
        if (cycle.matches("\\d*")) {
            return Optional.empty();
        }
        Optional<Set<DayOfWeek>> weekdays = days.isEmpty() ? Optional.of(Set.of()) : weekdays(days);
        return weekdays.flatMap(found -> cycle(cycle).map(every -> new Days(found, every)));
    }

    private static Optional<Set<DayOfWeek>> weekdays(List<String> words) {
        Set<DayOfWeek> whole = GROUPS.get(String.join(" ", words));
        if (whole != null) {
            return Optional.of(whole);
        }
        Set<DayOfWeek> found = EnumSet.noneOf(DayOfWeek.class);
        DayOfWeek last = null;
        boolean inRange = false;
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            boolean between = last != null && !inRange && at + 1 < words.size();
            // "To" is Thursday in Danish, and a range in English.
            if (between
                    && (word.equals(RANGE)
                            || word.equals("til")
                            || (word.equals("to") && isEnglish(words.get(at - 1))))) {
                inRange = true;
            } else if (DAYS.containsKey(word) || word.equals("to")) {
                DayOfWeek day = DAYS.getOrDefault(word, DayOfWeek.THURSDAY);
                for (DayOfWeek next = last; inRange && next != null && next != day; next = next.plus(1)) {
                    found.add(next);
                }
                found.add(day);
                last = day;
                inRange = false;
            } else if (!inRange && GROUPS.containsKey(word)) {
                found.addAll(GROUPS.get(word));
            } else if (!JOINING.contains(word)) {
                return Optional.empty();
            }
        }
        return found.isEmpty() || inRange ? Optional.empty() : Optional.of(found);
    }

    private static boolean isEnglish(String word) {
        DayOfWeek day = DAYS.get(word);
        return day != null && (day.name().toLowerCase(Locale.ROOT) + "s").startsWith(word);
    }

    private static Optional<Cycle> cycle(String words) {
        if (EVEN.matcher(words).matches()) {
            return Optional.of(new Cycle(Weeks.Parity.EVEN, 1));
        } else if (ODD.matcher(words).matches()) {
            return Optional.of(new Cycle(Weeks.Parity.ODD, 1));
        } else if (WEEKLY.matcher(words).matches()) {
            return Optional.of(Cycle.WEEKLY);
        }
        Matcher nth = NTH.matcher(FORTNIGHTLY.matcher(words).matches() ? "2" : words);
        int every = nth.matches() ? number(nth.group(1)) : 0;
        return every < 1 || every > Weeks.LONGEST_CYCLE
                ? Optional.empty()
                : Optional.of(new Cycle(Weeks.Parity.ANY, every));
    }

    /** 0 for a word that is no number. */
    private static int number(String word) {
        for (int i = 0; i < ORDINALS.size(); i++) {
            if (List.of(ORDINALS.get(i).split(" ")).contains(word)) {
                return i + 2;
            }
        }
        return word.matches("\\d+") ? Integer.parseInt(word) : 0;
    }

    /** With plurals: Mondays, mandage, montags. */
    private static Map<String, DayOfWeek> days() {
        Map<String, DayOfWeek> days = new HashMap<>();
        for (DayOfWeek day : DayOfWeek.values()) {
            for (String name : DAY_NAMES.get(day.getValue() - 1).split(", ", -1)) {
                List<String> endings = name.matches(".*(day|dag|tag|woch|abend)") ? List.of("", "s", "e") : List.of("");
                endings.forEach(ending -> days.put(Names.words(name + ending), day));
            }
        }
        return days;
    }

    /** "Werktags" is left out: it may or may not take in Saturday. */
    private static Map<String, Set<DayOfWeek>> groups() {
        Map<String, Set<DayOfWeek>> groups = new HashMap<>();
        Map.of(
                        "daily, every day, all, all days, daglig, dagligt, hver dag, alle, alle dage, täglich, tgl, jeden tag",
                        Recurrence.DAILY.weekdays(),
                        "weekdays, workdays, hverdage, hverdag, alle hverdage, wochentags",
                        Recurrence.WORKDAYS.weekdays(),
                        "weekend, weekends, weekender, wochenende, wochenenden",
                        Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY))
                .forEach((names, days) ->
                        List.of(names.split(", ")).forEach(name -> groups.put(Names.words(name), days)));
        return groups;
    }
}
